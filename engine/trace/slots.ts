import { ts } from 'ts-morph';
import { entryOf } from '../base/memoized';
import { canBeOmitted, isInjected } from '../language/injection';
import { emitsMetadata, isEmittedAsObject } from '../language/metadata';
import { BOTH, isAny, NULL, nullsAcceptedBy, UNDEFINED, valuesOf, type Nulls } from '../language/nulls';
import {
  hasModifier,
  initializerOf,
  isAmbient,
  isCall,
  isClosedResult,
  isEmptyArray,
  isMissingSeed,
  isPlaceholderValue,
  isStub,
  literalNull,
  nameOf,
  takesOneTypeArgument,
  textOf,
  yieldsLiteralNull,
  type Call,
} from '../language/syntax';
import { isInScript, isScaffolding } from '../language/templates';
import { typeText } from '../language/type-text';
import { propTypedBy } from '../language/vue-props';
import { isTestFile } from '../project/paths';
import { signatureCalledBy } from './callee';
import { nullsDroppedBy } from './filters';
import { isInferredToFit } from './options';
import type { Place } from './place';
import type { Places } from './places';
import { argumentGiving } from './seeds';
import type { Slot } from './vertices';

/** Library methods that take an element or key to look for, and do not keep it. */
const LOOKUPS = new Set(['get', 'has', 'delete', 'includes', 'indexOf', 'lastIndexOf', 'concat']);

/** The declaration whose whole type the slot is, or the slot's own node. */
export const ownerOf = ({ node, inferred }: Pick<Slot, 'node' | 'inferred'>): ts.Node =>
  !inferred && (node.parent as ts.VariableDeclaration).type === node ? node.parent : node;

/** One slot for each place that can be edited. */
export class Slots {
  private readonly slots = new Map<ts.Node, Slot>();
  private readonly typeArguments = new Map<ts.Node, Slot>();
  /** What generic code stores in each generic member. */
  private readonly genericStores = new Map<Slot, ts.Expression[]>();

  constructor(
    private readonly program: ts.Program,
    private readonly places: Places,
    readonly isEditable: (node: ts.Node) => boolean,
  ) {}

  all(): Slot[] {
    return [...this.slots.values()];
  }

  at({ role, node }: Place): Slot | undefined {
    if (role === 'argument' && this.isEditable(node)) {
      const call = argumentGiving(node, this.places.checker)?.parent;
      return entryOf(this.typeArguments, node, () => new LazySlot(node, true, this.factsOf, call));
    }
    if (role !== 'written' && role !== 'inferred') return undefined;
    let slot = this.slots.get(node);
    if (!slot && this.isEditable(node) && (role === 'inferred' || isInScript(node)))
      this.slots.set(node, (slot = new LazySlot(node, role === 'inferred', this.factsOf)));
    return slot;
  }

  /** Every slot whose nulls a read of the place sees. */
  readAt(place: Place): Slot[] {
    const chain = this.places.chainOf(place);
    const end = chain.findIndex((link) => this.comesOutOfFilter(link));
    return (end < 0 ? chain : chain.slice(0, end)).flatMap((link) => this.at(link) ?? []);
  }

  private comesOutOfFilter({ node, scope }: Place): boolean {
    if (scope?.role !== 'call' || !nullsDroppedBy(scope.node, this.places.checker)) return false;
    return !this.isEditable(node) && !ts.findAncestor(node, ts.isParameter);
  }

  /** The slot to widen for a null stored in the place. `anything` is a type parameter that is inferred to fit. */
  storedAt(place: Place): Slot | 'anything' | undefined {
    const chain = this.places.chainOf(place);
    const parameter = chain[1] ? this.places.parameterIn(place.node) : this.places.typeParameterAt(place.node);
    const first = this.at(place);
    const isKeyed = ts.isIndexedAccessTypeNode(place.node) && !ts.isLiteralTypeNode(place.node.indexType) && chain[1];
    if (!parameter && first) return (isKeyed && this.at(chain[1])) || first;
    const call = place.scope?.role === 'call' ? (place.scope.node as ts.CallExpression) : undefined;
    const owner = call && !call.typeArguments && signatureCalledBy(call, this.places.checker);
    if (
      parameter &&
      owner &&
      (owner === parameter.parent || (ts.isNewExpression(call) && owner.parent === parameter.parent)) &&
      // The list that `map` has made no longer adapts to what is stored in it.
      !(chain[1]?.role === 'inferred' && ts.isArrayTypeNode(place.node.parent) && place.node.parent === owner.type)
    ) {
      if (parameter.constraint) return first;
      return chain[1]?.role === 'argument' || (chain[1]?.role === 'written' && isSeed(place))
        ? (this.at(chain[1]) ?? 'anything')
        : 'anything';
    }
    if (isLookup(place) && !first && !this.isOwnList(chain.at(-1)!, call)) return undefined;
    const argument = chain.slice(1).findLast((link) => this.at(link));
    if (!first && argument?.role === 'inferred' && isClosedResult(argument.node))
      return isLookup(place) ? undefined : this.typeArgumentFrom(argument.node);
    // A template infers the type arguments of each directive from its inputs.
    if (parameter && !argument && place.scope && isScaffolding(place.scope.node)) return 'anything';
    // So does a library's function from the members of its options.
    if (parameter && !argument && !first && chain[1] && isInferredToFit(this.places, chain.at(-1)!)) return 'anything';
    const isShared = argument && (parameter?.constraint || ts.isExpressionWithTypeArguments(argument.node.parent));
    const isMembersOwn =
      argument &&
      first &&
      isDataMember(first) &&
      (this.places.typeParameterAt(argument.node) || this.admitsNullAnyway(first));
    return ((isShared || isMembersOwn) && first) || (argument ? this.at(argument) : first);
  }

