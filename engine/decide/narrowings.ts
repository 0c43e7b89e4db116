import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { groupBy } from '../base/group-by';
import { memoized } from '../base/memoized';
import { isAny, isOptional, nullsNamedBy, UNDEFINED, valuesOf } from '../language/nulls';
import {
  initializerOf,
  isAmbient,
  isStore,
  literalNull,
  nameOf,
  operatorOf,
  siteOf,
  symbolAt,
  textOf,
  yieldsLiteralNull,
} from '../language/syntax';
import { quoteMarkOf, typeText } from '../language/type-text';
import type { FlowGraph } from '../trace/graph';
import { ownerOf } from '../trace/slots';
import { testOf } from '../trace/usage';
import type { Slot, Value } from '../trace/vertices';
import { chainTo, describe } from './explain';
import type { Verdict } from './verdict';

/** A narrowed type is wordier than a `!`, so it has to replace a few of them, and more for each cast that it needs. */
const MIN_ASSERTIONS = 3;

/** A read of an optional member, and the declaration that the object comes from. */
interface MemberRead {
  holder: Slot;
  name: string;
}

/** Finds the fields, variables and props that always have a member which their type calls optional. */
export class Narrowings {
  private readonly done = new Set<Slot>();

  constructor(private readonly graph: FlowGraph) {}

