import { ts } from 'ts-morph';
import { hasModifier } from './syntax';
import { hasRoomInSource } from './templates';

/**
 * Whether a `!` or a cast may go on the node. Each run compares the JavaScript and withdraws what changes it, so the
 * common case below is here only to save that round.
 */
export function isWrappable(node: ts.Node, checker: ts.TypeChecker, options: ts.CompilerOptions): boolean {
  if (!hasRoomInSource(node)) return false;
  let name = node;
  while (ts.isPropertyAccessExpression(name.parent) || ts.isQualifiedName(name.parent)) name = name.parent;
  const { parent } = name;
  if ((parent as ts.JsxOpeningElement).tagName === name || ts.isTypeQueryNode(parent)) return false;
  return !(isCallee(node) && isEmittedAsMember(node, checker, options));
}

const isCallee = ({ parent, pos }: ts.Node): boolean =>
  (ts.isCallExpression(parent) && parent.expression.pos === pos) ||
  (ts.isTaggedTemplateExpression(parent) && parent.tag.pos === pos);

/** In CommonJS an imported `run()` is emitted as `(0, module.run)()`, and `run!()` as `module.run()`, with a `this`. */
function isEmittedAsMember(node: ts.Node, checker: ts.TypeChecker, { module }: ts.CompilerOptions): boolean {
  const { ESNext, ES2015, Preserve, System } = ts.ModuleKind;
  const keepsModules =
    module === Preserve || module === System || (module !== undefined && module >= ES2015 && module <= ESNext);
  if (!ts.isIdentifier(node) || keepsModules || node.getSourceFile().impliedNodeFormat === ESNext) return false;
  const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0];
  if (!declaration) return false;
  const isExported = ts.isVariableDeclaration(declaration) && hasModifier(declaration, ts.ModifierFlags.Export);
  return (
    ts.isImportSpecifier(declaration) ||
    ts.isImportClause(declaration) ||
    (isExported && ts.isSourceFile(declaration.parent.parent.parent))
  );
}
