import { ts } from 'ts-morph';
import type { Culprit, Descent, Gap, Problem } from '../../transforms/transform';
import { nullsRefusedIn } from '../diagnose/blame';
import { disagreementsAt } from '../diagnose/families';
import { compareTypes } from '../diagnose/gaps';
import type { Draft } from '../draft/draft';
import { ALWAYS_TRUE_CODES, CODE, FALL_OFF_CODES, FAMILY_CODES, UNSET_CODES } from '../language/codes';
import { emitsMetadata } from '../language/metadata';
import { isCallable, nullsAcceptedBy, spell, UNDEFINED, valuesOf, type Nulls } from '../language/nulls';
import {
  accessEndingIn,
  enclosingFunction,
  initializerOf,
  isCall,
  isChainedOn,
  isClosedResult,
  isInAssignmentPattern,
  isPlainMember,
  isStore,
  literalNull,
  nameOf,
  operatorOf,
  overloadsOf,
  parametersOf,
  quote,
  setterTypeOf,
  siteOf,
} from '../language/syntax';
import { asWritten, hasRoomInSource, lacksDirectives } from '../language/templates';
import { nullSpreadsBehind, nullsPutInto } from '../trace/contents';
import { descend, placesOfSide } from '../trace/descend';
import { isFiltered } from '../trace/filters';
import type { FlowGraph } from '../trace/graph';
import type { Place } from '../trace/place';
import { resultsReplacedBy } from '../trace/targets';
import { connect, type Origin, type Slot, type Vertex } from '../trace/vertices';
import type { Annotations } from './annotations';
import type { OriginFinder } from './origins';
import { admitUnset } from './presumptions';
import type { Verdict } from './verdict';

/** One thing that an error asks of the graph: that a null be stopped above `from`, or be admitted by `to`. */
export interface Claim {
  code: number;
  from?: Vertex;
  to: Slot[];
  nulls: Nulls;
  culprit?: Culprit;
  /** It has just asked for a `?`, which no set of nulls shows. */
  isNews?: boolean;
}

type Demand = Omit<Claim, 'code'>;

/** Enters what the compiler's errors show into the graph: where nulls start, and flows that the scan missed. */
export class ClaimTracer {
  constructor(
    private readonly graph: FlowGraph,
    private readonly draft: Draft,
    private readonly origins: OriginFinder,
    private readonly annotations: Annotations,
  ) {}

  claimsOf(problem: Problem): Claim[] {
    return this.trace(problem).map((claim) => ({ ...claim, code: problem.code }));
  }

  /** Makes the graph agree that the null is there and is refused. Says whether that changed it. */
  addMissingFlow({ from, nulls, code }: Claim, verdict: Verdict): boolean {
    if (from?.kind !== 'value') return false;
    const isNewOrigin = this.origins.startAt(from, nulls & ~verdict.nullsAt(from), code);
    return connect({ from, nulls, kind: 'handoff' }) || isNewOrigin;
  }

