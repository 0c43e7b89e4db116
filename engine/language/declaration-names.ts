import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { isCall, lastNameOf, nameOf, parametersOf, textOf, walk } from './syntax';

/**
 * The chain of names for each type in a file that a setting can be about, as docs/settings.md spells them. The key is
 * the type as it is written, or the declaration that has none.
 */
export const declarationNamesIn = memoized((file: ts.SourceFile): Map<ts.Node, string> => {
  const names = new Map<ts.Node, string>();
  const uses = new Map<string, number>();
  const chains = new Map<ts.Node, string>([[file, '']]);
  const add = (node: ts.Node, name: string): void => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    names.set(node, use === 1 ? name : `${name}~${use}`);
  };
  walk(file, (node) => {
    if (node === file) return;
    const chain = chainOf(node, chains);
    chains.set(node, chain);
    if (isValueDeclaration(node)) add((node as ts.VariableDeclaration).type ?? node, chain);
    else if (hasResult(node)) add(node.type ?? node, resultOf(node, chain));
    else if (partOf(node) && chain !== partOf(node)) add(node, chain);
  });
  return names;
});

function chainOf(node: ts.Node, chains: Map<ts.Node, string>): string {
  const { parent } = node;
  const outer = chains.get(parent)!;
  const within = (name: string, chain = outer): string => (chain ? `${chain}.${name}` : name);
  if (ts.isParameter(node)) {
    const name = nameOf(node) ?? String(parametersOf(node.parent).indexOf(node) + 1);
    if (ts.isIndexSignatureDeclaration(parent)) return `${outer}(key)`;
    return ts.isParameterPropertyDeclaration(node, parent)
      ? within(name, chains.get(parent.parent))
      : `${outer}(${name})`;
  }
  if (ts.isFunctionLike(parent) && parent.type === node) return resultOf(parent, outer);
  if (ts.isConstructorDeclaration(node)) return within('constructor');
  if (ts.isIndexSignatureDeclaration(node)) return `${outer}[key]`;
  if (partOf(node)) return outer + partOf(node);
  const isNamed = isValueDeclaration(node) || ts.isFunctionLike(node) || ts.isDeclarationStatement(node);
  const name = isNamed || ts.isClassLike(node) ? nameOf(node) : undefined;
  if (name !== undefined) return within(name);
  if (ts.isFunctionLike(node) && isCall(parent)) return within(calleeOf(parent));
  return ts.isExportAssignment(node) || (ts.isSourceFile(parent) && (ts.isFunctionLike(node) || ts.isClassLike(node)))
    ? within('default')
    : outer;
}

const isValueDeclaration = (node: ts.Node): boolean =>
  ts.isParameter(node) ||
  ts.isPropertyDeclaration(node) ||
  ts.isPropertySignature(node) ||
  ((ts.isVariableDeclaration(node) || ts.isBindingElement(node) || ts.isPropertyAssignment(node)) &&
    nameOf(node) !== undefined);

const hasResult = (node: ts.Node): node is ts.SignatureDeclaration =>
  ts.isFunctionLike(node) && !ts.isConstructorDeclaration(node) && !ts.isSetAccessor(node);

const resultOf = (fn: ts.Node, chain: string): string =>
  ts.isGetAccessor(fn) || ts.isIndexSignatureDeclaration(fn) ? chain : `${chain}()`;

/** What a part of a type adds to the name of the whole. */
function partOf(node: ts.Node): string {
  const { parent } = node;
  if (ts.isArrayTypeNode(parent)) return '[]';
  if (ts.isTupleTypeNode(parent)) return `[${parent.elements.indexOf(node as ts.TypeNode)}]`;
  const index = (parent as ts.TypeReferenceNode).typeArguments?.indexOf(node as ts.TypeNode) ?? -1;
  return index < 0 ? '' : `<${index + 1}>`;
}

/** A callback goes by the function that it is given to. */
const calleeOf = ({ expression }: ts.CallExpression | ts.NewExpression): string =>
  textOf(lastNameOf(expression)) ?? 'callback';
