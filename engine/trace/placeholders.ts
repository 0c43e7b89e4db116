import { ts } from 'ts-morph';
import type { Culprit, Gap, Problem } from '../../transforms/transform';
import { disagreementsAt } from '../diagnose/families';
import type { Draft } from '../draft/draft';
import { CIRCULAR_CODES, CODE, FAMILY_CODES } from '../language/codes';
import { isNever, valuesOf, writtenValuesOf } from '../language/nulls';
import {
  isAccess,
  isCall,
  isChainedOn,
  isEmptyArray,
  isMissingSeed,
  isOptionOfParameter,
  isPlaceholderValue,
  siteOf,
  subjectAt,
  symbolAt,
  typeBranchesOf,
  withoutSpread,
  type Call,
} from '../language/syntax';
import { isInScript } from '../language/templates';
import { seedOfControl } from './angular-forms';
import { descend, placesOfSide } from './descend';
import type { FlowGraph } from './graph';
import type { Place } from './place';
import { missingSeedOf, seedIn } from './seeds';
import { resultsReplacedBy } from './targets';
import { expressionsBehind } from './template-variables';
import type { Slot } from './vertices';

/** `null`: a null is refused. `placeholder`: a type holds nothing, or nothing but null. `other`: neither. */
export function natureOf(problem: Problem, graph: FlowGraph, draft: Draft): 'null' | 'placeholder' | 'other' {
  const { culprits } = problem;
  const { checker } = draft;
  const isSeed = ({ expression }: Culprit): boolean => {
    const seed = isPlaceholderValue(expression) && draft.originalOf(expression);
    return (
      !!seed &&
      graph.places.targetsOf(seed).some((target) => (graph.slots.storedAt(target) as Slot | undefined)?.node === seed)
    );
  };
  if (problem.code === CODE.noOverloadMatches && culprits.some(isSeed)) return 'placeholder';
  if (controlsIn(problem, graph, draft).length > 0) return 'placeholder';
  const lacksSeed = ({ expression, gaps }: Culprit): boolean => {
    const value = gaps.some(({ isCertain }) => isCertain) && draft.originalOf(expression);
    const behind = value ? placeholdersAt(graph.places.of(value), graph, draft) : [];
    return behind.some(({ node }) => isMissingSeed(node));
  };
  if (culprits.some(lacksSeed)) return 'placeholder';
  const isOnlyNull = (node: ts.Node): boolean =>
    (ts.isIdentifier(node) || isChainedOn(node)) && isNever(checker.getTypeAtLocation(node).getNonNullableType());
  const holdsNothing = culprits.some(
    ({ expression, gaps, target }) => gaps.some((gap) => !gap.nulls) || (!target && isOnlyNull(expression)),
  );
  // A member that is written as `error: null` means it, and needs only the other null.
  const isInferredNull = ({ expression, target }: Culprit): boolean => {
    if (!target || valuesOf(target).length > 0) return false;
    const value = draft.originalOf(expression);
    return !value || !graph.places.targetsOf(value).some(isWrittenAsNull);
  };
  if (holdsNothing || involvesNever(problem, checker) || culprits.some(isInferredNull)) return 'placeholder';
  return culprits.length && culprits.every(({ unexplained }) => !unexplained) ? 'null' : 'other';
}

const isWrittenAsNull = ({ role, node }: Place): boolean =>
  role === 'written' && writtenValuesOf(node as ts.TypeNode).length === 0;

/** Whether one of the types that the error compares has a `never` in it, which is what the flag infers from `[]`. */
function involvesNever({ code, node, culprits }: Problem, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  const subject = subjectAt(node, code) ?? (ts.isBindingElement(parent) ? parent.parent : withoutSpread(node));
  const own = [checker.getTypeAtLocation(subject), ts.isExpression(node) ? checker.getContextualType(node) : undefined];
  const blamed = culprits.flatMap(({ expression, target }) => [target ?? checker.getTypeAtLocation(expression)]);
  return (culprits.length ? blamed : own).some((type) => type && /\bnever\b/.test(checker.typeToString(type)));
}

/** The inferred types behind an error that started from `[]` or a null, or that depend on themselves. */
export function placeholdersOf(problem: Problem, graph: FlowGraph, draft: Draft): Slot[] {
  const { code, node, culprits } = problem;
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
    const subject = subjectAt(original, code);
    if (subject) return places.of(subject);
    if (ts.isBindingElement(parent)) return places.ofDeclaration(parent.parent.parent);
    if (ts.isObjectLiteralElement(parent) && code === CODE.excessProperty) return places.targetsOf(parent.parent);
    const callee = ts.isCallExpression(parent) && ts.isPropertyAccessExpression(parent.expression) && parent.expression;
    if (callee && involvesNever(problem, draft.checker))
      return [...places.of(callee.expression), ...places.targetsOf(original), ...places.of(original)];
    return ts.isExpression(original) ? [...places.targetsOf(original), ...places.of(original)] : [];
  });

  const fill = (slot: Slot, values: ts.Expression[]): void => {
    if (slots.isPlaceholder(slot)) slot.stores = [...new Set([...slot.stores, ...values])];
  };
  const follow = (gaps: Gap[], source: Place[], target: Place[]): void => {
    for (const { path } of gaps.filter((gap) => !gap.nulls)) {
      const { from, to } = descend(path, source, target, graph, draft);
      found.push(...to);
      // What the other side holds is what the placeholder is meant to hold.
      const given = slotsAt(from).flatMap((slot) => slot.stores);
      for (const slot of (path.length ? slotsAt(to) : []).filter((it) => slots.isPlaceholder(it))) {
        fill(slot, given);
        if (given.length === 0 || isOptionOfParameter(slot.node)) slot.peers.push(...from);
      }
    }
  };
  for (const { expression, gaps, target } of culprits) {
    const original = draft.originalOf(expression);
    if (!original) continue;
    follow(gaps, places.of(original), places.targetsOf(original));
    // The compiler points into a short function at what it returns, where that of the one it replaces has no room.
    const replaced = resultsReplacedBy(places, original);
    follow(gaps, places.of(original), replaced);
    if (!target || !valuesOf(target).every(isNever)) continue;
    found.push(...replaced);
    for (const slot of slotsAt(replaced)) fill(slot, [original as ts.Expression]);
  }
  for (const { source, target, gaps } of FAMILY_CODES.includes(code) && code !== CODE.overloadMismatch
    ? disagreementsAt(code, node, draft.checker)
    : []) {
    follow(gaps, placesOfSide(source, graph, draft), placesOfSide(target, graph, draft));
  }

  for (const [control, counterparts] of controlsIn(problem, graph, draft)) {
    found.push(control);
    slots.at(control)?.peers.push(...counterparts);
  }

  const own = placeholdersAt(found, graph, draft);
  const subject = draft.originalOf(subjectAt(node, code) ?? culprits[0]?.expression ?? node);
  if (own.length > 0 || !subject || !involvesNever(problem, draft.checker)) return own;
  if (isInScript(subject)) return placeholdersAbove(withoutSpread(subject), graph, draft);
  return expressionsBehind(subject, graph.checker).flatMap((source) => {
    const views = places.of(source).flatMap((place) => places.viewsOf(place));
    const calls = views.map((view) => view.node).filter(isCall);
    return [...placeholdersAt(views, graph, draft), ...calls.flatMap((call) => seedsOf(call, graph, draft))];
  });
}