  private trace({ code, node, culprits, message }: Problem): Demand[] {
    if (code === CODE.overloadMismatch) return this.ofOverload(node);
    if (FAMILY_CODES.includes(code)) return this.ofFamily(code, node);
    if (culprits.length) return culprits.flatMap((culprit) => this.ofCulprit(culprit, code));
    const original = this.draft.originalOf(node);
    if (!original) return [];
    const { places } = this.graph;
    const reference = accessEndingIn(original) ?? original;
    if (UNSET_CODES.includes(code)) {
      const slots = this.slotsAt(
        code === CODE.noInitializer ? places.ofDeclaration(original.parent) : places.of(reference),
      );
      return slots
        .filter((slot) => (!slot.inferred || isHoisted(slot.node)) && admitUnset(slot, this.graph, code))
        .map((slot) => ({ to: [slot], nulls: UNDEFINED }));
    }
    if (code === CODE.readOnlyProperty) {
      // An overload that is given a null which its type argument does not admit can make the result read-only.
      const seeded = places
        .of(reference)
        .flatMap((place) => places.chainOf(place))
        .filter(({ node }) => seedOf(node));
      const at = seeded[0] && seedOf(seeded[0].node);
      return at
        ? this.start(
            seeded,
            { kind: 'literal', note: `the code writes ${quote(at)}`, code, at },
            false,
            literalNull(at),
          )
        : [];
    }
    if (code === CODE.deleteOfRequired)
      return this.start(
        places.of(reference),
        { kind: 'literal', note: `${quote(reference)} is deleted`, code, at: reference },
        true,
      );
    if (ALWAYS_TRUE_CODES.includes(code)) {
      return this.start(places.of(reference), {
        kind: 'declared',
        note: `${quote(reference)} is tested`,
        code,
        at: reference,
        presumed: true,
      });
    }
    if (code === CODE.notAssignable && isInAssignmentPattern(original)) {
      const nulls = nullsRefusedIn(message);
      const origin = {
        kind: 'declared' as const,
        note: `destructuring may give ${spell(nulls, ' or ')}`,
        code,
        at: original,
      };
      return nulls ? this.start(places.of(original), origin, false, nulls) : [];
    }
    const isBareReturn = ts.isReturnStatement(original) && !original.expression && code === CODE.notAssignable;
    const fn = (FALL_OFF_CODES.includes(code) || isBareReturn) && enclosingFunction(original);
    const note = isBareReturn ? 'the function returns without a value' : 'the function can end without a value';
    return fn ? this.start(places.returnTargetsOf(fn), { kind: 'literal', note, code, at: original }) : [];
  }

  private slotsAt(places: Place[]): Slot[] {
    return places.map((place) => this.graph.slots.storedAt(place)).filter((slot) => typeof slot === 'object');
  }

  private start(places: Place[], origin: Omit<Origin, 'nulls'>, absent = false, nulls = UNDEFINED): Demand[] {
    return this.slotsAt(places).flatMap((slot) => {
      if (nulls & ~(slot.declared | slot.widenable)) return [];
      this.graph.addOrigin(slot, { ...origin, nulls });
      return { to: [slot], nulls, isNews: absent && markAbsent(slot) };
    });
  }

  private ofCulprit(culprit: Culprit, code: number): Demand[] {
    const { graph } = this;
    const node = this.draft.originalOf(culprit.expression) as ts.Expression | undefined;
    // Before `?.` a null is allowed. The error is that the compiler has narrowed the value to nothing else.
    if (!node || (isChainedOn(node) && !culprit.target)) return [];
    const spreads = nullSpreadsBehind(culprit, this.draft.checker, graph.slots.isEditable);
    if (spreads.length > 0) return spreads.flatMap((it) => this.ofCulprit(it, code)).map((it) => ({ ...it, culprit }));
    const annotated = culprit.target ? this.annotatedTargets(culprit, node) : [];
    const targets = annotated.length || !culprit.target ? annotated : graph.places.targetsOf(node);
    // The compiler points into a short function at what it returns, where the type that it is given as has no room.
    const containers = [...targets, ...(culprit.gaps.length ? resultsReplacedBy(graph.places, node) : [])];
    const claims = culprit.gaps.flatMap((gap) => this.ofGap(gap, graph.places.of(node), containers, code, node));
    if (culprit.nulls) {
      // A null that starts at the generator's brackets could be stopped nowhere.
      const from = graph.value(asWritten(node));
      graph.narrowed.delete(from);
      if (lacksDirectives(from.node) && !hasRoomInSource(from.node)) graph.uneditable.add(from.node);
      this.origins.trace(from, culprit.nulls, code);
      if (!culprit.target) connect({ from, nulls: culprit.nulls, kind: 'use' });
      for (const target of targets) if (target.role === 'written') graph.links.flow(from, target, culprit.nulls);
      // An inferred type follows its own initialiser, so what refuses the null is the type that it is joined to.
      const to = this.slotsAt(targets).flatMap((slot) => (this.follows(slot, node) ? joinedTo(slot, graph) : slot));
      claims.push({ from, to, nulls: culprit.nulls });
    }
    return claims.map((claim) => ({ ...claim, culprit }));
  }