  /** The fixes that would replace many assertions. The reads that they cover no longer start a null. */
  find(asserted: ReadonlyMap<Value, number>, verdict: Verdict): Fix[] {
    const reads = [...this.graph.sources].flatMap((value) => {
      const read =
        value.kind === 'value' && value.origins.every(({ nulls }) => nulls === UNDEFINED) && this.memberReadBy(value);
      return read && !this.done.has(read.holder) ? { ...read, value } : [];
    });
    return [...groupBy(reads, ({ holder }) => holder)].flatMap(([holder, all]) => {
      const supply = supplyOf(holder, this.graph);
      const names = [...new Set(all.map(({ name }) => name))].filter((name) => supply.doubtsAbout(name) < Infinity);
      const covered = all.filter(({ name }) => names.includes(name)).map(({ value }) => value);
      const stops = covered.filter((value) => verdict.stops.has(value) && asserted.has(value));
      const casts = Math.max(0, ...names.map(supply.doubtsAbout));
      if (stops.length < MIN_ASSERTIONS * (1 + casts)) return [];
      const reason = `${supply.cause} ${names.map((name) => `\`${name}\``).join(', ')}, which saves ${stops.length} assertions.`;
      const { chain } = chainTo(stops[0], verdict);
      const fixes = supply.types.flatMap((node): Fix | [] => {
        const optional = optionalMembersOf(node, this.graph.checker);
        const needed = optional.filter((name) => names.includes(name));
        if (needed.length === 0) return [];
        const isWhole = optional.every((name) => needed.includes(name) || supply.doubtsAbout(name) === 0);
        const keys = isWhole ? undefined : needed.map((name) => keyText(name, node, this.graph.checker));
        return {
          transform: 'narrow-type',
          code: asserted.get(stops[0])!,
          site: siteOf(node),
          reason,
          risk: casts ? 'medium' : 'low',
          chain,
          keys,
        };
      });
      this.done.add(holder);
      for (const value of fixes.length > 0 ? covered : []) this.graph.narrowed.add(value);
      return fixes;
    });
  }

  private readonly memberReadBy = memoized(({ node }: Value): MemberRead | undefined => {
    const { places, slots, checker } = this.graph;
    const binding = ts.isIdentifier(node) ? symbolAt(node, checker)?.valueDeclaration : undefined;
    const isBound =
      binding && ts.isBindingElement(binding) && ts.isObjectBindingPattern(binding.parent) && !binding.dotDotDotToken;
    const object = isBound
      ? initializerOf(binding.parent.parent)
      : ts.isPropertyAccessExpression(node) && node.expression;
    const name = isBound ? textOf(binding.propertyName ?? binding.name) : nameOf(node);
    if (!object || !name) return undefined;
    const declared = places
      .viewsOf(places.value(object))
      .flatMap((view) => (view.role === 'written' && !places.typeParameterAt(view.node) && slots.at(view)) || []);
    const holder = (nameOf(object) === 'props' && declared.find(classOfProps)) || declared[0];
    return holder && (holder.role === 'field' || holder.role === 'variable' || classOfProps(holder))
      ? { holder, name }
      : undefined;
  });
}

/** The key as `Pick` takes it. One that is a member of an enum is not matched by its string. */
function keyText(name: string, owner: ts.TypeNode, checker: ts.TypeChecker): string {
  const member = checker.getTypeFromTypeNode(owner).getProperty(name) as { links?: { nameType?: ts.Type } } | undefined;
  const key = member?.links?.nameType;
  const mark = quoteMarkOf(owner.getSourceFile());
  if (!key || !(key.flags & ts.TypeFlags.EnumLiteral)) return mark + name + mark;
  const named = typeText(key, owner, checker);
  return named?.imports.length === 0 ? named.text : `Extract<keyof ${owner.getText()}, ${mark}${name}${mark}>`;
}

interface Supply {
  /** The type references to narrow. */
  types: ts.TypeReferenceNode[];
  /** How many of the values that it is given may lack the member. Infinite if one does. */
  doubtsAbout: (name: string) => number;
  cause: string;
}

function supplyOf(holder: Slot, graph: FlowGraph): Supply {
  const { checker } = graph;
  const { node } = holder;
  const types = (ts.isUnionTypeNode(node) ? [...node.types] : [node]).filter(ts.isTypeReferenceNode);
  const lacks = (value: ts.Expression, name: string): boolean =>
    valuesOf(checker.getTypeAtLocation(value)).some((type) => {
      const member = type.getProperty(name);
      return !isAny(type) && (!member || nullsNamedBy(checker.getTypeOfSymbol(member)) !== 0);
    });

  const component = classOfProps(holder);
  if (component) {
    const defaults = component.members.filter((it) => nameOf(it) === 'defaultProps').map(initializerOf)[0];
    // Props that a method hands on to its base have to be of the narrowed type too.
    const own = component.members
      .filter((member) => ts.isFunctionLike(member) && /\bsuper\b/.test(member.getText()))
      .flatMap((member) => (member as ts.MethodDeclaration).parameters.flatMap(({ type }) => type ?? []))
      .filter(
        (type): type is ts.TypeReferenceNode => ts.isTypeReferenceNode(type) && type.getText() === node.getText(),
      );
    const doubtsAbout = (name: string): number => (defaults && !lacks(defaults, name) ? 0 : Infinity);
    return { types: [...types, ...own], doubtsAbout, cause: '`defaultProps` supplies' };
  }

  const owner = ownerOf(holder);
  // What fills a member of an interface, or a field with a decorator, is not all in sight.
  const isSeen = (ts.isPropertyDeclaration(owner) && !ts.getDecorators(owner)) || ts.isVariableDeclaration(owner);
  const stores = isSeen && !isAmbient(owner) ? holder.stores.filter((store) => !literalNull(store)) : [];
  const doubtsAbout = (name: string): number => {
    const accesses = holder.reads
      .map(({ parent }) => parent)
      .filter((it) => ts.isPropertyAccessExpression(it) && it.name.text === name);
    const doubtful = stores.filter((store) => lacks(store, name) || isAny(checker.getTypeAtLocation(store)));
    const isEmptied = accesses.some(
      ({ parent }) => ts.isDeleteExpression(parent) || (isStore(operatorOf(parent)) && yieldsLiteralNull(parent)),
    );
    const isDenied =
      doubtful.some((store) => ts.isObjectLiteralExpression(store)) ||
      (doubtful.length > 0 && accesses.some((it) => testOf(it, checker)));
    return doubtful.length === stores.length || isEmptied || isDenied ? Infinity : doubtful.length;
  };
  return { types, doubtsAbout, cause: `What is stored in ${describe(holder)} has` };
}

/** The class, if the slot is the first type argument of its base: `class Dot extends Component<Props>`. */
function classOfProps({ node }: Slot): ts.ClassLikeDeclaration | undefined {
  const base = node.parent;
  const isFirst = ts.isExpressionWithTypeArguments(base) && base.typeArguments?.[0] === node;
  return isFirst && ts.isClassLike(base.parent.parent) ? base.parent.parent : undefined;
}

function optionalMembersOf(node: ts.TypeNode, checker: ts.TypeChecker): string[] {
  const members = checker.getPropertiesOfType(checker.getTypeFromTypeNode(node));
  return members.filter(isOptional).map(({ name }) => name);
}
