import { ts } from 'ts-morph';
import { BOTH, fixedElementsOf, nullsAcceptedBy, positionsOf, type Nulls } from '../language/nulls';
import {
  hasModifier,
  isCall,
  isClosedResult,
  isReturnedByAsync,
  nameOf,
  overloadsOf,
  parametersOf,
} from '../language/syntax';
import { signatureCalledBy } from './callee';
import { isFiltered } from './filters';
import { isInferredToFit } from './options';
import type { Place } from './place';
import type { Places } from './places';
import type { Slots } from './slots';
import { testOf } from './usage';
import { connect, type Vertex } from './vertices';

const MAX_DEPTH = 3;

/** Edges from slot to slot: between the parts of two types that are assigned, and within families of declarations. */
export class Links {
  /** For each member of a class or interface, those that override or implement it. */
  readonly heirs = new Map<ts.Node, ts.Node[]>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly places: Places,
    private readonly slots: Slots,
  ) {}

  /** Joins the elements, type arguments and signatures of a stored value to those of its target. */
  assignment(value: ts.Node, targets: Place[]): void {
    for (const source of this.places.of(value)) {
      // No cast says less than the result's own type would.
      if (isReturnedByAsync(value)) this.joinAll(this.places.awaited(source), targets, undefined, MAX_DEPTH);
      // A literal's members are stored one by one, and a function written in place is edited, not cast.
      if (
        source.role === 'value' &&
        (ts.isObjectLiteralExpression(source.node) || ts.isArrayLiteralExpression(source.node))
      )
        continue;
      const isInPlace =
        source.role === 'value' &&
        ts.isFunctionLike(source.node) &&
        source.node.pos >= value.pos &&
        source.node.end <= value.end;
      for (const target of targets) this.parts(source, target, isInPlace ? undefined : value, 0);
    }
  }

  /** A destructured name, a loop variable or an untyped setter's parameter holds what its supplier does. */
  suppliers(declaration: ts.Node): void {
    const [target] = this.places.ofDeclaration(declaration);
    if (target.role !== 'inferred') return;
    for (const source of this.places.suppliersOf(declaration)) this.join(source, target, undefined, MAX_DEPTH);
  }

  /** Spreading hands on each element. */
  spread(node: ts.SpreadElement): void {
    const { places } = this;
    const { expression, parent } = node;
    const list = places.value(expression);
    const tuple = isCall(parent) && fixedElementsOf(expression, this.checker);
    if (!tuple) return this.joinAll(places.elementsOf(list), places.targetsOf(node), expression, MAX_DEPTH);
    const callee = signatureCalledBy(parent, this.checker);
    if (!callee) return;
    const first = positionsOf(parent.arguments!, this.checker)[parent.arguments!.indexOf(node)];
    tuple.forEach((_, index) => {
      const taken = places.parameterOf(callee, first + index, { role: 'call', node: parent });
      this.joinAll(places.elementsOf(list, index), taken, expression, MAX_DEPTH);
    });
  }

  /** Joins each member of a class or interface to those that it overrides or implements. */
  heritage(owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): void {
    this.merged(owner);
    const bases = (owner.heritageClauses ?? []).flatMap((clause) => clause.types);
    if (!bases.length) return;
    const members = [...owner.members].flatMap((member): ts.Node[] =>
      ts.isConstructorDeclaration(member)
        ? member.parameters.filter((p) => ts.isParameterPropertyDeclaration(p, member))
        : [member],
    );
    for (const base of bases) {
      const type = this.checker.getTypeAtLocation(base);
      for (const member of members) {
        const name = nameOf(member);
        if (name === undefined || hasModifier(member, ts.ModifierFlags.Static) || ts.isSetAccessor(member)) continue;
        const inherited = this.checker.getPropertyOfType(type, name)?.declarations;
        for (const declaration of inherited ?? []) {
          if (!this.heirs.get(declaration)?.push(member)) this.heirs.set(declaration, [member]);
        }
        const [own] = this.places.ofDeclaration(member);
        if (!own) continue;
        for (const target of this.places.ofDeclarations(inherited, this.places.value(owner))) {
          this.join(own, target, undefined, 0);
        }
      }
    }
  }

  /** An overload's arguments reach the implementation, and the implementation's result reaches the caller. */
  overloads(implementation: ts.FunctionLikeDeclaration): void {
    for (const overload of overloadsOf(implementation, this.checker)) {
      if (overload === implementation) continue;
      parametersOf(overload).forEach((_, index) => {
        this.joinAll(
          this.places.parameterOf(overload, index),
          this.places.parameterOf(implementation, index),
          undefined,
          MAX_DEPTH,
        );
      });
      if (overload.type && overload.type.getText() === implementation.type?.getText()) {
        this.join(this.places.resultOf(implementation), this.places.resultOf(overload), undefined, 0);
      }
    }
  }

  /** A null in `from` must be admitted by the target, or be parted from it. Says whether that is news. */
  flow(from: Vertex, target: Place | undefined, nulls: Nulls, castAt?: ts.Node): boolean {
    // What comes out of a filter is no reason to widen.
    const to = target && !(castAt && isFiltered(castAt)) ? this.slots.storedAt(target) : undefined;
    if (to === 'anything') return false;
    const admitted = to && !this.slots.isMockedBy(to, from.node) ? to.declared | to.widenable : 0;
    const toSlot = to !== undefined && connect({ from, to, nulls: nulls & admitted, castAt });
    return connect({ from, nulls: nulls & ~admitted, castAt, kind: 'handoff' }) || toSlot;
  }

  /** A property that merged declarations repeat must have the very same type in each. */
  private merged(owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): void {
    if (!owner.name || this.checker.getSymbolAtLocation(owner.name)?.declarations?.length === 1) return;
    for (const member of owner.members) {
      const twins =
        member.name && !ts.isFunctionLike(member) && this.checker.getSymbolAtLocation(member.name)?.declarations;
      for (const twin of this.places.ofDeclarations(twins || []))
        this.joinAll(this.places.ofDeclaration(member), [twin], undefined, 0);
    }
  }

  private joinAll(sources: Place[], targets: Place[], castAt: ts.Node | undefined, depth: number): void {
    for (const source of sources.slice(0, 2)) if (targets[0]) this.join(source, targets[0], castAt, depth);
  }

  private join(source: Place, target: Place, castAt: ts.Node | undefined, depth: number, applies = () => true): void {
    if (source.node === target.node && !source.scope && !target.scope) return;
    if (target.role === 'written' || (target.role === 'inferred' && !isClosedResult(target.node))) {
      const shared = this.slots.readAt(target);
      for (const slot of shared) if (slot.inferred) slot.peers.push(source);
      for (const from of this.slots.readAt(source)) {
        if (from.inferred) from.peers.push(target);
        if (!shared.includes(from))
          from.pending.push(() => applies() && this.flow(from, target, BOTH & ~this.acceptedAt(target), castAt));
      }
    }
    if (depth < MAX_DEPTH) this.parts(source, target, castAt, depth + 1);
  }

  /** What a library's type takes as it is. */
  private acceptedAt(target: Place): Nulls {
    const chain = this.places.chainOf(target);
    let nulls = isInferredToFit(this.places, chain.at(-1)!) ? BOTH : 0;
    for (const link of chain) {
      if (link.role !== 'written' || this.slots.at(link)) continue;
      nulls |= this.isVoid(link) ? BOTH : nullsAcceptedBy(this.checker.getTypeFromTypeNode(link.node as ts.TypeNode));
    }
    return this.isVoid(target) ? BOTH : nulls;
  }

  /** A result that nobody reads can be anything. React spells that of a ref's callback as a union that comes to `void`. */
  private isVoid({ role, node }: Place): boolean {
    return (
      role === 'written' && (this.checker.getTypeFromTypeNode(node as ts.TypeNode).flags & ts.TypeFlags.Void) !== 0
    );
  }

  private parts(source: Place, target: Place, castAt: ts.Node | undefined, depth: number): void {
    if (hasNoParts(source) || hasNoParts(target) || (source.node === target.node && source.scope === target.scope))
      return;
    const { places } = this;
    const elements = places.elementsOf(target, 0);
    if (elements.length && !places.viewsOf(target).some(({ node }) => ts.isTupleTypeNode(node))) {
      return this.joinAll(places.elementsOf(source), elements, castAt, depth);
    }
    const promised = target.role === 'written' ? places.awaited(target) : [];
    if (promised.length) return this.joinAll(places.awaited(source), promised, castAt, depth);
    const [expected] = places.signaturesOf(target);
    const [given] = expected ? places.signaturesOf(source) : [];
    if (!given || given.node === expected.node) return;
    const [from, to] = [given.node, expected.node] as ts.SignatureDeclaration[];
    // The inferred result of an async function stands for what its promise gives.
    const isAsync = [from, to].some((fn) => hasModifier(fn, ts.ModifierFlags.Async) && !fn.type);
    const resultsOf = (fn: ts.SignatureDeclaration, scope?: Place): Place[] =>
      isAsync ? places.awaited(places.resultOf(fn, scope)) : [places.resultOf(fn, scope)];
    this.joinAll(resultsOf(from, given.scope), resultsOf(to, expected.scope), castAt, depth);
    parametersOf(from).forEach((_, index) => {
      const taken = places.parameterOf(from, index, given.scope);
      // An override may take less than its base, so it follows only where it tests for null itself.
      const follows = (): boolean =>
        !isOverride(from) || castAt !== undefined || taken.some((place) => this.isTested(place));
      for (const offered of places.parameterOf(to, index, expected.scope).slice(0, 2)) {
        if (taken[0]) this.join(offered, taken[0], castAt, depth, follows);
      }
    });
  }

  private isTested(place: Place): boolean {
    return this.slots.at(place)?.reads.some((read) => testOf(read, this.checker)) ?? false;
  }
}

const isOverride = (signature: ts.Node): boolean =>
  (ts.isMethodDeclaration(signature) && ts.isClassLike(signature.parent)) || ts.isMethodSignature(signature);

const hasNoParts = ({ node }: Place): boolean =>
  ts.isToken(node) || ts.isLiteralTypeNode(node) || ts.isBinaryExpression(node);
