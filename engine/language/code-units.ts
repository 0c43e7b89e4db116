// Names for the expressions of a file that outlast edits elsewhere, and edits to types and layout anywhere.
import { createHash } from 'node:crypto';
import { ts } from 'ts-morph';
import { groupBy } from '../base/group-by';
import { isAccess, isTransparent, nameOf } from './syntax';

/** A statement at the top of a file or a namespace, or a member of a class there. */
export interface CodeUnit {
  /** A hash of its JavaScript. Evidence files hold these, so the way to work it out must not change. */
  key: string;
  /** Its names, accesses, calls and `await`s, in the order of the text. */
  spots: ts.Node[];
}

export function unitsOf(file: ts.SourceFile): CodeUnit[] {
  const spelled = rootsIn(file.statements, '').map(([root, owner]) => {
    const unit = { words: [owner], spots: [] };
    spell(root, unit);
    return { text: unit.words.join(' '), spots: unit.spots };
  });
  // Equal units can be told apart by their order alone, which holds while there are as many.
  return [...groupBy(spelled, ({ text }) => text).values()].flatMap((twins) =>
    twins.map(({ text, spots }, index) => ({
      key: createHash('sha256').update(`${index}/${twins.length} ${text}`).digest('hex').slice(0, 12),
      spots,
    })),
  );
}

function rootsIn(nodes: readonly ts.Node[], owner: string): [root: ts.Node, owner: string][] {
  return nodes.flatMap((node): [ts.Node, string][] => {
    if (isErased(node) || ts.isImportDeclaration(node)) return [];
    const within = `${owner}.${nameOf(node) ?? ''}`;
    if (ts.isClassDeclaration(node)) return rootsIn(node.members, within);
    if (ts.isModuleDeclaration(node)) return rootsIn(node.body ? [node.body] : [], within);
    return ts.isModuleBlock(node) ? rootsIn(node.statements, owner) : [[node, owner]];
  });
}

function isErased(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return !(node as ts.FunctionLikeDeclaration).body;
  const { type, questionToken, exclamationToken } = node.parent as ts.PropertyDeclaration;
  const isMark = node === type || node === questionToken || node === exclamationToken;
  return isMark || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** The numbers of the kinds change from one compiler to the next. Of several names for one, the first is its own. */
const KIND_NAMES = new Map(
  Object.entries(ts.SyntaxKind)
    .reverse()
    .map(([name, kind]) => [kind, name]),
);

function spell(node: ts.Node, unit: { words: string[]; spots: ts.Node[] }): void {
  if (isErased(node)) return;
  if (isTransparent(node)) return spell(node.expression, unit);
  if (ts.isIdentifier(node) || isAccess(node) || ts.isCallExpression(node) || ts.isAwaitExpression(node))
    unit.spots.push(node);
  // To assert `{ a }`, it is written out as `{ a: a! }`.
  const isShorthand = ts.isShorthandPropertyAssignment(node);
  const { operator, typeArguments, typeParameters } = node as Partial<
    Pick<ts.PrefixUnaryExpression, 'operator'> & Record<'typeArguments' | 'typeParameters', unknown>
  >;
  const text = ts.isJsxText(node) ? node.text.replace(/\s+/g, '') : (node as Partial<ts.Identifier>).text;
  unit.words.push(KIND_NAMES.get(isShorthand ? ts.SyntaxKind.PropertyAssignment : node.kind)!);
  if (text !== undefined) unit.words.push(JSON.stringify(text));
  if (operator) unit.words.push(KIND_NAMES.get(operator)!);
  if (isShorthand) spell(node.name, unit);
  const spellOne = (child: ts.Node): void => spell(child, unit);
  ts.forEachChild(node, spellOne, (list) => {
    if (list !== typeArguments && list !== typeParameters) list.forEach(spellOne);
  });
  unit.words.push(';');
}
