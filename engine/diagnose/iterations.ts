import { ts } from 'ts-morph';
import { directivesIn } from '../../transforms/support/directives';
import { ParsedFile } from '../../transforms/support/parsed-file';
import { keyOf } from '../base/site';
import type { Draft } from '../draft/draft';
import { CODE } from '../language/codes';
import { siteOf, walk } from '../language/syntax';
import { contains } from '../language/virtual-file';
import type { CompilerError } from '../model/types';

/**
 * The compiler says of a union that it cannot be iterated only the first time, so each fix would uncover one more error.
 * This adds the other loops, spreads and array patterns in these files that take such a type.
 */
export function withHiddenIterations(errors: CompilerError[], draft: Draft, files: Iterable<string>): CompilerError[] {
  const reported = new Map<ts.Type, CompilerError>();
  for (const error of errors) {
    const node = error.code === CODE.notIterable && draft.nodeAt(error);
    const type = node && draft.checker.getTypeAtLocation(node);
    if (type && type.isUnion()) reported.set(type, error);
  }
  if (reported.size === 0) return errors;
  const known = new Set(errors.map(keyOf));
  const hidden = [...files].flatMap((file) =>
    iteratedIn(draft.program.getSourceFile(file)).flatMap((node) => {
      const twin = reported.get(draft.checker.getTypeAtLocation(node));
      return twin && !known.has(keyOf(siteOf(node))) ? { ...siteOf(node), code: twin.code, message: twin.message } : [];
    }),
  );
  return [...errors, ...hidden];
}

/** Where the project has silenced the compiler, no error is waiting. */
function iteratedIn(file: ts.SourceFile | undefined): ts.Node[] {
  if (!file || !/\.\.\.|\bof\b|\]\s*=/.test(file.text) || file.text.includes('@ts-nocheck')) return [];
  const iterated: ts.Node[] = [];
  walk(file, (node) => {
    if (ts.isSpreadElement(node) || ts.isForOfStatement(node)) iterated.push(node.expression);
    if (ts.isVariableDeclaration(node) && ts.isArrayBindingPattern(node.name)) iterated.push(node.name);
  });
  if (iterated.length === 0 || !file.text.includes('@ts-')) return iterated;
  const directives = directivesIn(new ParsedFile(file.fileName, file.text));
  const isSilenced = (start: number): boolean =>
    directives.some(({ target }) => contains(target, { start, end: start }));
  return iterated.filter((node) => !isSilenced(node.getStart()));
}
