import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { nonNullAssertion } from '../../transforms/non-null-assertion';
import { keyOf } from '../base/site';
import { nodeCovering, siteOf, withoutParens } from '../language/syntax';
import { removalOf, type Asserting } from '../solve/needless-assertions';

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

/** The `!` of the original text that the plan leaves, each as if it were planned, with the fix that takes it out. */
export function asPlanned(existing: Asserting[], fixes: Fix[]): Map<Fix, Fix> {
  const edited = new Set(fixes.map(({ site }) => keyOf(site)));
  const entries = existing.filter(ts.isNonNullExpression).flatMap((node): [Fix, Fix][] => {
    const site = siteOf(withoutParens(node.expression));
    if (edited.has(keyOf(site)) || edited.has(keyOf(siteOf(node)))) return [];
    const removal = { ...removalOf(node, 'An opt-in edit takes the place of this `!`.'), keepsBrackets: true };
    return [[{ transform: nonNullAssertion.name, code: 0, site, reason: '', risk: 'medium', chain: [] }, removal]];
  });
  return new Map(entries);
}
