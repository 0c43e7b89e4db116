// A hook runs on every render, the first included, when the data that it has asked for has not yet come.
import { ts } from 'ts-morph';
import { bare, nameOf, symbolAt, textOf } from '../language/syntax';

/** What stands beside `data` in the results of SWR, TanStack Query, RTK Query, Apollo, urql, VueUse and Nuxt. */
const LOADING_FLAGS = ['isLoading', 'loading', 'fetching', 'isFetching', 'pending'];

const isHook = (node: ts.Node): boolean =>
  ts.isFunctionLike(node) && /^use[A-Z]/.test(nameOf(node) ?? nameOf(node.parent) ?? '');

/** Whether the value is in a hook, and is nothing until a query has loaded: `data`, or `query.data?.user`. */
export function awaitsQuery(value: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.findAncestor(value, isHook)) return false;
  let root = bare(value);
  while (ts.isOptionalChain(root)) root = root.expression;
  // Vue keeps it in a ref.
  if (ts.isPropertyAccessExpression(root) && root.name.text === 'value') root = root.expression;
  const query = ownerOfData(root, checker);
  return !!query && isQuery(query, checker);
}

export const isQuery = (node: ts.Node, checker: ts.TypeChecker): boolean =>
  LOADING_FLAGS.some((flag) => checker.getTypeAtLocation(node).getProperty(flag));

function ownerOfData(read: ts.Expression, checker: ts.TypeChecker): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(read)) return read.name.text === 'data' ? read.expression : undefined;
  const bound = ts.isIdentifier(read) ? symbolAt(read, checker)?.valueDeclaration : undefined;
  const isData = bound && ts.isBindingElement(bound) && textOf(bound.propertyName ?? bound.name) === 'data';
  return isData && !bound.initializer ? bound.parent : undefined;
}
