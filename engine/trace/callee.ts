import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { isCallable, valuesOf } from '../language/nulls';
import { isPlaceholderValue, lastNameOf, overloadsOf, parametersOf, symbolAt, type Call } from '../language/syntax';

const signaturesFor = memoized((checker: ts.TypeChecker) => memoized((call: Call) => findSignature(call, checker)));

export const signatureCalledBy = (call: Call, checker: ts.TypeChecker): ts.SignatureDeclaration | undefined =>
  signaturesFor(checker)(call);

function findSignature(call: Call, checker: ts.TypeChecker): ts.SignatureDeclaration | undefined {
  const declaration = soleSignatureOf(call, checker) ?? checker.getResolvedSignature(call)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return undefined;
  const seeded = !declaration.typeParameters && seededOverloadOf(call, declaration, checker);
  return seeded || (overloadByFormOf(call, declaration, checker) ?? declaration);
}

/**
 * Where a null keeps a call from fitting any overload, the compiler names the first. An event's name, or an object
 * where that one takes a function, tells which is meant.
 */
function overloadByFormOf(
  call: Call,
  named: ts.SignatureDeclaration,
  checker: ts.TypeChecker,
): ts.SignatureDeclaration | undefined {
  const [first] = call.arguments ?? [];
  if (!first || !(ts.isStringLiteralLike(first) || ts.isObjectLiteralExpression(first))) return undefined;
  const isRuledOut = (overload: ts.SignatureDeclaration): boolean => {
    const written = parametersOf(overload)[0]?.type;
    const types = written ? valuesOf(checker.getTypeFromTypeNode(written)) : [];
    return types.every((type) =>
      ts.isStringLiteralLike(first) ? type.isStringLiteral() && type.value !== first.text : isCallable(type),
    );
  };
  const overloads = overloadsOf(named, checker);
  return overloads.length > 1 && isRuledOut(named) ? overloads.find((it) => !isRuledOut(it)) : undefined;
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

export function takesListAt(signature: ts.SignatureDeclaration, index: number): boolean {
  const { type, dotDotDotToken } = parametersOf(signature)[index] ?? {};
  const list = type && ts.isTypeOperatorNode(type) ? type.type : type;
  return !!list && !dotDotDotToken && (ts.isArrayTypeNode(list) || ts.isTupleTypeNode(list));
}

/** Where the signature has its rest parameter, if an earlier overload takes a list there. Otherwise -1. */
export function listPositionOf(signature: ts.SignatureDeclaration, checker: ts.TypeChecker): number {
  const index = parametersOf(signature).findIndex((it) => it.dotDotDotToken);
  const overloads = index < 0 ? [] : overloadsOf(signature, checker);
  const earlier = overloads.slice(0, Math.max(0, overloads.indexOf(signature)));
  return earlier.some((overload) => takesListAt(overload, index)) ? index : -1;
}

const listTakersFor = memoized((checker: ts.TypeChecker) =>
  memoized((named: ts.SignatureDeclaration) =>
    overloadsOf(named, checker).some((it) => listPositionOf(it, checker) >= 0),
  ),
);

/** Whether the callee takes its values either as a list or one by one. */
export function takesListOrItems(call: Call, checker: ts.TypeChecker): boolean {
  const named = signatureCalledBy(call, checker);
  return named !== undefined && listTakersFor(checker)(named);
}
