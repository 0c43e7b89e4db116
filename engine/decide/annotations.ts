import { ts } from 'ts-morph';
import { evidenceFor, intendedType } from '../../transforms/support/intended-type';
import type { Annotation, Culprit } from '../../transforms/transform';
import { groupBy } from '../base/group-by';
import { entryOf } from '../base/memoized';
import type { Draft } from '../draft/draft';
import { CODE } from '../language/codes';
import { isAny, isOptional, UNDEFINED } from '../language/nulls';
import {
  inheritedBy,
  initializerOf,
  isEmptyArray,
  isListableName,
  isOptionOfParameter,
  isWithin,
  literalNull,
  nameOf,
  textOf,
} from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import { inferred } from '../trace/place';
import { isStored } from '../trace/scan';
import { argumentGiving } from '../trace/seeds';
import type { Slot } from '../trace/vertices';
import { testsOn } from './evidence';
import { describe, explainWidening } from './explain';
import { Respellings } from './respellings';
import { templateRefTypeOf } from './template-refs';
import { hintsFor, type Hints } from './type-hints';
import type { Verdict } from './verdict';

interface Wanted extends Pick<Annotation, 'code' | 'imprecise' | 'definite' | 'whole'> {
  /** The round in which it last changed. */
  round: number;
}

/** With fewer uses, an assertion at each is the smaller edit. */
const MIN_READS_FOR_DEFINITE = 3;
/** Through how many placeholders a type is handed on, at one a round. */
const MAX_CHAIN = 3;

/** The inferred types that errors have shown to be too narrow, and how precisely each can be written. */
export class Annotations {
  private readonly wanted = new Map<Slot, Wanted>();
  /** Variables that did not compile with the type that they are handed on as. */
  private readonly piecemeal = new Set<Slot>();
  /** By an error's node, the annotations that were loosened on suspicion, and the errors for which that was no help. */
  private readonly loosenedFor = new Map<ts.Node, Set<Slot>>();
  private readonly cleared = new Set<ts.Node>();
  private readonly putBack = new Set<Slot>();
  private readonly hints = new Map<Slot, { known: number; hints: Hints }>();
  private readonly respellings: Respellings;
  private round = 0;

  constructor(private readonly graph: FlowGraph) {
    this.respellings = new Respellings(
      graph,
      (slot) => this.hintsFor(slot).stored,
      (slot) => this.isDeclared(slot),
    );
  }

  /** Starts a round, and gives a type to each annotation that was `any` only for want of those in the draft. */
  nextRound(draft: Draft): void {
    this.round++;
    this.putBack.clear();
    for (const [slot, wanted] of this.wanted) {
      const mayBeUntold = this.graph.slots.isPlaceholder(slot) || startsAsObject(slot.node);
      if (wanted.imprecise || this.round - wanted.round > MAX_CHAIN || !mayBeUntold) continue;
      const { text } = intendedType(this.decisionFor(slot, wanted, 0), this.graph.checker);
      if (/^any(\[])?$/.test(text) && this.respellings.fillIn(slot, draft, this.round)) wanted.round = this.round;
    }
  }

  /** Whether the slot's annotation is new or changed, so that the next check will tell more. */
  isFresh(slot: Slot): boolean {
    return this.wanted.get(this.holderOf(slot))?.round === this.round;
  }

  /** Whether the draft under review has a type written for the slot. */
  isWritten(slot: Slot): boolean {
    return this.wanted.has(slot) && !this.isFresh(slot);
  }

  demand(slot: Slot, code: number): void {
    const holder = this.holderOf(slot);
    const whole = holder === slot || holder.call ? undefined : this.typeHandedOnAs(holder);
    if (!this.wanted.has(holder)) this.wanted.set(holder, { code, whole, round: this.round });
  }

  /** Spells anew the annotations that refuse these only because they are out of date. Says whether there are any. */
  respell(culprits: Culprit[], draft: Draft): boolean {
    return culprits.filter((culprit) => this.respellings.answer(culprit, draft, this.round)).length > 0;
  }

