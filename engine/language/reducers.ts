// A reducer is a function that gives the next state: as `{ ...state, … }`, or under the type that it takes.
import { ts } from 'ts-morph';
import { bare, dottedPathOf, enclosingFunction, leavesOf, nameOf, returnsOf, symbolAt, type Call } from './syntax';

export interface Reducer {
  state: ts.ParameterDeclaration;
  /** What it returns, unless its own type vouches for that. */
  results: ts.Expression[];
}

/** For `{ ...state, user }` in a function whose first parameter is `state`, that parameter. */
export function stateUpdatedBy(literal: ts.Node, checker: ts.TypeChecker): ts.ParameterDeclaration | undefined {
  const [first] = ts.isObjectLiteralExpression(literal) ? literal.properties : [];
  const state = first && ts.isSpreadAssignment(first) && enclosingFunction(literal)?.parameters[0];
  return state && symbolAt(first.expression, checker)?.valueDeclaration === state ? state : undefined;
}

/** For the literal in `this.setState({ user })`, the one that the class's untyped `state` starts as. */
export function stateSetBy({ parent }: ts.Node): ts.ObjectLiteralExpression | undefined {
  if (!ts.isCallExpression(parent) || dottedPathOf(parent.expression, bare) !== 'this.setState') return undefined;
  const fields = ts.findAncestor(parent, ts.isClassLike)?.members.filter(ts.isPropertyDeclaration);
  const first = fields?.find((it) => nameOf(it) === 'state' && !it.type)?.initializer;
  return first && ts.isObjectLiteralExpression(first) ? first : undefined;
}

/** The reducer that is the call's first argument, if its state has a type of its own. */
export function reducerGivenTo({ arguments: given }: Call, checker: ts.TypeChecker): Reducer | undefined {
  const declaration = given?.[1] && checker.getTypeAtLocation(given[0]).getCallSignatures()[0]?.declaration;
  if (!declaration || !ts.isFunctionLike(declaration)) return undefined;
  if (declaration.type) {
    const [state] = declaration.parameters;
    const isKept = !declaration.typeParameters && state?.type?.getText() === declaration.type.getText();
    return isKept ? { state, results: [] } : undefined;
  }
  const results = returnsOf(declaration).flatMap((result) => (result ? leavesOf(result) : []));
  const state = results.map((result) => stateUpdatedBy(result, checker)).find(Boolean);
  return state?.type || state?.initializer ? { state, results } : undefined;
}