  /** Whether the draft infers the slot's type from this value. */
  private follows(slot: Slot, value: ts.Node): boolean {
    const isTyped = !slot.inferred || this.annotations.isWritten(slot) || setterTypeOf(slot.node, this.graph.checker);
    return !isTyped && !isStoredLater(value, slot);
  }

  /** A member that was inferred in the original can belong to a written type in the draft, or to a reducer's state. */
  private annotatedTargets({ expression: { parent }, member: filled }: Culprit, original: ts.Expression): Place[] {
    const { checker } = this.draft;
    if (this.graph.places.targetsOf(original).some(({ role }) => role === 'written')) return [];
    const expected = ts.isPropertyAssignment(parent) && checker.getContextualType(parent.parent);
    const assigned = isStore(operatorOf(parent))
      ? checker.getSymbolAtLocation((parent as ts.BinaryExpression).left)
      : expected && meantBy(parent.parent, expected, checker)?.getProperty(nameOf(parent) ?? '');
    const member = filled ?? assigned;
    const declarations = member ? member.declarations?.flatMap((node) => this.draft.originalOf(node) ?? []) : [];
    return this.graph.places.ofDeclarations(declarations).filter(({ role }) => role === 'written');
  }

  /** An implementation must take what each of its overloads does. The compiler reports only the first that it does not. */
  private ofOverload(node: ts.Node): Demand[] {
    const { places, checker } = this.graph;
    const reported = ts.findAncestor(this.draft.originalOf(node), ts.isFunctionLike);
    const family = reported ? overloadsOf(reported, checker) : [];
    const implementation = family.find((member) => (member as ts.FunctionDeclaration).body);
    if (!implementation) return [];
    const typeOf = ({ node }: Place): ts.Type =>
      this.draft.checker.getTypeAtLocation(this.draft.nodeFor(siteOf(node))!);
    const agree = (given: Place | undefined, taken: Place | undefined): Demand[] => {
      if (given?.role !== 'written' || taken?.role !== 'written') return [];
      const [source, target] = [typeOf(given), typeOf(taken)];
      const nulls = (this.graph.slots.at(given)?.declared ?? 0) & ~nullsAcceptedBy(target);
      const { checker } = this.draft;
      if (checker.isTypeAssignableTo(target, source) || (!nulls && checker.isTypeAssignableTo(source, target)))
        return [];
      const inner = nulls ? [] : compareTypes(source, target, checker).gaps.filter(({ path }) => path.length);
      return [{ path: [], nulls }, ...inner].flatMap((gap) => this.ofGap(gap, [given], [taken], CODE.overloadMismatch));
    };
    return family
      .filter((overload) => overload !== implementation)
      .flatMap((overload) => [
        ...parametersOf(overload).flatMap((_, i) =>
          agree(places.parameterOf(overload, i)[0], places.parameterOf(implementation, i)[0]),
        ),
        ...agree(places.resultOf(overload), places.resultOf(implementation)),
      ]);
  }

  private ofFamily(code: number, node: ts.Node): Demand[] {
    const placesOf = (side: ts.Node): Place[] => placesOfSide(side, this.graph, this.draft);
    return disagreementsAt(code, node, this.draft.checker).flatMap(({ source, target, gaps }) =>
      gaps.flatMap((gap) => this.ofGap(gap, placesOf(source), placesOf(target), code)),
    );
  }

