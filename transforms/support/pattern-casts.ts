// A destructuring pattern has no place for a `!`, so what it takes apart is cast.
import { ts } from 'ts-morph';
import type { Site } from '../../engine/base/site';
import { nullsIn, UNDEFINED, valuesOf } from '../../engine/language/nulls';
import { isCall, quote, textOf } from '../../engine/language/syntax';
import { arrayOf, intersectionOf, plainType, typeText, unaliasedText } from '../../engine/language/type-text';
import type { Context } from '../transform';
import { castOf, isHollow, type Cast } from './cast';

const isPattern = (node: ts.Node): boolean => ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node);

/** The variable or parameter in whose pattern the node is. */
export function destructurerOf(node: ts.Node): ts.VariableDeclaration | ts.ParameterDeclaration | undefined {
  const holder = ts.findAncestor(node.parent, (it) => !ts.isBindingElement(it) && !isPattern(it));
  const isHolder = holder && (ts.isVariableDeclaration(holder) || ts.isParameter(holder));
  return isHolder && node.pos < holder.name.end ? holder : undefined;
}

/** The list whose elements a loop's variable, or the untyped parameter of `list.map(callback)`, takes in turn. */
function listTakenBy(holder: ts.Declaration, checker: ts.TypeChecker): ts.Expression | undefined {
  const { parent } = holder.parent;
  if (ts.isForOfStatement(parent)) return parent.expression;
  const isUntyped = ts.isParameter(holder) && !holder.type && ts.isCallExpression(parent);
  const list = isUntyped && ts.isPropertyAccessExpression(parent.expression) && parent.expression.expression;
  const type = list && !ts.isOptionalChain(parent) && checker.getTypeAtLocation(list).getNonNullableType();
  return type && checker.isArrayType(type) && type.getNumberIndexType() === checker.getTypeAtLocation(holder)
    ? list
    : undefined;
}

/** For an error inside `const { a: { b } } = value`, or the same in a loop's head or a list's callback. */
export function patternCastsFor(node: ts.Node, checker: ts.TypeChecker): Cast[] {
  const holder = destructurerOf(node);
  if (!holder) return [];
  const list = listTakenBy(holder, checker);
  const value = list ?? (ts.isParameter(holder) ? undefined : holder.initializer);
  const own = value && checker.getTypeAtLocation(value).getNonNullableType();
  const taken = list ? own?.getNumberIndexType() : own;
  const present = taken && presentIn(holder.name, taken, checker);
  const whole = present && typeText(taken, value!, checker);
  if (!whole) return [];
  const type = intersectionOf(whole, plainType(present));
  return castOf(
    value!,
    list ? arrayOf(type) : type,
    'medium',
    `Part of ${quote(value!)} is destructured with no test.`,
  );
}

/** Given as an argument, as a prop, or among options. */
const isCallback = ({ parent }: ts.Node): boolean =>
  isCall(parent) ||
  ts.isJsxExpression(parent) ||
  ts.isPropertyAssignment(parent) ||
  ts.isObjectLiteralExpression(parent);

/** Without `strictFunctionTypes`, a callback may say that it takes less than it is given. */
export function parameterTypeFor(
  node: ts.Node,
  { checker, options, siteOf }: Context,
): (Omit<Cast, 'expression'> & { site: Site }) | undefined {
  const parameter = destructurerOf(node);
  const isUntyped = parameter && ts.isParameter(parameter) && !parameter.type && isCallback(parameter.parent);
  if (!isUntyped || (options.strictFunctionTypes ?? options.strict)) return undefined;
  const given = checker.getTypeAtLocation(parameter);
  const present = presentIn(parameter.name, given, checker);
  const value = given.getNonNullableType();
  const whole =
    (present ?? nullsIn(given, checker)) &&
    (typeText(value, parameter, checker) ?? unaliasedText(value, parameter, checker));
  if (!whole || isHollow(whole)) return undefined;
  const type = present ? intersectionOf(whole, plainType(present)) : whole;
  const reason = `${quote(parameter.name)} takes apart what may be null, with no test.`;
  return { site: siteOf(parameter.name), type, reason, risk: 'medium' };
}

/** `{ a: object; b: { c: object } }`, for the members that may be null and that the pattern takes apart. */
export function presentIn(pattern: ts.BindingName, type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const elements = ts.isObjectBindingPattern(pattern) ? pattern.elements : [];
  const members = elements.flatMap(({ propertyName, name, initializer }) => {
    const member = propertyName && isPattern(name) && type.getNonNullableType().getProperty(textOf(propertyName) ?? '');
    if (!member) return [];
    const held = checker.getTypeOfSymbol(member);
    const isRefused = nullsIn(held, checker) & ~(initializer ? UNDEFINED : 0);
    const inner = presentIn(name, held, checker) ?? (isRefused ? anyValueFor(held) : undefined);
    return inner ? `${propertyName.getText()}: ${inner}` : [];
  });
  return members.length > 0 ? `{ ${members.join('; ')} }` : undefined;
}

/** Linters refuse `{}`, but a string is no `object`. */
const anyValueFor = (type: ts.Type): string =>
  valuesOf(type).every(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) ? 'object' : '{}';