  /** The annotation causes an error. It may have been spelled from a value that another error had given a wrong type. */
  revise(slot: Slot, draft: Draft): void {
    const wanted = this.wanted.get(slot);
    const isPrecise = wanted && !wanted.imprecise && !wanted.whole && !this.isFresh(slot);
    if (isPrecise && this.respellings.respell(slot, draft, this.round)) wanted.round = this.round;
    else this.loosen(slot);
  }

  /** The annotation is in the draft and causes an error: fall back to a less precise one. */
  loosen(slot: Slot): void {
    const holder = this.holderOf(slot);
    const wanted = this.wanted.get(holder);
    if (!wanted || wanted.round === this.round || wanted.imprecise) return;
    if (!wanted.whole) return void Object.assign(wanted, { imprecise: true, round: this.round });
    this.wanted.delete(holder);
    this.piecemeal.add(holder);
    if (holder !== slot) this.demand(slot, wanted.code);
  }

  /** Loosens the annotation that the decision has asked for. */
  loosenFor({ holder }: Annotation): void {
    for (const slot of [...this.wanted.keys()])
      if ([slot.node, this.destructurerOf(slot)].includes(holder)) this.loosen(slot);
  }

  /**
   * Loosens the placeholders' annotations in the outermost function around an error, and those of the template refs
   * that it reads. If the error outlasts that, they were not its cause, and are put back. Says whether any changed.
   */
  loosenNear(node: ts.Node): boolean {
    if (this.cleared.has(node)) return false;
    let scope = node;
    for (let owner = node; owner.parent; owner = owner.parent) if (ts.isFunctionLike(owner)) scope = owner;
    const isNear = (slot: Slot): boolean =>
      isWithin(slot.node, scope) ||
      (slot.reads.some((read) => isWithin(read, scope)) && !!templateRefTypeOf(slot, this.graph.checker));
    // One that has just been put back was loose when this error was reported too.
    const near = [...this.wanted.keys()].filter(
      (slot) => this.graph.slots.isPlaceholder(slot) && !this.putBack.has(slot) && isNear(slot),
    );
    // The error may go with an annotation that is not in the draft yet.
    if (near.some((slot) => this.isFresh(slot))) return true;
    const loosened = entryOf(this.loosenedFor, node, () => new Set<Slot>());
    for (const slot of near.filter((it) => !this.wanted.get(it)!.imprecise)) {
      this.loosen(slot);
      if (this.wanted.get(slot)?.imprecise) loosened.add(slot);
    }
    if (near.some((slot) => this.isFresh(slot))) return true;
    this.cleared.add(node);
    for (const slot of loosened) {
      Object.assign(this.wanted.get(slot)!, { imprecise: false, round: this.round });
      this.putBack.add(slot);
    }
    return false;
  }

  /** `let count;` that is used often and never tested becomes `let count!: number`. Says whether it does. */
  declareDefinite(slot: Slot, code: number): boolean {
    if (this.wanted.has(slot)) return this.isFresh(slot);
    // An old compiler loses the type of such a variable under a `!`, and then its uses need not be many.
    const isWorthIt = slot.reads.length >= MIN_READS_FOR_DEFINITE || code === CODE.implicitAnyVariable;
    if (!isWorthIt || !ts.isVariableStatement(slot.node.parent.parent)) return false;
    if (testsOn(slot, this.graph).some((test) => test.nulls & UNDEFINED)) return false;
    const wanted = { code, definite: true, round: this.round };
    if (/\bany\b/.test(intendedType(this.decisionFor(slot, wanted, 0), this.graph.checker).text)) return false;
    this.wanted.set(slot, wanted);
    return true;
  }

