import { ts } from 'ts-morph';
import { CIRCULAR_CODES, FAMILY_CODES } from '../language/codes';
import { isNever } from '../language/nulls';
import type { Gap, Problem } from '../../transforms/transform';
import { disagreementsAt } from '../diagnose/families';
import type { Draft } from '../draft/draft';
import { descend, placesOfSide } from './descend';
import type { FlowGraph } from './graph';
import type { Place } from './place';
import type { Slot } from './vertices';

/** `null`: a null is refused. `placeholder`: a type holds nothing, or nothing but null. `other`: neither. */
export function natureOf({ culprits, message }: Problem, checker: ts.TypeChecker): 'null' | 'placeholder' | 'other' {
  const isOnlyNull = (node: ts.Node): boolean =>
    ts.isIdentifier(node) && isNever(checker.getTypeAtLocation(node).getNonNullableType());
  const holdsNothing = culprits.some(
    ({ expression, gaps, target }) => gaps.some((gap) => !gap.nulls) || (!target && isOnlyNull(expression)),
  );
  if (holdsNothing || /\bnever\b|to type '(null|undefined)(\[\])?'/.test(message)) return 'placeholder';
  return culprits.length && culprits.every(({ unexplained }) => !unexplained) ? 'null' : 'other';
}

/** The inferred types behind an error that started from `[]` or a null, or that depend on themselves. */
export function placeholdersOf({ code, node, culprits, message }: Problem, graph: FlowGraph, draft: Draft): Slot[] {
  const { places, slots } = graph;
  const slotsAt = (found: Place[]): Slot[] => [...new Set(found.flatMap((place) => slots.at(place) ?? []))];
  if (CIRCULAR_CODES.includes(code)) {
    const declaration = draft.originalOf(node)?.parent;
    return declaration && ts.isVariableDeclaration(declaration) ? slotsAt(places.ofDeclaration(declaration)) : [];
  }

  const found = [node, ...culprits.map(({ expression }) => expression)].flatMap((current): Place[] => {
    const original = draft.originalOf(current);
    if (!original) return [];
    const { parent } = original;
    if (ts.isPropertyAccessExpression(parent) && parent.name === original) return places.of(parent.expression);
    if (ts.isBindingElement(parent)) return places.ofDeclaration(parent.parent.parent);
    if (ts.isObjectLiteralElement(parent) && code === 2353) return places.targetsOf(parent.parent);
    // An older compiler points inside the literal that does not fit.
    if (ts.isArrayLiteralExpression(parent) && /never/.test(message))
      return [...places.targetsOf(original), ...places.targetsOf(parent)];
    const callee = ts.isCallExpression(parent) && ts.isPropertyAccessExpression(parent.expression) && parent.expression;
    if (callee && /never/.test(message))
      return [...places.of(callee.expression), ...places.targetsOf(original), ...places.of(original)];
    return ts.isExpression(original) ? [...places.targetsOf(original), ...places.of(original)] : [];
  });

  const follow = (gaps: Gap[], source: Place[], target: Place[]): void => {
    for (const { path } of gaps.filter((gap) => !gap.nulls)) {
      const { from, to } = descend(path, source, target, graph, draft);
      found.push(...to);
      // What the other side holds is what the placeholder is meant to hold.
      const given = slotsAt(from).flatMap((slot) => slot.stores);
      for (const slot of path.length ? slotsAt(to) : [])
        if (slots.isPlaceholder(slot)) slot.stores = [...new Set([...slot.stores, ...given])];
    }
  };
  for (const { expression, gaps } of culprits) {
    const original = draft.originalOf(expression);
    if (original) follow(gaps, places.of(original), places.targetsOf(original));
  }
  for (const { source, target, gaps } of FAMILY_CODES.includes(code) && code !== 2394
    ? disagreementsAt(code, node, draft.checker)
    : []) {
    follow(gaps, placesOfSide(source, graph, draft), placesOfSide(target, graph, draft));
  }

  const views = found.flatMap((place) => places.viewsOf(place));
  const contents = views.map((view): Place =>
    ts.isArrayLiteralExpression(view.node) ? { role: 'inferred', node: view.node } : view,
  );
  return slotsAt(contents).filter((slot) => slots.isPlaceholder(slot));
}
