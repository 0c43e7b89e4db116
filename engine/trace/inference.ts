// The graph follows nulls, and not what a library's generics make of a type. The syntax tells what may have gone into one.
import { ts } from 'ts-morph';
import type { Problem } from '../../transforms/transform';
import type { Draft } from '../draft/draft';
import { isAny } from '../language/nulls';
import { initializerOf, isFunctionLiteral, isPlaceholderValue, subjectAt, symbolAt, walk } from '../language/syntax';
import type { FlowGraph } from './graph';
import { inferred } from './place';
import type { Slot } from './vertices';

/** An error is seldom farther from its cause. */
const MAX_SOURCES = 60;

/**
 * The placeholders behind an error's types in which an `any` is stored. That raises no error, so they are left to hold
 * nothing but null, and what is made of them is no longer `any`, as it was without the flag.
 */
export function anyHoldersBehind({ code, node, culprits }: Problem, graph: FlowGraph, draft: Draft): Slot[] {
  const { checker, places, slots } = graph;
  const switched = ts.isCaseClause(node.parent) ? node.parent.parent.parent.expression : undefined;
  const values = [switched ?? subjectAt(node, code) ?? node, ...culprits.map(({ expression }) => expression)];
  const sources = new Set(values.flatMap((value) => draft.originalOf(value) ?? []));
  const found = new Set<Slot | 'anything' | undefined>();
  for (const source of sources) {
    walk(source, (node) => {
      if (isPlaceholderValue(node)) {
        found.add(slots.at(inferred(node)));
        for (const target of places.targetsOf(node)) found.add(slots.storedAt(target));
      }
      const declaration = ts.isIdentifier(node) && symbolAt(node, checker)?.valueDeclaration;
      const next = declaration && slots.isEditable(declaration) && typeSourceOf(declaration);
      if (next && sources.size < MAX_SOURCES) sources.add(next);
      return !ts.isTypeNode(node);
    });
  }
  return [...found]
    .filter((slot) => typeof slot === 'object')
    .filter((slot) => slots.isPlaceholder(slot))
    .filter(({ stores }) => stores.some((it) => !isPlaceholderValue(it) && isAny(checker.getTypeAtLocation(it))));
}

/** The code from which a declaration without a type takes one. For a callback's parameter, that is the call. */
function typeSourceOf(declaration: ts.Node): ts.Node | undefined {
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if ((root as ts.VariableDeclaration).type) return undefined;
  if (ts.isFunctionLike(root)) return (root as ts.FunctionLikeDeclaration).body;
  if (ts.isVariableDeclaration(root) && ts.isForOfStatement(root.parent.parent)) return root.parent.parent.expression;
  if (!ts.isParameter(root) || !isFunctionLiteral(root.parent)) return initializerOf(root);
  // An operator such as `map(callback)` is typed by the `pipe` that it is given to.
  let call: ts.Node = root.parent;
  while (ts.isCallExpression(call.parent)) call = call.parent;
  return call;
}
