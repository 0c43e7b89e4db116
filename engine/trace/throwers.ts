// Helpers that always throw. The compiler lets one end a path only where a written `never` says so.
import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { hasModifier, isFunctionLiteral, lastNameOf, returnsOf, symbolAt } from '../language/syntax';
import { signatureCalledBy } from './callee';
import { Narrowing } from './narrowing';

/** A function or method, or the constant or field that holds a function. */
export type Thrower = ts.FunctionDeclaration | ts.MethodDeclaration | ts.VariableDeclaration | ts.PropertyDeclaration;

const alwaysThrowsFor = memoized((checker: ts.TypeChecker) =>
  memoized((fn: ts.SignatureDeclaration): boolean => {
    const { body, asteriskToken } = fn as ts.FunctionLikeDeclaration;
    if (!body || !ts.isBlock(body) || asteriskToken || hasModifier(fn, ts.ModifierFlags.Async)) return false;
    return !new Narrowing(checker).reachesEndOf(fn) && returnsOf(fn).length === 0;
  }),
);

/** The function behind a call that is a statement, if it always throws. */
export function throwerCalledBy(call: ts.CallExpression, checker: ts.TypeChecker): ts.SignatureDeclaration | undefined {
  const fn = ts.isExpressionStatement(call.parent) && !ts.isOptionalChain(call) && signatureCalledBy(call, checker);
  return fn && (fn.type?.kind === ts.SyntaxKind.NeverKeyword || alwaysThrowsFor(checker)(fn)) ? fn : undefined;
}

export function isThrowing(statement: ts.Statement, checker: ts.TypeChecker): boolean {
  if (!ts.isExpressionStatement(statement)) return ts.isThrowStatement(statement);
  return ts.isCallExpression(statement.expression) && throwerCalledBy(statement.expression, checker) !== undefined;
}

/** Of these calls, the ones whose helper can be given a `never` that the compiler will heed there. */
export function unmarkedThrows(
  calls: ts.CallExpression[],
  checker: ts.TypeChecker,
  heirs: ReadonlyMap<ts.Node, ts.Node[]>,
  isEditable: (node: ts.Node) => boolean,
  options: ts.CompilerOptions,
): Map<ts.CallExpression, Thrower> {
  // A `break` or `return` after such a call would become an error.
  if (options.allowUnreachableCode === false) return new Map();
  return new Map(
    calls.flatMap((call) => {
      const fn = throwerCalledBy(call, checker)!;
      const holder = isFunctionLiteral(fn) ? fn.parent : fn;
      const isOpen = !fn.type && canTakeNever(holder) && isEditable(holder) && !heirs.has(holder);
      return isOpen && namesPlainly(call.expression, holder, checker) ? [[call, holder] as const] : [];
    }),
  );
}

function canTakeNever(node: ts.Node): node is Thrower {
  if (ts.isVariableDeclaration(node)) return !node.type && (node.parent.flags & ts.NodeFlags.Const) !== 0;
  if (ts.isPropertyDeclaration(node)) return !node.type;
  return (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && node.name !== undefined;
}

/** The compiler infers nothing while it follows control: each name on the way to the helper needs a written type. */
function namesPlainly(callee: ts.Expression, helper: ts.Node, checker: ts.TypeChecker): boolean {
  if (symbolAt(lastNameOf(callee), checker)?.valueDeclaration !== helper) return false;
  const { Class, ValueModule, Function } = ts.SymbolFlags;
  for (let link = callee; ts.isPropertyAccessExpression(link); link = link.expression) {
    const owner = link.expression;
    if (owner.kind === ts.SyntaxKind.ThisKeyword || owner.kind === ts.SyntaxKind.SuperKeyword) return true;
    const symbol = symbolAt(lastNameOf(owner), checker);
    const isTyped = (symbol?.valueDeclaration as ts.VariableDeclaration | undefined)?.type !== undefined;
    if (!isTyped && !((symbol?.flags ?? 0) & (Class | ValueModule | Function))) return false;
  }
  return true;
}
