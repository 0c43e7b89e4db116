import { ts } from 'ts-morph';
import type { Culprit } from '../../transforms/transform';
import { hasForCertain, nullsNamedBy, valuesOf, writtenValuesOf, type Nulls } from '../language/nulls';
import {
  bare,
  initializerOf,
  isCall,
  isFunctionLiteral,
  lastNameOf,
  literalNull,
  nameOf,
  parametersOf,
  returnsOf,
  symbolAt,
  textOf,
  typeBranchesOf,
  walk,
  type Call,
} from '../language/syntax';

/** A chain of calls and constants is seldom longer, and a large literal is not worth the search. */
const MAX_SOURCES = 40;

/** The value, and the expressions whose contents inference can hand on to it: through constants, literals and generic calls. */
export function contentSourcesOf(
  value: ts.Expression,
  checker: ts.TypeChecker,
  isEditable: (node: ts.Node) => boolean,
): ts.Expression[] {
  const sources = new Set([bare(value)]);
  for (const source of sources) {
    for (const next of stepBack(source, checker))
      if (next && sources.size < MAX_SOURCES && isEditable(next)) sources.add(bare(next));
  }
  return [...sources];
}

/** The literal nulls that the code puts into the value, as by `catch(() => null)`: in members of that name, or in none. */
export function nullsPutInto(
  value: ts.Expression,
  member: string | undefined,
  checker: ts.TypeChecker,
  isEditable: (node: ts.Node) => boolean,
): Nulls {
  const sourcesOf = (it: ts.Expression): ts.Expression[] => contentSourcesOf(it, checker, isEditable);
  // The type of a `pipe` names only its last operator.
  const stagesOf = (it: ts.Expression): ts.Expression[] =>
    ts.isCallExpression(it) && textOf(lastNameOf(it.expression)) === 'pipe' ? it.arguments.flatMap(sourcesOf) : [it];
  return sourcesOf(value)
    .flatMap(stagesOf)
    .filter((source) => memberHolding(source) === member)
    .reduce((nulls, source) => nulls | literalNull(source) | onlyNullsIn(source, checker), 0);
}

/** Spreading a null makes every member optional. Where the culprit lacks a member for that reason, the spread is to blame. */
export function nullSpreadsBehind(
  { expression, gaps }: Culprit,
  checker: ts.TypeChecker,
  isEditable: (node: ts.Node) => boolean,
): Culprit[] {
  const lacking = gaps.flatMap(({ absent, path }) => (absent && (path.at(-1) as { name?: string }).name) || []);
  const sources = lacking.length > 0 ? contentSourcesOf(expression, checker, isEditable) : [];
  return sources
    .flatMap((source) => (ts.isObjectLiteralExpression(source) ? source.properties.filter(ts.isSpreadAssignment) : []))
    .flatMap(({ expression: spread }) => {
      const type = checker.getTypeAtLocation(spread);
      const supplies = (name: string): boolean => valuesOf(type).every((value) => hasForCertain(value, name));
      const nulls = valuesOf(type).length > 0 && lacking.some(supplies) ? nullsNamedBy(type) : 0;
      return nulls ? { expression: spread, nulls, gaps: [] } : [];
    });
}

function memberHolding(value: ts.Expression): string | undefined {
  const { parent } = value;
  if (typeBranchesOf(parent).includes(value)) return memberHolding(parent as ts.Expression);
  return ts.isPropertyAssignment(parent) ? nameOf(parent) : undefined;
}

/** `of(null)` has an overload of its own, with no type parameter to follow. */
function onlyNullsIn(call: ts.Expression, checker: ts.TypeChecker): Nulls {
  const type =
    isCall(call) && call.arguments?.some(literalNull) && (checker.getTypeAtLocation(call) as ts.TypeReference);
  const [held] = type && type.target ? checker.getTypeArguments(type) : [];
  return held && valuesOf(held).length === 0 ? nullsNamedBy(held) : 0;
}

function stepBack(node: ts.Expression, checker: ts.TypeChecker): readonly (ts.Expression | undefined)[] {
  if (ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return [node.expression];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties.map(initializerOf);
  if (isFunctionLiteral(node)) return node.type ? [] : returnsOf(node);
  if (isCall(node)) return handedOnBy(node, checker);
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return typeBranchesOf(node);
  const declaration = symbolAt(lastNameOf(node), checker)?.valueDeclaration;
  return declaration && !(declaration as ts.VariableDeclaration).type ? [supplierOf(declaration)] : [];
}

function supplierOf(declaration: ts.Node): ts.Expression | undefined {
  const { parent } = declaration;
  if (ts.isParameter(declaration))
    return isFunctionLiteral(parent) && isCall(parent.parent) ? receiverOf(parent.parent) : undefined;
  if (!ts.isVariableDeclaration(declaration)) return initializerOf(declaration);
  return ts.isForOfStatement(parent.parent) ? parent.parent.expression : declaration.initializer;
}

const receiverOf = ({ expression }: Call): ts.Expression | undefined =>
  ts.isPropertyAccessExpression(expression) ? expression.expression : undefined;

/** The receiver and the arguments that share a type parameter with the result. */
function handedOnBy(call: Call, checker: ts.TypeChecker): (ts.Expression | undefined)[] {
  const signature = checker.getResolvedSignature(call)?.declaration;
  if (!signature || ts.isJSDocSignature(signature)) return [];
  const { type } = signature;
  if (ts.isConstructorDeclaration(signature)) return contentsGivenTo(call, signature, checker);
  if (!type) return returnsOf(signature);
  // `find` and its like add a null of their own.
  if (ts.isUnionTypeNode(type) && writtenValuesOf(type).length < type.types.length) return [];
  const result = typeParametersIn(type, checker);
  const parameters = parametersOf(signature);
  const isShared = (_: ts.Node, index: number): boolean =>
    typeParametersIn((parameters[index] ?? parameters.at(-1))?.type, checker).some((it) => result.includes(it));
  const shared = call.arguments?.filter(isShared) ?? [];
  const isReceivers = ts.isThisTypeNode(type) || result.some(({ parent }) => parent !== signature);
  // What `concat` and its like are given has to fit the receiver's type, so that must stay as it is.
  return isReceivers && shared.every(isFunctionLiteral) ? [receiverOf(call), ...shared] : shared;
}

/** The arguments that a generic class takes as a bare `T`, as the `null` of `new BehaviorSubject<User>(null)`. */
function contentsGivenTo(
  call: Call,
  { parameters }: ts.ConstructorDeclaration,
  checker: ts.TypeChecker,
): ts.Expression[] {
  const isBare = (type?: ts.TypeNode): boolean => !!type && checker.getTypeFromTypeNode(type).isTypeParameter();
  return call.arguments?.filter((_, index) => isBare(parameters[index]?.type)) ?? [];
}

function typeParametersIn(type: ts.TypeNode | undefined, checker: ts.TypeChecker): ts.Node[] {
  const found: ts.Node[] = [];
  const note = (node: ts.Node): void => {
    const declaration = ts.isTypeReferenceNode(node) && symbolAt(node.typeName, checker)?.declarations?.[0];
    if (declaration && ts.isTypeParameterDeclaration(declaration)) found.push(declaration);
  };
  if (type) walk(type, note);
  return found;
}
