import { ts } from 'ts-morph';
import type { Proposal, Site } from '../fix';

/** The place for a function's result type. The fix is shown at the name. */
export function resultOf(
  fn: ts.Node,
  name: ts.Node,
  siteOf: (node: ts.Node) => Site,
): Pick<Proposal<'annotate-type'>, 'site' | 'form' | 'resultAfter'> {
  const bracket = fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken)!;
  return { site: siteOf(name), form: 'annotation', resultAfter: siteOf(bracket) };
}
