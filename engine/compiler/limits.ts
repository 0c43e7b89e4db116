import type { ts } from 'ts-morph';
import { StrictifyError } from '../base/refusal';

const MAX_CHARACTERS = 32_000_000;
/** Levels of the syntax tree. Each term of `a + b + c` is one. */
const MAX_DEPTH = 10_000;

const CURE = 'Split it, or exclude it in tsconfig.json.';

export const tooDeep = (file: string): string =>
  `${file} nests more than ${MAX_DEPTH.toLocaleString('en')} levels deep, which is strictify's limit. ${CURE}`;

export function refuseLongText(file: string, text: string): void {
  if (text.length <= MAX_CHARACTERS || file.includes('/node_modules/')) return;
  throw new StrictifyError(
    `${file} has more than ${MAX_CHARACTERS.toLocaleString('en')} characters, which is strictify's limit. ${CURE}`,
  );
}

export function refuseDeepNesting(file: ts.SourceFile): void {
  const visit = (node: ts.Node, depth: number): void => {
    if (depth > MAX_DEPTH) throw new StrictifyError(tooDeep(file.fileName));
    // A level takes at least one character, so a short node cannot reach the limit.
    if (depth + node.end - node.pos > MAX_DEPTH) node.forEachChild((child) => visit(child, depth + 1));
  };
  visit(file, 0);
}
