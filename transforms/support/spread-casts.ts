// With the flag on, the compiler refuses a member that a later spread is sure to replace.
import { ts } from 'ts-morph';
import { isOptional, valuesOf } from '../../engine/language/nulls';
import { nameOf, quote } from '../../engine/language/syntax';
import { quoteMarkOf, shortTypeOf } from '../../engine/language/type-text';
import { castOf, mapText, type Cast } from './cast';

/** For an error at the `page` of `{ page: 1, ...options }`, or at such an attribute. */
export function spreadCastsFor(node: ts.Node, checker: ts.TypeChecker): Cast[] {
  const member = ts.findAncestor(node, (it) => ts.isObjectLiteralElement(it) || ts.isJsxAttribute(it));
  const owner = member?.parent as ts.ObjectLiteralExpression | undefined;
  if (!owner) return [];
  const written = owner.properties.map(nameOf);
  const context = checker.getContextualType(owner);
  // A type parameter that is inferred from the literal asks for nothing.
  const expected = context?.symbol?.valueDeclaration === owner ? undefined : context;
  const isNeeded = ({ name }: ts.Symbol): boolean => {
    const wanted = expected && valuesOf(expected).map((type) => type.getProperty(name));
    return !written.includes(name) && !!wanted?.length && wanted.every((it) => it && !isOptional(it));
  };
  return owner.properties.flatMap((spread, position) => {
    const value = spread.pos > node.pos && (spread as ts.SpreadAssignment).expression;
    const type = value && checker.getTypeAtLocation(value);
    if (!type || !type.getProperty(nameOf(member!) ?? '')) return [];
    const own = shortTypeOf(value, checker);
    const certain = type.getProperties().filter((it) => !isOptional(it));
    // `Omit` keeps nothing but the index signature of a type that has one.
    if (!certain.some(isNeeded) || type.getStringIndexType()) {
      const reason = `${quote(value)} overrides a default, so its members may be missing.`;
      return castOf(
        value,
        mapText(own, (text) => `Partial<${text}>`),
        'low',
        reason,
      );
    }
    const mark = quoteMarkOf(node.getSourceFile());
    const keys = certain
      .filter(({ name }) => written.slice(0, position).includes(name))
      .map(({ name }) => mark + name + mark)
      .join(' | ');
    const reason = `${quote(value)} overrides the ${keys} before it, and its other members are needed.`;
    return castOf(
      value,
      mapText(own, (text) => `Omit<${text}, ${keys}>`),
      'medium',
      reason,
    );
  });
}
