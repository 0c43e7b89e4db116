import { ts } from 'ts-morph';
import { groupBy } from '../base/group-by';
import { entryOf, memoized } from '../base/memoized';
import { BOTH, isAny, NULL, nullsAcceptedBy, nullsIn, UNDEFINED, type Nulls } from '../language/nulls';
import {
  enclosingFunction,
  initializerOf,
  isCall,
  isListableName,
  isOptionOfParameter,
  isStore,
  isWithin,
  nullBranchesOf,
  operatorOf,
  symbolAt,
  yieldsLiteralNull,
} from '../language/syntax';
import { isScaffolding } from '../language/templates';
import { isAtLeast } from '../project/packages';
import { signatureCalledBy } from './callee';
import { Links } from './links';
import { Narrowing } from './narrowing';
import { findPassThrough } from './pass-through';
import type { Place } from './place';
import { Places } from './places';
import { isStored, scan, type Found } from './scan';
import { ownerOf, Slots } from './slots';
import { unmarkedThrows, type Thrower } from './throwers';
import { alwaysPrecedes, needsValue, testOf } from './usage';
import { connect, type Edge, type Origin, type Slot, type Value, type Vertex } from './vertices';
import { isVues } from './vue-types';

/** Where a null can go in the original program. Edges are worked out only for the vertices that one reaches. */
export class FlowGraph {
  readonly checker: ts.TypeChecker;
  readonly options: ts.CompilerOptions;
  readonly places: Places;
  readonly slots: Slots;
  readonly links: Links;
  /** The vertices at which a null starts. */
  readonly sources = new Set<Vertex>();
  /** Expressions and types at which an edit has turned out to change the JavaScript. */
  readonly uneditable = new Set<ts.Node>();
  /** Expressions whose cast has to go through `unknown`. */
  readonly hardToCast = new Set<ts.Node | undefined>();
  /** Expressions with a part that is nothing but null, which a cast would deny. */
  readonly falseToCast = new Set<ts.Node | undefined>();
  /** Expressions that a run has seen to be null, and those that runs reached and never did. */
  readonly seenNull = new Set<ts.Node>();
  readonly held = new Set<ts.Node>();
  readonly found: Found = { decorated: [], optionalCalls: [], throwingCalls: [], listCalls: [], controlConfigs: [] };
  /** The calls that a written `never` would show to end their path, each with the declaration that lacks it. */
  readonly unmarkedThrows: ReadonlyMap<ts.CallExpression, Thrower>;
  /** Reads of optional members that a narrowed declaration has made present. */
  readonly narrowed = new Set<Vertex>();
  /** How many vertices have had their edges worked out. */
  expansions = 0;
  private readonly values = new Map<ts.Node, Value>();
  private readonly narrowing: Narrowing;

  constructor(
    readonly program: ts.Program,
    isEditable: (node: ts.Node) => boolean,
    compilerVersion: string,
  ) {
    this.checker = program.getTypeChecker();
    this.options = program.getCompilerOptions();
    this.places = new Places(this.checker, !isAtLeast(compilerVersion, 5, 1), program.getSourceFiles().some(isVues));
    this.slots = new Slots(program, this.places, isEditable);
    this.links = new Links(this.checker, this.places, this.slots);
    for (const file of program.getSourceFiles())
      if (isEditable(file)) scan(file, this.places, this.slots, this.links, this.found);
    const { throwingCalls } = this.found;
    this.unmarkedThrows = unmarkedThrows(throwingCalls, this.checker, this.links.heirs, isEditable, this.options);
    this.narrowing = this.narrowingWith((call) => this.unmarkedThrows.has(call));
  }

  narrowingWith(throws: (call: ts.CallExpression) => boolean): Narrowing {
    return new Narrowing(this.checker, (reference, closure) => this.isSettled(reference, closure), throws);
  }

  value(node: ts.Expression): Value {
    return entryOf(this.values, node, () => ({ kind: 'value', node, origins: [], outbound: [], inbound: [] }));
  }

