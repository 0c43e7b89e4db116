import { ts } from 'ts-morph';
import type { Culprit, Problem } from '../../transforms/transform';
import { keyOf } from '../base/site';
import type { Draft } from '../draft/draft';
import { CODE } from '../language/codes';
import { nullsIn } from '../language/nulls';
import { bare, siteOf } from '../language/syntax';
import { listPositionOf, takesListAt } from '../trace/callee';
import type { FlowGraph } from '../trace/graph';

/**
 * A null in the list of `combineLatest([a, b])` raises no error there. The call takes a later overload, for which the
 * whole list is one source, and the errors come where its result is used. Those would be answered with false edits.
 */
export class StrayLists {
  private readonly raised = new Set<string>();

  constructor(private readonly graph: FlowGraph) {}

  /** The errors that the overloads for lists would raise, and that were not given out before. */
  freshIn(draft: Draft): Problem[] {
    return this.graph.found.listCalls.flatMap((original) => {
      const node = draft.nodeFor(siteOf(original));
      const culprits = (node && ts.isCallExpression(node) ? culpritsIn(node, draft.checker) : []).filter((culprit) => {
        const key = keyOf(draft.toOriginal(siteOf(culprit.expression)));
        return !this.raised.has(key) && this.raised.add(key);
      });
      return node && culprits.length > 0 ? { code: CODE.argumentMismatch, message: '', node, culprits } : [];
    });
  }
}

function culpritsIn(call: ts.CallExpression, checker: ts.TypeChecker): Culprit[] {
  const signature = checker.getResolvedSignature(call);
  const taken = signature?.declaration;
  if (!taken || ts.isJSDocSignature(taken)) return [];
  // With a further argument the call fits no overload, and nothing can be held against a list's generic type.
  const isRefused = (value: ts.Expression, index: number): boolean =>
    !!taken.typeParameters &&
    takesListAt(taken, index) &&
    !checker.isTypeAssignableTo(checker.getTypeAtLocation(value), signature.getTypeParameterAtPosition(index));
  const list = call.arguments[listPositionOf(taken, checker)] ?? call.arguments.find(isRefused);
  return list ? nullElementsOf(list, checker) : [];
}

function nullElementsOf(list: ts.Expression, checker: ts.TypeChecker): Culprit[] {
  const literal = bare(list);
  if (ts.isArrayLiteralExpression(literal)) {
    return literal.elements.flatMap((expression) => {
      if (ts.isSpreadElement(expression)) return nullElementsOf(expression.expression, checker);
      const nulls = nullsIn(checker.getTypeAtLocation(expression), checker);
      return nulls ? { expression, nulls, gaps: [] } : [];
    });
  }
  const type = checker.getTypeAtLocation(list);
  const element = checker.isArrayType(type) && type.getNumberIndexType();
  const nulls = element && nullsIn(element, checker);
  if (!nulls) return [];
  const target = (checker as ListMaker).createArrayType(element.getNonNullableType());
  return [{ expression: list, target, nulls: 0, gaps: [{ path: [{ to: 'element' }], nulls, type: element }] }];
}

type ListMaker = ts.TypeChecker & { createArrayType(element: ts.Type): ts.Type };
