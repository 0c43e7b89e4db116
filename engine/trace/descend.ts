import { ts } from 'ts-morph';
import type { Descent } from '../../transforms/transform';
import type { Draft } from '../draft/draft';
import type { FlowGraph } from './graph';
import type { Place } from './place';
import { optionOf } from './targets';

/** Follows a path into the two sides of an assignment. A null flows from `from` to `to`, so parameters swap them. */
export function descend(
  path: Descent[],
  source: Place[],
  target: Place[],
  graph: FlowGraph,
  draft: Draft,
): { from: Place[]; to: Place[] } {
  const { places, checker } = graph;
  const originals = (nodes: readonly (ts.Node | undefined)[]): ts.Node[] =>
    nodes.flatMap((node) => (node && draft.originalOf(node)) ?? []);

  const step = (from: Place[], descent: Descent, side: 'source' | 'target'): Place[] => {
    if (descent.to === 'awaited')
      return from.flatMap((place) => places.awaited(place)[0] ?? (side === 'target' ? place : []));
    if (descent.to === 'element') return from.flatMap((place) => places.elementsOf(place, descent.index));
    if (descent.to === 'spread') {
      if (side === 'source') return from.flatMap((place) => places.elementsOf(place, descent.index));
      const [callee] = originals([descent.target]).filter(ts.isFunctionLike);
      return callee ? places.parameterOf(callee, descent.position) : [];
    }
    if (descent.to === 'member') {
      const option = from[0] && optionOf(places, from[0], descent.name);
      if (option) return [option];
      const declarations = originals(descent[side]);
      if (!declarations.length) return from.flatMap((place) => places.elementsOf(place));
      return places.ofDeclarations(declarations, from[0], side === 'source' ? 'read' : 'write');
    }
    if (descent.to === 'argument') {
      if (descent.generic.name.startsWith('Promise')) return from.flatMap((place) => places.awaited(place));
      const [name] = originals([ts.getNameOfDeclaration(descent.generic.declarations?.[0])]);
      const generic = name && checker.getSymbolAtLocation(name);
      return generic ? from.flatMap((place) => places.argumentsOf(place, generic, descent.index)) : [];
    }
    const [signature] = originals([descent[side]]).filter(ts.isFunctionLike);
    if (!signature) return [];
    const scope = from.flatMap((place) => places.signaturesOf(place)).find(({ node }) => node === signature)?.scope;
    return descent.to === 'result'
      ? [places.resultOf(signature, scope)]
      : places.parameterOf(signature, descent.index, scope);
  };

  let [from, to] = [source, target];
  for (const descent of path) {
    [from, to] = [step(from, descent, 'source'), step(to, descent, 'target')];
    if (descent.to === 'parameter') [from, to] = [to, from];
  }
  return { from, to };
}

/** The place of one side of a disagreement between declarations. */
export function placesOfSide(side: ts.Node, graph: FlowGraph, draft: Draft): Place[] {
  const node = draft.originalOf(side);
  return node ? [ts.isTypeNode(node) ? { role: 'written', node } : graph.places.value(node)] : [];
}