  private ofGap(
    { path, nulls, absent, isCertain }: Gap,
    source: Place[],
    target: Place[],
    code: number,
    castAt?: ts.Node,
  ): Demand[] {
    if (!nulls) return [];
    const { graph } = this;
    const at = castAt ?? source[0]?.node;
    if (path[0]?.to === 'awaited') castAt = undefined;
    const ends = descend(path, source, target, graph, this.draft);
    const suppliers = ends.from.flatMap((place) => graph.slots.readAt(place));
    const from = suppliers.find((slot) => this.origins.holds(slot, nulls));
    // A method's result can be written down, so that it admits what an override gives.
    const isOpen = (node: ts.Node): boolean =>
      !isClosedResult(node) ||
      (FAMILY_CODES.includes(code) && isPlainMember(node) && !emitsMetadata(node, graph.options));
    const to = this.slotsAt(ends.to).filter((slot) => !slot.inferred || isOpen(slot.node));
    const open = ends.to.filter(({ role, node }) => role !== 'inferred' || isOpen(node));
    // A placeholder can be filled later.
    const isOnlyNull = isCertain && (!from?.inferred || from.stores.every(literalNull));
    if (castAt && (isOnlyNull || this.nullsWrittenAt(path, castAt) & nulls)) graph.falseToCast.add(castAt);
    const seed = to.flatMap(({ stores }) => stores).find((it) => it.parent === at && literalNull(it) & nulls);
    if (seed) {
      this.origins.trace(graph.value(seed), nulls, code);
      for (const place of ends.to) graph.links.flow(graph.value(seed), place, nulls);
      return [{ from: graph.value(seed), to, nulls }];
    }
    if (!from) {
      const origin = at && {
        kind: 'declared' as const,
        note: `part of ${quote(at)} may be ${spell(nulls, ' or ')}`,
        code,
        at,
        castable: castAt !== undefined,
      };
      const claims = origin && !(castAt && isFiltered(castAt)) ? this.start(open, origin, absent, nulls) : [];
      return claims.length ? claims : [{ to: [], nulls }];
    }
    this.origins.trace(from, nulls, code);
    const linked = ends.to.filter((place) => to.includes(graph.slots.storedAt(place) as Slot));
    for (const place of linked.length ? linked : [undefined]) graph.links.flow(from, place, nulls, castAt);
    return [{ from, to, nulls, isNews: absent && to.filter(markAbsent).length > 0 }];
  }

  private nullsWrittenAt(path: Descent[], value: ts.Node): Nulls {
    if (isFiltered(value) || path.some(({ to }) => to === 'parameter')) return 0;
    const { checker, slots } = this.graph;
    const last = path.at(-1);
    return nullsPutInto(
      value as ts.Expression,
      last?.to === 'member' ? last.name : undefined,
      checker,
      slots.isEditable,
    );
  }
}

/** Of a union, the one type that the literal's constants allow, as `type` tells actions apart. */
function meantBy(literal: ts.Node, expected: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  if (valuesOf(expected).some(isCallable)) return undefined;
  const members = checker.getTypeAtLocation(literal).getProperties();
  const allows = (type: ts.Type): boolean =>
    members.every((member) => {
      const [given, wanted] = [checker.getTypeOfSymbol(member), type.getProperty(member.name)];
      return !given.isLiteral() || (!!wanted && checker.isTypeAssignableTo(given, checker.getTypeOfSymbol(wanted)));
    });
  const [only, other] = expected.isUnion() ? valuesOf(expected).filter(allows) : [];
  return only && !other ? only : expected;
}

const joinedTo = (slot: Slot, graph: FlowGraph): Slot[] =>
  graph.edgesFrom(slot).flatMap(({ to }) => (to?.kind === 'slot' && !to.inferred ? to : []));

function markAbsent(slot: Slot): boolean {
  const isNews = !slot.absent;
  slot.absent = true;
  return isNews;
}

const isHoisted = (node: ts.Node): boolean =>
  ts.isVariableDeclaration(node) && !!node.initializer && ts.isVariableStatement(node.parent.parent);

/** The literal null in `create<Type>(null)`, given that type. */
function seedOf({ parent }: ts.Node): ts.Expression | undefined {
  return isCall(parent) ? parent.arguments?.find(literalNull) : undefined;
}

function isStoredLater(value: ts.Node, { node, call }: Slot): boolean {
  const own =
    call || ts.isArrayLiteralExpression(node) || ts.isFunctionLike(node) || literalNull(node)
      ? node
      : initializerOf(node);
  return !own || own.getSourceFile() !== value.getSourceFile() || value.pos < own.pos || value.end > own.end;
}
