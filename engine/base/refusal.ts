/** strictify cannot run, and has changed nothing. The message gives the cause and the cure. */
export class StrictifyError extends Error {
  override name = 'StrictifyError';
}

const LISTED = 10;

/** An indented list for a message, cut short when it is long. */
export function listOf(items: readonly string[]): string {
  const more = items.length > LISTED ? [`and ${items.length - LISTED} more`] : [];
  return [...items.slice(0, LISTED), ...more].map((item) => `\n  ${item}`).join('');
}
