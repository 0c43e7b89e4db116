// What the program says of a type that it never writes down: from what flows in, and from where it flows on to.
import { ts } from 'ts-morph';
import type { Annotation } from '../../transforms/transform';
import { isAny, isCallable, isNever, membersOf, valuesOf } from '../language/nulls';
import {
  enclosingFunction,
  inheritedBy,
  initializerOf,
  isAccess,
  isCall,
  isFunctionLiteral,
  isReturnedByAsync,
  isStub,
  leavesOf,
  literalNull,
  nameOf,
  returnsOf,
  type Call,
} from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import { inferred, type Place } from '../trace/place';
import { isStored } from '../trace/scan';
import { argumentGiving } from '../trace/seeds';
import { needsValue } from '../trace/usage';
import type { Slot } from '../trace/vertices';

const MAX_DEPTH = 3;
const MAX_PEERS = 16;
/** Methods whose arguments become elements, or are looked for among them. */
const TAKES_ELEMENTS = /^(push|unshift|concat|includes|indexOf)$/;
/** Members that do not care what a list holds. */
const BLIND_TO_ELEMENTS = /^(push|unshift|length|join)$/;

export type Hints = Pick<Annotation, 'stored' | 'handedOn' | 'related' | 'isOpaque'>;

const isElementsOfList = ({ node, call }: Slot): boolean => ts.isArrayLiteralExpression(node) && !call;

export function hintsFor(slot: Slot, graph: FlowGraph): Hints {
  const { checker, places } = graph;
  const isElements = isElementsOfList(slot);
  const peers = slot.peers.slice(0, MAX_PEERS).map((peer) => places.chainOf(peer).at(-1)!);
  const returned = peers.flatMap(({ role, node }) =>
    role === 'inferred' && ts.isFunctionLike(node) ? returnsOf(node) : [],
  );
  const reads = isElements ? readsOfList(slot, graph) : slot.reads;
  // A setter takes a function of the old value as well as a value.
  const isUpdater = (value: ts.Expression): boolean =>
    !!slot.call &&
    isFunctionLiteral(value) &&
    valuesOf(checker.getContextualType(value) ?? checker.getNeverType()).some(isCallable);
  const stored = [...slot.stores, ...(slot.call ? returned.flatMap((it) => (it ? leavesOf(it) : [])) : [])];
  return {
    stored: [
      ...stored
        .filter((value) => !isUpdater(value) && !isOpenedByConcat(value, checker))
        .flatMap((value) => throughPlaceholders(value, graph)),
      ...(isElements && stored.length === 0 ? reads.flatMap((it) => elementsGivenTo(it, checker)) : []),
    ],
    handedOn: reads.map(afterReordering).filter(isStored),
    related: [
      ...peers.flatMap(({ role, node }) =>
        role === 'written' && !places.typeParameterAt(node) ? checker.getTypeFromTypeNode(node as ts.TypeNode) : [],
      ),
      ...listsAssignedTo(slot, graph).flatMap(
        (list) => checker.getTypeAtLocation(list).getNonNullableType().getNumberIndexType() ?? [],
      ),
      ...(isElements ? [slot.node, ...reads].flatMap((list) => typesJoinedTo(list, checker)) : []),
      ...declaredPartsOf(isElements ? slot.node.parent : slot.node, graph).flatMap((type) =>
        isElements ? (type.getNonNullableType().getNumberIndexType() ?? []) : type,
      ),
      ...(slot.call ? handlesOf(slot.call, graph).flatMap((handle) => counterpartsOf(handle, checker)) : []),
    ],
    isOpaque: isStub(slot.node)
      ? peers.some((peer) => isVoidResult(peer, checker)) && reads.every(isDiscarded)
      : !slot.call && reads.length > 0 && isPrivate(slot) && reads.every((read) => isBlindTo(read, isElements, graph)),
  };
}

/** `list.sort(byName)` is the list. */
function afterReordering(list: ts.Expression): ts.Expression {
  const { parent } = list;
  const isReordered = ts.isPropertyAccessExpression(parent) && /^(sort|reverse)$/.test(parent.name.text);
  return isReordered && ts.isCallExpression(parent.parent) ? afterReordering(parent.parent) : list;
}

/** For a member of the literal in `state = { user: null }`, what is said of it by a base class, or where `state` goes. */
function declaredPartsOf(member: ts.Node, { checker, slots }: FlowGraph): ts.Type[] {
  const holder = ts.isPropertyAssignment(member) && member.parent.parent;
  if (!holder || (!ts.isPropertyDeclaration(holder) && !ts.isVariableDeclaration(holder))) return [];
  const inherited = ts.isPropertyDeclaration(holder) ? inheritedBy(holder, checker) : [];
  const handedOn = slots.at(inferred(holder))?.reads.filter(isStored) ?? [];
  return [
    ...inherited.map((symbol) => checker.getTypeOfSymbol(symbol)),
    ...handedOn.slice(0, MAX_PEERS).flatMap((read) => checker.getContextualType(read) ?? []),
  ]
    .flatMap((whole) => valuesOf(whole).flatMap((type) => type.getProperty(nameOf(member) ?? '') ?? []))
    .map((symbol) => checker.getTypeOfSymbol(symbol));
}