  /** Says whether the origin is news. */
  addOrigin(vertex: Vertex, origin: Origin): boolean {
    const known = vertex.origins.reduce((nulls, other) => (other.presumed ? nulls : nulls | other.nulls), 0);
    if (!(origin.nulls & ~known)) return false;
    vertex.origins.push(origin);
    this.sources.add(vertex);
    return true;
  }

  edgesFrom(vertex: Vertex): Edge[] {
    if (!vertex.expanded) {
      vertex.expanded = true;
      this.expansions++;
      if (vertex.kind === 'slot') this.expandSlot(vertex);
      else this.expandValue(vertex);
    }
    return vertex.outbound;
  }

  /** The slots that the expression reads. */
  slotsReadBy(node: ts.Expression): Slot[] {
    if (nullBranchesOf(node).length || ts.isNonNullExpression(node)) return [];
    return this.places.of(node).flatMap((place) => this.slots.readAt(place));
  }

  /** Whether the slot is the result of a function that gives a null only for a null. */
  readonly passThroughOf = memoized((result: Slot) => findPassThrough(result, this.places, this.slots, this.links));

  private expandSlot(slot: Slot): void {
    for (const link of slot.pending) link();
    // Overloads will tell the calls apart, so each call gets its null from its own argument.
    if (slot.opaque || this.passThroughOf(slot)) return;
    const owner = ownerOf(slot);
    // A callback that destructures its parameter needs a value, and has no place for a `!`.
    if (ts.isParameter(owner) && !ts.isIdentifier(owner.name) && slot.inferred) {
      connect({ from: slot, nulls: owner.initializer ? NULL : BOTH, kind: 'use' });
    }
    const defaulted = ts.isParameter(owner) || ts.isBindingElement(owner) ? owner.initializer && UNDEFINED : 0;
    const uses = slot.role === 'part' ? [] : slot.reads.filter((read) => needsValue(read, this.checker));
    const usesNear = groupBy(uses, enclosingFunction);
    for (const read of slot.reads) {
      const to = this.value(read);
      const { declared, assigned } = this.narrowing.reaching(read);
      // For the nulls that it admits already, the checker knows better.
      const possible = slot.declared ? BOTH & ~(slot.declared & ~this.nullsAt(read)) : BOTH;
      const spurious = usesNear
        .get(enclosingFunction(read))
        ?.slice(0, USES_PER_FUNCTION)
        .some((use) => alwaysPrecedes(use, read));
      let unassigned = declared & ~(defaulted ?? 0);
      // Inside a closure, a variable whose type evolves is `any`.
      if (unassigned && slot.inferred && isAny(this.checker.getTypeAtLocation(read))) continue;
      connect({ from: slot, to, nulls: unassigned & possible, spurious });
      unassigned = 0;
      for (const [value, nulls] of assigned) {
        // Assigning `any` does not narrow.
        if (isAny(this.checker.getTypeAtLocation(value))) unassigned |= slot.inferred ? 0 : nulls;
        else connect({ from: this.value(value), to, nulls: nulls & possible, spurious });
      }
      connect({ from: slot, to, nulls: unassigned & possible, spurious: true });
    }
  }

  private expandValue(from: Value): void {
    const { node } = from;
    const { parent } = node;
    from.test = testOf(node, this.checker);
    const counts = !isScaffolding(node);
    if (needsValue(node, this.checker)) connect({ from, nulls: counts ? BOTH : 0, kind: 'use' });
    else if (ts.isOptionalChain(parent) && parent.expression === node && !ts.isNonNullChain(parent)) {
      connect({ from, to: this.value(endOfChain(parent)), nulls: BOTH, givesUndefined: true });
    }
    if (nullBranchesOf(parent).includes(node) || ts.isAwaitExpression(parent)) {
      connect({ from, to: this.value(parent as ts.Expression), nulls: BOTH });
    }
    if (counts && (isStored(node) || (ts.isAssertionExpression(parent) && yieldsLiteralNull(node))))
      this.expandStore(from);
  }

