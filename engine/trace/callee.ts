import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { isPlaceholderValue, lastNameOf, overloadsOf, symbolAt, type Call } from '../language/syntax';

const signaturesFor = memoized((checker: ts.TypeChecker) => memoized((call: Call) => findSignature(call, checker)));

export const signatureCalledBy = (call: Call, checker: ts.TypeChecker): ts.SignatureDeclaration | undefined =>
  signaturesFor(checker)(call);

function findSignature(call: Call, checker: ts.TypeChecker): ts.SignatureDeclaration | undefined {
  const declaration = soleSignatureOf(call, checker) ?? checker.getResolvedSignature(call)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return undefined;
  return (!declaration.typeParameters && seededOverloadOf(call, declaration, checker)) || declaration;
}

/** With the flag on `reduce(step, null)` fits no overload, and the compiler names the first. Without it, it was generic. */
function seededOverloadOf(
  call: Call,
  named: ts.SignatureDeclaration,
  checker: ts.TypeChecker,
): ts.SignatureDeclaration | undefined {
  const index = call.arguments?.findIndex(isPlaceholderValue) ?? -1;
  const generic = (index < 0 ? [] : overloadsOf(named, checker)).find(({ typeParameters, parameters }) =>
    typeParameters?.some(({ name }) => name.text === parameters[index]?.type?.getText()),
  );
  const seed = generic && call.arguments![index];
  const taken = seed && checker.getResolvedSignature(call)?.getTypeParameterAtPosition(index);
  return taken && !checker.isTypeAssignableTo(checker.getTypeAtLocation(seed), taken) ? generic : undefined;
}

/** To resolve a call, the checker infers and compares every argument. With no overload to choose, that is waste. */
function soleSignatureOf(call: Call, checker: ts.TypeChecker): ts.SignatureDeclaration | undefined {
  const name = lastNameOf(call.expression);
  const symbol = ts.isCallExpression(call) && ts.isMemberName(name) ? symbolAt(name, checker) : undefined;
  // A member of a mapped type keeps the method's declaration, but has a type of its own, and is a property.
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method))) return undefined;
  const [declaration, overload] = symbol.declarations ?? [];
  const isSole = !overload && ts.isFunctionLike(declaration) && !(declaration.flags & ts.NodeFlags.JavaScriptFile);
  return isSole ? declaration : undefined;
}
