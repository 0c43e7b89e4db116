import { ts } from 'ts-morph';
import { lineStart } from '../../transforms/support/comments';
import { lineAbove } from '../../transforms/support/directives';
import { keyOf } from '../base/site';
import type { Draft } from '../draft/draft';
import { CODE } from '../language/codes';
import { siteOf, walk } from '../language/syntax';
import type { CompilerError } from '../model/types';

/**
 * The compiler says of a union that it cannot be iterated only the first time, so each fix would uncover one more error.
 * This adds the other loops and spreads in these files that take such a type.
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
function iteratedIn(file: ts.SourceFile | undefined): ts.Expression[] {
  if (!file || !/\.\.\.|\bof\b/.test(file.text) || file.text.includes('@ts-nocheck')) return [];
  const iterated: ts.Expression[] = [];
  walk(file, (node) => {
    if (ts.isSpreadElement(node) || ts.isForOfStatement(node)) iterated.push(node.expression);
  });
  return iterated.filter((node) => !isUnderDirective(file.text, node.getStart()));
}

function isUnderDirective(text: string, position: number): boolean {
  const line = lineStart(text, position);
  return line > 0 && /@ts-(ignore|expect-error)/.test(text.slice(lineAbove(text, line), line));
}