/** A value that is read from another placeholder has no type yet. What was stored there tells it. */
function throughPlaceholders(value: ts.Expression, graph: FlowGraph): ts.Expression[] {
  const isUntold = !literalNull(value) && valuesOf(graph.checker.getTypeAtLocation(value)).every(isNever);
  const sources = isUntold ? graph.slotsReadBy(value).filter((slot) => graph.slots.isPlaceholder(slot)) : [];
  const stored = sources.flatMap(({ stores }) => stores);
  return stored.length > 0 ? stored : [value];
}

/** The other lists that the variable which holds an array literal is given, whole or spread into it. */
export function listsAssignedTo(slot: Slot, graph: FlowGraph): ts.Expression[] {
  if (!isElementsOfList(slot)) return [];
  const assigned = graph.places.targetsOf(slot.node).flatMap((holder) => graph.slots.at(holder)?.stores ?? []);
  const pushed = readsOfList(slot, graph).flatMap(({ parent }) =>
    ts.isCallExpression(parent.parent) && TAKES_ELEMENTS.test(nameOf(parent) ?? '') ? [...parent.parent.arguments] : [],
  );
  const spread = pushed.filter(ts.isSpreadElement).filter((it) => !isOpenedByConcat(it, graph.checker));
  return [...assigned, ...spread.map(({ expression }) => expression)];
}

const isConcat = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && nameOf(node.expression) === 'concat';

/** `concat` takes the elements out of a list, although its type would take the list for one. */
const isOpenedByConcat = (value: ts.Expression, checker: ts.TypeChecker): boolean =>
  isConcat(value.parent) &&
  valuesOf(checker.getTypeAtLocation(value)).some((type) => !isAny(type) && checker.isArrayLikeType(type));

/** The types of the elements that `list.concat(…)` adds. */
function typesJoinedTo({ parent }: ts.Node, checker: ts.TypeChecker): ts.Type[] {
  const values = isConcat(parent.parent) && parent.parent.expression === parent ? parent.parent.arguments : [];
  return values
    .flatMap((value) => valuesOf(checker.getTypeAtLocation(value)))
    .flatMap((type) => (checker.isArrayLikeType(type) && type.getNumberIndexType()) || []);
}

/** The reads of the variable or accumulator that holds an array literal. */
function readsOfList({ node }: Slot, graph: FlowGraph): ts.Expression[] {
  const { places, slots } = graph;
  const holders = [...places.targetsOf(node), ...places.literalPartOf(node)];
  const reads = holders.flatMap((holder) => slots.at(holder)?.reads ?? []);
  const call = argumentGiving(node, graph.checker)?.parent;
  return call ? [...reads, ...handlesOf(call, graph)] : reads;
}

/** The call, the reads of the names that its result is bound to, and those of its callbacks' first parameters. */
function handlesOf(call: Call, { places, slots }: FlowGraph): ts.Expression[] {
  const { parent } = call;
  const name = initializerOf(parent) === call ? (parent as ts.VariableDeclaration).name : undefined;
  const bound = !name
    ? []
    : ts.isArrayBindingPattern(name) || ts.isObjectBindingPattern(name)
      ? [...name.elements]
      : [parent];
  const accumulators = (call.arguments?.filter(isFunctionLiteral) ?? []).flatMap(({ parameters }) =>
    parameters.slice(0, 1),
  );
  const declared = [...bound, ...accumulators].flatMap((declaration) => places.ofDeclaration(declaration));
  return [call, ...declared.flatMap((place) => slots.at(place)?.reads ?? [])];
}

function elementsGivenTo(list: ts.Expression, checker: ts.TypeChecker): ts.Expression[] {
  const { parent } = list;
  const isElement = (it: ts.Expression): boolean =>
    !ts.isSpreadElement(it) && !checker.isArrayType(checker.getTypeAtLocation(it)) && !isOpenedByConcat(it, checker);
  if (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent))
    return parent.parent.elements.filter(isElement);
  const isTaking = ts.isPropertyAccessExpression(parent) && TAKES_ELEMENTS.test(parent.name.text);
  return isTaking && ts.isCallExpression(parent.parent) ? parent.parent.arguments.filter(isElement) : [];
}

/** Where a handle, or something made from it, is handed to a declared type: what that has in the placeholder's place. */
function counterpartsOf(handle: ts.Expression, checker: ts.TypeChecker): ts.Type[] {
  let node = handle;
  while (!isStored(node) && (isAccess(node.parent) || isCall(node.parent))) node = node.parent;
  const expected = isStored(node) && checker.getContextualType(node);
  const own = expected && checker.getTypeAtLocation(node);
  if (!own) return [];
  // In `user && show(user)`, the test leaves nothing of a state that starts as null.
  return node === handle && isNever(own) ? [expected] : opposite(own, expected, checker, 0);
}