  /** The result of the callback in `list.map(callback)` takes nothing in. The call's type argument can. */
  private typeArgumentFrom(callback: ts.Node): Slot | undefined {
    const isOpen = isCall(callback.parent) && takesOneTypeArgument(callback.parent, this.places.checker);
    return isOpen ? this.at({ role: 'argument', node: callback }) : undefined;
  }

  /** Generic code that stores a null in a generic member says something of the member, whatever its type argument. */
  noteStore(place: Place, value: ts.Expression): void {
    const member = place.scope && this.places.typeParameterAt(place.node) && this.at(place);
    if (member && isDataMember(member) && this.storedAt(place) === member)
      entryOf(this.genericStores, member, () => []).push(value);
  }

  private admitsNullAnyway(member: Slot): boolean {
    return this.genericStores.get(member)?.some(yieldsLiteralNull) ?? false;
  }

  /** A search is no reason to widen a list, unless that is empty or is written right there. */
  private isOwnList({ role, node }: Place, call?: Call): boolean {
    if (role === 'written') return false;
    return !ts.isArrayLiteralExpression(node) || isEmptyArray(node) || node.parent === call?.expression;
  }

  isInTest(node: ts.Node): boolean {
    return isTestFile(this.program.getCurrentDirectory(), node.getSourceFile().fileName);
  }

  /**
   * A test's mock of a result is no reason to cast a member of the code's own literal to a wider type, unless its
   * readers have to handle a null anyway.
   */
  isMockedBy(slot: Slot, value: ts.Node): boolean {
    const isMember = slot.inferred && ts.isObjectLiteralElement(slot.node) && !ts.isFunctionLike(slot.node);
    if (!isMember || !this.isInTest(value) || this.isInTest(slot.node) || this.isPlaceholder(slot)) return false;
    const type = this.typeOf(slot);
    return !nullsAcceptedBy(type) || !typeText(type, slot.node, this.places.checker);
  }

  /** Whether the compiler infers the variable's type anew from each assignment. */
  isEvolving(node: ts.Node): boolean {
    const { noImplicitAny, strict } = this.program.getCompilerOptions();
    if (!(noImplicitAny ?? strict) || !ts.isVariableDeclaration(node) || node.type) return false;
    if (hasModifier(node, ts.ModifierFlags.Export) || ts.isForOfStatement(node.parent.parent)) return false;
    const { initializer } = node;
    const isConst = (node.parent.flags & ts.NodeFlags.Const) !== 0;
    return !initializer || isEmptyArray(initializer) || (!isConst && literalNull(initializer) !== 0);
  }

  /** Whether the slot starts as `[]` or a null, from which the flag infers a type that holds nothing else. */
  isPlaceholder({ node, inferred, call }: Slot): boolean {
    if (!inferred || call) return call !== undefined && (isPlaceholderValue(node) || isMissingSeed(node));
    if (ts.isArrayLiteralExpression(node))
      return node.elements.every(literalNull) && !(isEmptyArray(node) && this.isEvolving(node.parent));
    // A default only adds to the type of what is taken apart.
    if (ts.isBindingElement(node) && valuesOf(this.places.checker.getTypeAtLocation(node)).length > 0) return false;
    return isStub(node) || (literalNull(initializerOf(node) ?? node) !== 0 && !this.isEvolving(node));
  }

  private readonly factsOf = (slot: Slot): Facts => {
    const { node, inferred } = slot;
    const owner = ownerOf(slot);
    const type = this.typeOf(slot);
    const isOptional = (owner as ts.ParameterDeclaration).questionToken ?? propTypedBy(node)?.isRequired === false;
    // The `?` of a method is not about its result.
    const optional = isOptional && !ts.isFunctionLike(owner) ? UNDEFINED : 0;
    const opaque = isAny(type) && !this.isEvolving(node);
    return {
      opaque,
      declared: inferred && !opaque ? 0 : nullsAcceptedBy(type) | optional,
      widenable: inferred ? BOTH : this.widenable(node as ts.TypeNode, owner),
    };
  };

  private typeOf({ node, inferred }: Slot): ts.Type {
    const checker = this.program.getTypeChecker();
    if (!inferred) return checker.getTypeFromTypeNode(node as ts.TypeNode);
    const signature = ts.isFunctionLike(node) && checker.getSignatureFromDeclaration(node);
    return signature ? signature.getReturnType() : checker.getTypeAtLocation(node);
  }

