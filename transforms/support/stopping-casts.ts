import { ts } from 'ts-morph';
import type { TypeText } from '../../engine/base/site';
import { isPrimitive, valuesOf, type Nulls } from '../../engine/language/nulls';
import { isCall, type Call } from '../../engine/language/syntax';
import { lacksCasts } from '../../engine/language/templates';
import { orNulls, plainType, typeText } from '../../engine/language/type-text';
import type { Decision } from '../transform';

/** A longer type would bury the value. */
const MAX_REPEATED = 40;

/** The type to cast to where a null is stopped, if a `!` would not do. */
export function stoppingTypeFor(
  { expression, harmless }: Extract<Decision, { kind: 'stop' }>,
  checker: ts.TypeChecker,
): TypeText | undefined {
  if (lacksCasts(expression)) return undefined;
  if (isExhausted(expression, checker)) return plainType('never');
  return harmless ? keepingTypeFor(expression, harmless, checker) : openTypeFor(expression, checker);
}

/** A `!` would deny the harmless null too. A type with parts is not repeated, since an edit may yet widen those. */
function keepingTypeFor(expression: ts.Expression, harmless: Nulls, checker: ts.TypeChecker): TypeText | undefined {
  const own = checker.getTypeAtLocation(expression);
  const values = valuesOf(own);
  const isPlain = values.length > 0 && values.every((it) => isPrimitive(it) || it.isClassOrInterface());
  const type = isPlain ? typeText(own.getNonNullableType(), expression, checker) : undefined;
  return type && type.text.length <= MAX_REPEATED && type.imports.length === 0 ? orNulls(type, harmless) : undefined;
}

/** What is left for `assertNever` when every case is handled. A `!` would give it back its whole type. */
function isExhausted(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  const { parent } = expression;
  const signature = isCall(parent) ? checker.getResolvedSignature(parent) : undefined;
  const holder =
    signature?.parameters[(parent as Call).arguments?.indexOf(expression) ?? -1]?.valueDeclaration ?? parent;
  return (holder as ts.VariableDeclaration).type?.kind === ts.SyntaxKind.NeverKeyword;
}

/** The `T` that a `T | undefined` is handed on as. `T` may admit null itself, so a `!` would claim more than is needed. */
function openTypeFor(expression: ts.Expression, checker: ts.TypeChecker): TypeText | undefined {
  const [type, other] = valuesOf(checker.getTypeAtLocation(expression));
  if (!type?.isTypeParameter() || other || type.getConstraint() || !isCall(expression.parent)) return undefined;
  return checker.getContextualType(expression) === type ? typeText(type, expression, checker) : undefined;
}
