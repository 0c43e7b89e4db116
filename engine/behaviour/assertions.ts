import type { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { nonNullAssertion } from '../../transforms/non-null-assertion';
import { nodeCovering } from '../language/syntax';

/** A planned `!`, with the expression of the original program that it follows. */
export interface Assertion {
  fix: Fix;
  node: ts.Expression;
}

/** By file, and within a file in the order of evaluation. */
export function assertionsAmong(fixes: Fix[], original: ts.Program): Map<ts.SourceFile, Assertion[]> {
  // The checker sets each node's parent.
  original.getTypeChecker();
  const byFile = new Map<ts.SourceFile, Assertion[]>();
  const planned = fixes.filter(({ transform }) => transform === nonNullAssertion.name);
  planned.sort(({ site: a }, { site: b }) =>
    a.file === b.file ? a.end - b.end || b.start - a.start : a.file < b.file ? -1 : 1,
  );
  for (const fix of planned) {
    const file = original.getSourceFile(fix.site.file)!;
    if (!byFile.has(file)) byFile.set(file, []);
    byFile.get(file)!.push({ fix, node: nodeCovering(file, fix.site.start, fix.site.end) as ts.Expression });
  }
  return byFile;
}
