// A library of schemas maps `{ id: z.string() }` to the type `{ id: string }`, whose member keeps that declaration.
import { ts } from 'ts-morph';
import { initializerOf, isAccess } from '../language/syntax';

/** Where a schema names the type of its values: in Standard Schema, Zod 3, Yup and io-ts. */
const OUTPUTS = ['~standard', '_output', '__outputType', '_A'];

/** Whether a literal's member holds a schema. No type that is written there would say what its values can be. */
export function holdsSchema(member: ts.Node, checker: ts.TypeChecker): boolean {
  const value = ts.isObjectLiteralElement(member) && initializerOf(member);
  if (!value || !(ts.isCallExpression(value) || ts.isIdentifier(value) || isAccess(value))) return false;
  const type = checker.getTypeAtLocation(member);
  return (type.flags & ts.TypeFlags.Object) !== 0 && OUTPUTS.some((name) => type.getProperty(name));
}
