import { ts } from 'ts-morph';
import { canBeOmitted, isInjected } from '../language/injection';
import { emitsMetadata, isEmittedAsObject } from '../language/metadata';
import { BOTH, isAny, NULL, nullsAcceptedBy, UNDEFINED, type Nulls } from '../language/nulls';
import { hasModifier, initializerOf, isAmbient, isEmptyArray, literalNull, nameOf } from '../language/syntax';
import { isInScript, isScaffolding } from '../language/templates';
import { signatureCalledBy } from './callee';
import type { Place } from './place';
import type { Places } from './places';
import type { Slot } from './vertices';

/** Library methods that take an element or key to look for, and do not keep it. */
const LOOKUPS = new Set(['get', 'has', 'delete', 'includes', 'indexOf', 'lastIndexOf', 'concat']);

/** The declaration whose whole type the slot is, or the slot's own node. */
export const ownerOf = ({ node, inferred }: Pick<Slot, 'node' | 'inferred'>): ts.Node =>
  !inferred && (node.parent as ts.VariableDeclaration).type === node ? node.parent : node;

/** One slot for each place that can be edited. */
export class Slots {
  private readonly slots = new Map<ts.Node, Slot>();

  constructor(
    private readonly program: ts.Program,
    private readonly places: Places,
    private readonly isEditable: (node: ts.Node) => boolean,
  ) {}

  all(): Slot[] {
    return [...this.slots.values()];
  }

  at({ role, node }: Place): Slot | undefined {
    if (role !== 'written' && role !== 'inferred') return undefined;
    let slot = this.slots.get(node);
    if (!slot && this.isEditable(node) && (role === 'inferred' || isInScript(node)))
      this.slots.set(node, (slot = new LazySlot(node, role === 'inferred', this.factsOf)));
    return slot;
  }

  /** Every slot whose nulls a read of the place sees. */
  readAt(place: Place): Slot[] {
    return this.places.chainOf(place).flatMap((link) => this.at(link) ?? []);
  }

  /** The slot to widen for a null stored in the place. `anything` is a type parameter that is inferred to fit. */
  storedAt(place: Place): Slot | 'anything' | undefined {
    const chain = this.places.chainOf(place);
    const parameter = chain[1] ? this.places.parameterIn(place.node) : this.places.typeParameterAt(place.node);
    const first = this.at(place);
    if (!parameter && first) return first;
    const call = place.scope?.role === 'call' ? (place.scope.node as ts.CallExpression) : undefined;
    const owner = call && !call.typeArguments && signatureCalledBy(call, this.places.checker);
    if (
      parameter &&
      owner &&
      (owner === parameter.parent || (ts.isNewExpression(call) && owner.parent === parameter.parent))
    ) {
      if (parameter.constraint) return first;
      return chain[1] && literalNull(chain[1].node) ? this.at(chain[1]) : 'anything';
    }
    if (isLookup(place) && !first && chain.at(-1)!.role === 'written') return undefined;
    const argument = chain.slice(1).findLast((link) => this.at(link));
    // A template infers the type arguments of each directive from its inputs.
    if (parameter && !argument && place.scope && isScaffolding(place.scope.node)) return 'anything';
    const isShared = argument && (parameter?.constraint || ts.isExpressionWithTypeArguments(argument.node.parent));
    return (isShared && first) || (argument ? this.at(argument) : first);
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
  isPlaceholder({ node, inferred }: Slot): boolean {
    if (!inferred) return false;
    if (ts.isArrayLiteralExpression(node))
      return node.elements.every(literalNull) && !(isEmptyArray(node) && this.isEvolving(node.parent));
    return literalNull(initializerOf(node) ?? node) !== 0 && !this.isEvolving(node);
  }

  private readonly factsOf = (slot: Slot): Facts => {
    const { node, inferred } = slot;
    const owner = ownerOf(slot);
    const type = this.typeOf(slot);
    const optional = (owner as ts.ParameterDeclaration).questionToken ? UNDEFINED : 0;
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
      return ts.isPropertyDeclaration(owner) && !owner.exclamationToken ? UNDEFINED : 0;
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
  private known?: Facts;

  constructor(
    readonly node: ts.Node,
    readonly inferred: boolean,
    private readonly learn: (slot: Slot) => Facts,
  ) {
    this.role = roleOf(ownerOf(this));
  }

  get declared(): Nulls {
    return this.facts.declared;
  }

  get widenable(): Nulls {
    return this.facts.widenable;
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
  if (ts.isFunctionLike(owner)) return 'result';
  if (ts.isAssertionExpression(owner)) return 'variable';
  return ts.isTypeNode(owner) || ts.isArrayLiteralExpression(owner) ? 'part' : 'field';
}

function isLookup({ node }: Place): boolean {
  const parameter = ts.findAncestor(node, ts.isParameter);
  if (!parameter) return false;
  const method = nameOf(parameter.parent) ?? '';
  return (
    LOOKUPS.has(method) ||
    (method === 'set' && parameter.parent.parameters.indexOf(parameter) === 0 && parameter.parent.parameters.length > 1)
  );
}