  private expandStore(from: Value): void {
    const { node } = from;
    const targets = this.places.targetsOf(node);
    for (const part of this.places.literalPartOf(node)) connect({ from, to: this.slots.at(part), nulls: BOTH });
    const expected = this.checker.getContextualType(node);
    const accepted = expected ? nullsAcceptedBy(expected) : BOTH;
    if (!targets.length) connect({ from, nulls: BOTH & ~accepted, kind: 'handoff' });
    for (const target of targets) {
      const slot = this.slots.storedAt(target);
      if (slot === 'anything') this.passThrough(from, target);
      else if (!slot) connect({ from, nulls: BOTH & ~accepted, kind: 'handoff' });
      else this.store(from, slot, expected && !slot.inferred ? accepted : 0);
    }
  }

  private store(from: Value, slot: Slot, accepted: Nulls): void {
    const owner = ownerOf(slot);
    const isArgument =
      ts.isParameter(owner) && !ts.isBinaryExpression(from.node.parent) && owner.initializer !== from.node;
    const isProp =
      isOptionOfParameter(owner) && owner.initializer !== from.node && !isStore(operatorOf(from.node.parent));
    const defaulted = (isArgument || isProp) && owner.initializer ? UNDEFINED : 0;
    const result = isArgument && this.slots.at(this.places.resultOf(owner.parent));
    if (result && this.passThroughOf(result)?.parameter === slot && isCall(from.node.parent)) {
      connect({ from, to: this.value(from.node.parent), nulls: BOTH });
    }
    if (defaulted) from.test ??= { node: owner, nulls: UNDEFINED, explicit: true, throws: false };
    const arriving = BOTH & ~defaulted & ~(accepted & ~slot.declared);
    // A destructured name has no type of its own. One for its pattern is worth writing only if the null is meant.
    const isMeant = (): boolean =>
      yieldsLiteralNull(from.node) || slot.reads.some((read) => testOf(read, this.checker));
    const isBound = ts.isBindingElement(owner) && initializerOf(owner) !== from.node && !isProp;
    const isStuck = isBound ? !(isListableName(owner) && isMeant()) : this.slots.isMockedBy(slot, from.node);
    const admitted = isStuck ? accepted : slot.declared | slot.widenable;
    this.edgesFrom(slot);
    connect({ from, to: slot, nulls: arriving & admitted });
    connect({ from, nulls: arriving & ~admitted, kind: 'handoff' });
  }

  /** `identity(value)` and its like give back the null that they are given. */
  private passThrough(from: Value, target: Place): void {
    const call = from.node.parent;
    const result = ts.isCallExpression(call) && signatureCalledBy(call, this.places.checker)?.type;
    if (result && this.places.typeParameterAt(result) === this.places.typeParameterAt(target.node)) {
      connect({ from, to: this.value(call), nulls: BOTH });
    }
  }

  private nullsAt(node: ts.Node): Nulls {
    return nullsIn(this.checker.getTypeAtLocation(node), this.checker);
  }

  /** Whether it is a variable that keeps the value which it has when the closure is made. */
  isSettled(reference: ts.Expression, closure: ts.Node): boolean {
    const declaration = ts.isIdentifier(reference) ? symbolAt(reference, this.checker)?.valueDeclaration : undefined;
    if (!declaration || isWithin(declaration, closure)) return false;
    if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return true;
    const owner = enclosingFunction(declaration);
    const isBefore = (store: ts.Node): boolean => store.end <= closure.pos && enclosingFunction(store) === owner;
    const [slot] = owner ? this.slotsReadBy(reference) : [];
    return slot !== undefined && slot.stores.every((store) => !ts.isBinaryExpression(store.parent) || isBefore(store));
  }
}

function endOfChain(link: ts.OptionalChain): ts.Expression {
  while (ts.isOptionalChain(link.parent) && link.parent.expression === link) link = link.parent;
  return link;
}

/** The first few are enough, and keep a long function from taking quadratic time. */
const USES_PER_FUNCTION = 16;
