/** Under a half, since the bundled compiler also has to tell its own errors from the project's. */
const BUNDLED_SHARE = 0.45;

/**
 * Splits the files of a round between the two compilers, by the length of their text. Each gets one run of them, since
 * neighbours in a program use the same types, and a checker compares those only once.
 */
export function shareOut(
  files: string[],
  lengthOf: (file: string) => number,
): { bundled: string[]; project: string[] } {
  let room = BUNDLED_SHARE * files.reduce((sum, file) => sum + lengthOf(file), 0);
  const bundled = files.filter((file) => (room -= lengthOf(file)) >= 0);
  return { bundled, project: files.slice(bundled.length) };
}