  private widenable(node: ts.TypeNode, owner: ts.Node): Nulls {
    if (node.kind === ts.SyntaxKind.NeverKeyword) return 0;
    if (ts.isTypePredicateNode(node) || ts.isExpressionWithTypeArguments(node) || ts.isTypeAliasDeclaration(owner))
      return 0;
    if (
      ts.isFunctionLike(owner) &&
      (hasModifier(owner, ts.ModifierFlags.Async) || (owner as ts.FunctionDeclaration).asteriskToken)
    ) {
      return 0;
    }
    if (ts.isParameter(owner) && (owner.dotDotDotToken || !ts.isIdentifier(owner.name))) return 0;
    // Nothing shows what an ambient function can take.
    const parameter = ts.findAncestor(node, ts.isParameter);
    if (parameter && !ts.isTypeNode(parameter.parent) && !ts.isTypeElement(parameter.parent) && isAmbient(parameter))
      return 0;
    if (ts.isVariableDeclaration(owner) && !ts.isIdentifier(owner.name)) return 0;
    if (
      emitsMetadata(owner, this.program.getCompilerOptions()) &&
      !isEmittedAsObject(node, this.program.getTypeChecker())
    ) {
      return (ts.isPropertyDeclaration(owner) && !owner.exclamationToken) || isLastInjected(owner) ? UNDEFINED : 0;
    }
    return isInjected(owner) && !canBeOmitted(owner) ? NULL : BOTH;
  }
}

type Facts = Pick<Slot, 'declared' | 'widenable' | 'opaque'>;

/** Most slots are never reached by a null, so the checker is asked only about those that are. */
class LazySlot implements Slot {
  readonly kind = 'slot';
  readonly role: Slot['role'];
  readonly reads: Slot['reads'] = [];
  readonly stores: Slot['stores'] = [];
  readonly pending: Slot['pending'] = [];
  readonly origins: Slot['origins'] = [];
  readonly outbound: Slot['outbound'] = [];
  readonly inbound: Slot['inbound'] = [];
  readonly peers: Slot['peers'] = [];
  forbidden = 0;
  private known?: Facts;

  constructor(
    readonly node: ts.Node,
    readonly inferred: boolean,
    private readonly learn: (slot: Slot) => Facts,
    readonly call?: Call,
  ) {
    this.role = call ? 'part' : roleOf(ownerOf(this));
  }

  get declared(): Nulls {
    return this.facts.declared;
  }

  get widenable(): Nulls {
    return this.facts.widenable & ~this.forbidden;
  }

  get opaque(): boolean {
    return this.facts.opaque;
  }

  private get facts(): Facts {
    return (this.known ??= this.learn(this));
  }
}

function roleOf(owner: ts.Node): Slot['role'] {
  if (ts.isVariableDeclaration(owner) || ts.isBindingElement(owner)) return 'variable';
  if (ts.isParameter(owner)) return ts.isParameterPropertyDeclaration(owner, owner.parent) ? 'field' : 'parameter';
  if (ts.isIndexSignatureDeclaration(owner)) return 'part';
  if (ts.isFunctionLike(owner) || isPromisedResult(owner)) return 'result';
  if (ts.isAssertionExpression(owner)) return 'variable';
  return ts.isTypeNode(owner) || ts.isArrayLiteralExpression(owner) ? 'part' : 'field';
}

function isPromisedResult({ parent }: ts.Node): boolean {
  return ts.isTypeReferenceNode(parent) && textOf(parent.typeName) === 'Promise' && ts.isFunctionLike(parent.parent);
}

/** A property of an interface or a type literal, or a part of the callback that it is. */
function isDataMember({ node }: Slot): boolean {
  const member = ts.findAncestor(node, (it) => ts.isTypeElement(it) || ts.isClassElement(it) || ts.isStatement(it));
  return member !== undefined && ts.isPropertySignature(member);
}

/** The result of `wrap(value)` is stored under a written type, which the value then has to fit. */
const isSeed = ({ node }: Place): boolean => ts.isParameter(node.parent) || ts.isParameter(node.parent.parent);

/** A decorated parameter can take a `?` if all that follow it can be left out too. */
function isLastInjected(node: ts.Node): boolean {
  if (!ts.isParameter(node) || !ts.isConstructorDeclaration(node.parent) || !ts.getDecorators(node) || node.initializer)
    return false;
  const later = node.parent.parameters.filter(({ pos }) => pos >= node.pos);
  return later.every(
    (it) => it.questionToken ?? it.initializer ?? ts.getDecorators(it)?.some((by) => /Optional/.test(by.getText())),
  );
}

function isLookup({ node, scope }: Place): boolean {
  const parameter = ts.findAncestor(node, ts.isParameter);
  if (!parameter) return false;
  const method = nameOf(parameter.parent) ?? '';
  if (method !== 'set') return LOOKUPS.has(method);
  const [key, value] = parameter.parent.parameters;
  // A key that may be null is seldom meant to be one. A null that is written as the key is.
  const given = scope?.role === 'call' ? (scope.node as Call).arguments?.[0] : undefined;
  return parameter === key && value !== undefined && !(given && literalNull(given));
}
