import type { ts } from 'ts-morph';
import type { TypeScript } from './api';

/** Whether two scripts have one syntax tree, apart from layout, idle brackets and `{ x }` against `{ x: x }`. */
export function isSameJavaScript(api: TypeScript, a: string, b: string): boolean {
  return a === b || tokensOf(api, a) === tokensOf(api, b);
}

function tokensOf(api: TypeScript, text: string): string {
  const tokens: (string | number)[] = [];
  const visit = (node: ts.Node): void => {
    // Brackets end an optional chain, which the flags below show.
    if (api.isParenthesizedExpression(node)) return visit(node.expression);
    const isShorthand = api.isShorthandPropertyAssignment(node) && !node.objectAssignmentInitializer;
    const { text = '', operator = 0 } = node as { text?: string; operator?: number };
    const flags = node.flags & (api.NodeFlags.OptionalChain | api.NodeFlags.BlockScoped);
    tokens.push(isShorthand ? api.SyntaxKind.PropertyAssignment : node.kind, flags, operator, JSON.stringify(text));
    if (isShorthand) visit(node.name);
    node.forEachChild(visit);
    tokens.push(')');
  };
  api.createSourceFile('output.js', text, api.ScriptTarget.Latest).forEachChild(visit);
  return tokens.join(' ');
}