  decisions(verdict: Verdict): Annotation[] {
    const explained = (slot: Slot, wanted: Wanted): Annotation => {
      const nulls = verdict.nullsAt(slot);
      const list = this.elementsOf(slot);
      const imprecise = wanted.imprecise || (!!list && !slot.call && this.wanted.get(list)?.imprecise);
      const elements = list && explained(list, { ...wanted, imprecise });
      return { ...this.decisionFor(slot, wanted, nulls), elements, chain: explainWidening(slot, verdict, nulls).chain };
    };
    // The type of what holds a list says that of its elements too.
    const covered = new Set(
      [...this.wanted.keys()]
        .flatMap((slot) => (slot.call ? [] : this.typedWith(slot)))
        .map((slot) => this.elementsOf(slot)),
    );
    const byHolder = groupBy(
      [...this.wanted].filter(([slot]) => !covered.has(slot) && !this.isTypedByHolder(slot)),
      ([slot]) => this.destructurerOf(slot) ?? slot,
    );
    return [...byHolder].map(([holder, [[slot, wanted]]]) => {
      if (holder === slot) return explained(slot, wanted);
      const members = this.typedWith(slot).map((name) =>
        explained(name, this.wanted.get(name) ?? { code: wanted.code, round: 0 }),
      );
      return { ...explained(slot, wanted), holder: slot.node.parent.parent, members };
    });
  }

  private isDeclared(slot: Slot): boolean {
    const wanted = this.wanted.get(slot);
    const evidence = wanted && evidenceFor(this.decisionFor(slot, wanted, 0), this.graph.checker);
    return !!evidence?.isNeeded && !evidence.expected!.text.includes('{');
  }

  /** The `null` of `rows.push({ owner: null })` needs no type of its own, unless that of `rows` is spelled from it. */
  private isTypedByHolder(slot: Slot): boolean {
    const holder = !slot.call && this.graph.slots.isPlaceholder(slot) && this.annotatedHolderOf(slot);
    if (!holder) return false;
    const typeOf = (it: Slot): string =>
      intendedType(this.decisionFor(it, this.wanted.get(it)!, 0), this.graph.checker).text;
    const isVague = (it: Slot): boolean => /^(any|unknown)\b/.test(typeOf(it));
    return isVague(holder) ? isVague(slot) : !typeOf(holder).includes('{');
  }

  /** The other placeholder in which a `[]`, or a literal around the slot, is stored. */
  private annotatedHolderOf(slot: Slot): Slot | undefined {
    const { places, slots } = this.graph;
    const isPartOfLiteral = (it: ts.Node): boolean => ts.isPropertyAssignment(it) || ts.isArrayLiteralExpression(it);
    for (let at = slot.node; isPartOfLiteral(at) || ts.isObjectLiteralExpression(at); at = at.parent) {
      const targets = ts.isPropertyAssignment(at) ? [] : places.targetsOf(at).map((it) => slots.storedAt(it));
      for (const it of targets)
        if (typeof it === 'object' && it !== slot && slots.isPlaceholder(it) && this.wanted.has(it)) return it;
    }
    return undefined;
  }

  /** The elements of the array literal that is a call's seed, or of the `[]` that a declaration starts as, or is only set to. */
  private elementsOf({ node, call, stores }: Slot): Slot | undefined {
    const values = stores.filter((it) => !literalNull(it));
    const list = call ? node : values.length > 0 && values.every(isEmptyArray) ? values[0] : initializerOf(node);
    const isList = list && (call ? ts.isArrayLiteralExpression(list) : isEmptyArray(list));
    return isList ? this.graph.slots.at(inferred(list)) : undefined;
  }

  /** The slots that get their type from one annotation: all the names of the slot's pattern, or else itself. */
  private typedWith(slot: Slot): Slot[] {
    if (!this.destructurerOf(slot)) return [slot];
    return (slot.node.parent as ts.ObjectBindingPattern).elements.map((it) => this.graph.slots.at(inferred(it))!);
  }

  /** One written type serves all the names of a pattern. In a parameter, each needs a default that tells its type. */
  private destructurerOf({ node }: Slot): ts.Node | undefined {
    if (isListableName(node)) return node.parent.parent;
    const isTold = (it: ts.BindingElement): boolean => !!it.initializer && !!textOf(it.propertyName ?? it.name);
    return isOptionOfParameter(node) && (node.parent as ts.ObjectBindingPattern).elements.every(isTold)
      ? node.parent.parent
      : undefined;
  }

