// Tells what a tool wrote after a directive from what a person did.

const SEPARATOR = /^[\s:\-–—]*/;
const OWN =
  /^(strictify: TS\d+( has no fix in the types alone)?|\(?TS\d+\)?(:| because) strictify found no fix in the types alone)/;
/** ts-migrate's, in its two spellings. */
const TOOL = /^(ts-migrate\(\d+\) FIXME|TS\(\d+\)( FIXME)?):\s*/;
const CODE = /^\(?(TS|ts)\(?\d+\)?\)?(?=$|[\s:])/;
const CUT_SHORT = /^.*\.\.\. Remove this comment to see the full error message/;
/** The first sentence, in which the compiler quotes names and types. */
const SENTENCE = /^(?:'[^']*'|[^'])*?\.(?=\s|$)/;
const SAYS_NULL = /^(Object|'[^']*') is possibly '(null|undefined)'( or 'undefined')?\.?/;

/** What is left of a directive's description without error codes, compilers' messages and tools' names. */
export function noteIn(description: string, messages: string[]): string {
  const without = (text: string, pattern: RegExp): string => text.replace(pattern, '').replace(SEPARATOR, '');
  const text = description.replace(SEPARATOR, '');
  if (OWN.test(text)) return without(text, OWN);
  const rest = without(text, TOOL.test(text) ? TOOL : CODE);
  if (CUT_SHORT.test(rest)) return without(rest, CUT_SHORT);
  const quoted = messages.map((message) => message.split('\n')[0]).find((message) => rest.startsWith(message));
  if (quoted) return without(rest.slice(quoted.length), SEPARATOR);
  return without(rest, TOOL.test(text) ? SENTENCE : SAYS_NULL);
}

export const isWrittenByTool = (description: string): boolean =>
  [OWN, TOOL].some((pattern) => pattern.test(description.replace(SEPARATOR, '')));
