// Of a call that fits no overload, the checker infers the type arguments for one alone. These are the plain cases.
import { ts } from 'ts-morph';
import { valuesOf } from '../language/nulls';
import { isFunctionLiteral, type Call } from '../language/syntax';

export function takesTypeArgumentsOf({ typeArguments }: Call, { declaration }: ts.Signature): boolean {
  if (!typeArguments || !declaration || ts.isConstructorDeclaration(declaration)) return true;
  const parameters = ts.getEffectiveTypeParameterDeclarations(declaration);
  const required = parameters.filter((it) => !it.default).length;
  return typeArguments.length >= required && typeArguments.length <= parameters.length;
}

export interface Binding {
  parameter: ts.Type;
  type: ts.Type;
  /** The function or class that takes the type, as a component does in `createElement(Row, props)`. */
  taker: ts.Expression;
}

export function bindingIn(
  values: readonly ts.Expression[],
  signature: ts.Signature,
  checker: ts.TypeChecker,
): Binding | undefined {
  const [taker] = values;
  if (!signature.typeParameters || values.length < 2 || isFunctionLiteral(taker)) return undefined;
  const firstTakenBy = (type: ts.Type, kind: ts.SignatureKind): ts.Type | undefined => {
    const first = checker.getSignaturesOfType(type, kind).at(-1)?.parameters[0];
    return first && checker.getTypeOfSymbol(first);
  };
  for (const declared of valuesOf(signature.getTypeParameterAtPosition(0))) {
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const [parameter, type] = [declared, checker.getTypeAtLocation(taker)].map((it) => firstTakenBy(it, kind));
      if (parameter && type && signature.typeParameters.includes(parameter)) return { parameter, type, taker };
    }
  }
  return undefined;
}

/** Whether the declared type is the bound parameter, with at most other types and nulls added to it. */
export function asksFor(declared: ts.Type, { parameter }: Binding): boolean {
  const [only, other] = valuesOf(declared);
  return !!only && !other && (only.isIntersection() ? only.types : [only]).includes(parameter);
}