  private decisionFor(slot: Slot, wanted: Wanted, nulls: number): Annotation {
    const reason = wanted.definite
      ? `${describe(slot)} is never tested, so it is taken to be assigned before it is read.`
      : `The type inferred for ${describe(slot)} has no room for what is stored there.`;
    const respelled = this.respellings.of(slot) ?? templateRefTypeOf(slot, this.graph.checker);
    const hints = { ...this.hintsFor(slot), respelled };
    // A variable that is given an `undefined` has room for that of its start too.
    const definite = wanted.definite && !(nulls & UNDEFINED);
    return {
      ...wanted,
      ...hints,
      definite,
      kind: 'annotate',
      holder: slot.node,
      call: slot.call,
      nulls,
      reason,
      chain: [],
    };
  }

  /** Errors can add to a slot's stores and peers, and the hints are then worked out again. */
  private hintsFor(slot: Slot): Hints {
    const known = slot.stores.length + slot.peers.length;
    if (this.hints.get(slot)?.known !== known) this.hints.set(slot, { known, hints: hintsFor(slot, this.graph) });
    return this.hints.get(slot)!.hints;
  }

  /** One annotation on a variable serves all the members of its object literal, and needs no cast. */
  private holderOf(slot: Slot): Slot {
    if (slot.call) return slot;
    const { places, slots } = this.graph;
    const [target] =
      ts.isArrayLiteralExpression(slot.node) && argumentGiving(slot.node, places.checker)
        ? places.targetsOf(slot.node)
        : [];
    const typeArgument = target && slots.storedAt(target);
    if (typeof typeArgument === 'object' && typeArgument.node === slot.node) return typeArgument;
    const member = ts.isArrayLiteralExpression(slot.node) ? slot.node.parent : slot.node;
    const variable = ts.isPropertyAssignment(member) && member.parent.parent;
    const holder =
      variable &&
      (ts.isVariableDeclaration(variable) || ts.isPropertyDeclaration(variable)) &&
      !variable.type &&
      this.graph.slots.at({ role: 'inferred', node: variable });
    return holder && !this.piecemeal.has(holder) && this.typeHandedOnAs(holder) ? holder : slot;
  }

  /** The named type as which a variable is handed on, or a field inherited, if its literal has just that type's members. */
  private typeHandedOnAs(variable: Slot): ts.Type | undefined {
    const { checker } = this.graph;
    const names = ((variable.node as ts.VariableDeclaration).initializer as ts.ObjectLiteralExpression).properties.map(
      nameOf,
    );
    const expected = ts.isPropertyDeclaration(variable.node)
      ? inheritedTypesOf(variable.node, checker)
      : variable.reads.filter(isStored).flatMap((read) => checker.getContextualType(read) ?? []);
    return expected
      .map((type) => type.getNonNullableType())
      .find((type) => {
        if (isAny(type) || !(type.aliasSymbol ?? type.isClassOrInterface())) return false;
        const required = type.getProperties().filter((member) => !isOptional(member));
        return (
          names.every((name) => name && type.getProperty(name)) && required.every(({ name }) => names.includes(name))
        );
      });
  }
}

/** Its type is told only once the placeholders among its members have theirs. */
const startsAsObject = (holder: ts.Node): boolean => ts.isObjectLiteralExpression(initializerOf(holder) ?? holder);

/** Less any `Readonly`, since the field could be written to before. */
const inheritedTypesOf = (field: ts.PropertyDeclaration, checker: ts.TypeChecker): ts.Type[] =>
  inheritedBy(field, checker)
    .map((member) => checker.getTypeOfSymbol(member))
    .map((type) => (type.aliasSymbol?.name === 'Readonly' && type.aliasTypeArguments?.[0]) || type);
