import { ts } from 'ts-morph';
import { bare, isAssignmentOperator, walk } from '../language/syntax';

const treated = new WeakSet<ts.SourceFile>();

/**
 * Before 5.4, a closure sees the declared type of every `let` and of every parameter that is assigned. Since then it
 * keeps their narrowing after the last assignment. This marks them as assigned until the end of the file, which makes
 * the bundled checker see what the older one does. It must run after binding and before checking.
 */
export function narrowAsBefore54(file: ts.SourceFile): void {
  if (treated.has(file)) return;
  treated.add(file);
  const neverSettles = (declaration?: ts.Node): void => {
    const symbol = (declaration as { symbol?: { lastAssignmentPos?: number } } | undefined)?.symbol;
    if (symbol) symbol.lastAssignmentPos = -Number.MAX_VALUE;
  };
  walk(file, (node) => {
    const isVariable = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    if (isVariable && ts.getCombinedNodeFlags(node) & ts.NodeFlags.Let) neverSettles(node);
    const target = ts.isBinaryExpression(node) && isAssignmentOperator(node.operatorToken.kind) && bare(node.left);
    if (!target || !ts.isIdentifier(target)) return !ts.isTypeNode(node);
    for (let owner = node.parent; owner; owner = owner.parent) {
      const local = (owner as { locals?: ts.SymbolTable }).locals?.get(target.escapedText)?.valueDeclaration;
      if (!local) continue;
      if (ts.findAncestor(local, (part) => (ts.isFunctionLike(part) ? 'quit' : ts.isParameter(part))))
        neverSettles(local);
      break;
    }
    return true;
  });
}