/** The parts of a `never` are `never` too, and have no declaration. This goes from a part to what it is taken from. */
function placeholdersAbove(part: ts.Node, graph: FlowGraph, draft: Draft): Slot[] {
  const { places, checker } = graph;
  const isPattern = ts.isObjectBindingPattern(part) || ts.isArrayBindingPattern(part);
  const found = isPattern ? places.ofDeclaration(part.parent) : ts.isExpression(part) ? places.of(part) : [];
  const placeholders = placeholdersAt(found, graph, draft);
  if (placeholders.length > 0) return placeholders;
  const bound = isPattern ? part.parent : ts.isIdentifier(part) && symbolAt(part, checker)?.valueDeclaration;
  const whole = bound && ts.isBindingElement(bound) ? bound.parent : isAccess(part) ? part.expression : undefined;
  return whole && isNever(checker.getTypeAtLocation(whole)) ? placeholdersAbove(whole, graph, draft) : [];
}

/** Where a form's value is compared with another object: the controls that hold only null, each with what is opposite. */
function controlsIn({ culprits }: Problem, { places, checker }: FlowGraph, draft: Draft): [Place, Place[]][] {
  return culprits.flatMap(({ gaps }) =>
    gaps.flatMap(({ path, nulls, isCertain }): [Place, Place[]][] => {
      const last = path.at(-1);
      if (last?.to !== 'member' || (nulls && !isCertain)) return [];
      const sides = nulls ? [last.source, last.target] : [last.target, last.source];
      const [own, other] = sides.map((side) => side.flatMap((node) => draft.originalOf(node) ?? []));
      const seed = own[0] && seedOfControl(own[0], checker);
      return seed ? [[seed, places.ofDeclarations(other)]] : [];
    }),
  );
}

function placeholdersAt(found: Place[], graph: FlowGraph, draft: Draft): Slot[] {
  const { places, slots } = graph;
  const views = found.flatMap((place) => places.viewsOf(place));
  const contents = views.map((view): Place =>
    ts.isArrayLiteralExpression(view.node) && view.role !== 'argument' ? { role: 'inferred', node: view.node } : view,
  );
  // A constant that holds null is narrowed to it, and then is as poor a seed as the literal.
  const isNarrowedSeed = ({ call, node: seed }: Slot): boolean => {
    const given = call && draft.nodeFor(siteOf(seed));
    return !!given && valuesOf(draft.checker.getTypeAtLocation(given)).length === 0;
  };
  const seeds = views.flatMap(({ role, scope }) =>
    role === 'written' && scope?.role === 'call' ? seedsOf(scope.node as Call, graph, draft) : [],
  );
  return [...new Set([...contents.flatMap((place) => slots.at(place) ?? []), ...seeds])].filter(
    (slot) => (slots.isPlaceholder(slot) && !isTypedByOtherBranch(slot, graph.checker)) || isNarrowedSeed(slot),
  );
}

/** The `[]` of `list || []` leaves no trace in the type of the whole. */
function isTypedByOtherBranch({ node, call }: Slot, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (call || !isEmptyArray(node) || !typeBranchesOf(parent).includes(node as ts.Expression)) return false;
  return valuesOf(checker.getTypeAtLocation(parent)).every((type) => {
    const element = type.getNumberIndexType();
    return !!element && !isNever(element);
  });
}

/** What a call makes, such as a setter, can hold the placeholder anywhere in its type. These have no written type yet. */
function seedsOf(call: Call, { places, slots }: FlowGraph, draft: Draft): Slot[] {
  const edited = draft.nodeFor(siteOf(call));
  if (!edited || !isCall(edited) || edited.typeArguments) return [];
  const missing = missingSeedOf(call, places.checker);
  if (missing) return [slots.at({ role: 'argument', node: missing }) ?? []].flat();
  return (call.arguments ?? [])
    .filter((_, index) => isPlaceholderValue(seedIn(edited.arguments![index], draft.checker)))
    .flatMap((seed) => places.targetsOf(seed).map((target) => slots.storedAt(target)))
    .filter((slot): slot is Slot => typeof slot === 'object' && slot.call === call);
}
