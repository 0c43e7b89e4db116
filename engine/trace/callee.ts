import { ts } from 'ts-morph';
import { symbolAt, type Call } from '../language/syntax';

export function signatureCalledBy(call: Call, checker: ts.TypeChecker): ts.SignatureDeclaration | undefined {
  const declaration = soleSignatureOf(call, checker) ?? checker.getResolvedSignature(call)?.declaration;
  return declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
}

/** To resolve a call, the checker infers and compares every argument. With no overload to choose, that is waste. */
function soleSignatureOf(call: Call, checker: ts.TypeChecker): ts.SignatureDeclaration | undefined {
  const name = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
  const symbol = ts.isCallExpression(call) && ts.isMemberName(name) ? symbolAt(name, checker) : undefined;
  // A member of a mapped type keeps the method's declaration, but has a type of its own, and is a property.
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method))) return undefined;
  const [declaration, overload] = symbol.declarations ?? [];
  const isSole = !overload && ts.isFunctionLike(declaration) && !(declaration.flags & ts.NodeFlags.JavaScriptFile);
  return isSole ? declaration : undefined;
}