function opposite(own: ts.Type, other: ts.Type, checker: ts.TypeChecker, depth: number): ts.Type[] {
  // What a setter returns is no hole in its type.
  if (isAny(other) || isAny(own) || own === other || own.flags & ts.TypeFlags.Void) return [];
  const isEmptyList = (type: ts.Type): boolean => checker.isArrayType(type) && isNever(type.getNumberIndexType()!);
  const values = valuesOf(own);
  if (values.length === 0 || values.every(isEmptyList)) return [other];
  const isHoleOrUpdater =
    membersOf(own).some((it) => !isCallable(it)) && values.every((it) => isCallable(it) || isEmptyList(it));
  if (isHoleOrUpdater && depth > 0)
    return valuesOf(other).some(isCallable) ? valuesOf(other).filter((it) => !isCallable(it)) : [other];
  if (depth >= MAX_DEPTH) return [];
  const pairs = values.flatMap((a) => valuesOf(other).flatMap((b) => pairedParts(a, b, checker)));
  return pairs.flatMap(([a, b]) => opposite(a, b, checker, depth + 1));
}

function pairedParts(a: ts.Type, b: ts.Type, checker: ts.TypeChecker): [ts.Type, ts.Type][] {
  if (!(a.flags & b.flags & ts.TypeFlags.Object)) return [];
  const zip = (mine: readonly ts.Type[], theirs: readonly ts.Type[]): [ts.Type, ts.Type][] =>
    mine.slice(0, theirs.length).map((it, index) => [it, theirs[index]]);
  const argumentsOf = (type: ts.Type): readonly ts.Type[] =>
    (type as ts.TypeReference).target ? checker.getTypeArguments(type as ts.TypeReference) : [];
  if (isCallable(a)) {
    const [mine, theirs] = [a, b].map(
      (it) => it.getCallSignatures()[0]?.parameters.map((p) => checker.getTypeOfSymbol(p)) ?? [],
    );
    return zip(mine, theirs);
  }
  // A container, and the interface or base class that it is handed on as, have their contents in the same position.
  if (argumentsOf(a).length > 0 && argumentsOf(b).length > 0) return zip(argumentsOf(a), argumentsOf(b));
  const mine = a
    .getProperties()
    .filter(({ name }) => b.getProperty(name))
    .slice(0, MAX_PEERS);
  return mine.map((it) => [checker.getTypeOfSymbol(it), checker.getTypeOfSymbol(b.getProperty(it.name)!)]);
}

/** Whether all that reads it is in sight. Other code would have to deal with an `unknown` that it was given. */
function isPrivate({ node }: Slot): boolean {
  const declaration = ts.isArrayLiteralExpression(node) ? node.parent : node;
  return ts.isParameter(declaration)
    ? !declaration.modifiers
    : ts.isVariableDeclaration(declaration) && !!enclosingFunction(node);
}

function isVoidResult({ role, node }: Place, checker: ts.TypeChecker): boolean {
  const signature = role === 'inferred' && ts.isFunctionLike(node) && checker.getSignatureFromDeclaration(node);
  const type = signature ? signature.getReturnType() : checker.getTypeAtLocation(node);
  return (checker.getAwaitedType(type) ?? type).flags === ts.TypeFlags.Void;
}

const isDiscarded = ({ parent }: ts.Node): boolean =>
  ts.isExpressionStatement(parent) || (ts.isArrowFunction(parent) && ts.isJsxExpression(parent.parent));

/** Whether the read compiles whatever the type is. */
function isBlindTo(read: ts.Expression, isList: boolean, graph: FlowGraph): boolean {
  const { checker } = graph;
  const { parent } = read;
  if (isList && ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    const [item] = parent.initializer.declarations;
    return (
      ts.isIdentifier(item.name) && graph.slots.at(inferred(item))!.reads.every((it) => isBlindTo(it, false, graph))
    );
  }
  if (ts.isPropertyAccessExpression(parent)) return isList && BLIND_TO_ELEMENTS.test(parent.name.text);
  if (ts.isTemplateSpan(parent) || ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent))
    return !needsValue(read, checker);
  let node: ts.Expression = read;
  // A member of a literal goes where the literal does.
  while (ts.isObjectLiteralElement(node.parent) && !checker.getContextualType(node))
    node = node.parent.parent as ts.Expression;
  const expected = isStored(node) && checker.getContextualType(node);
  if (expected && isAny(expected)) return true;
  const taken =
    expected && (isReturnedByAsync(node) ? checker.getAwaitedType(expected) : expected.getNonNullableType());
  const element = isList && node === read && taken && taken.getNumberIndexType();
  return !!taken && (isAny(taken) || (!!element && isAny(element)));
}
