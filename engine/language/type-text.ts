import { ts } from 'ts-morph';
import type { TypeText } from '../base/site';
import { importsFor } from './needed-imports';
import { spell, type Nulls } from './nulls';
import { hasModifier } from './syntax';

/** Nobody would merge a longer one. */
const MAX_LENGTH = 160;
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** None when the type is too long, or names something that cannot be reached from there. */
export function typeText(type: ts.Type, at: ts.Node, checker: ts.TypeChecker): TypeText | undefined {
  const isThis = type.isTypeParameter() && (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class;
  if (isThis && !isInInstanceOf(type.symbol, at)) return typeText(type.getConstraint()!, at, checker);
  const mark = quoteMarkOf(at.getSourceFile());
  const format = FORMAT | (mark === "'" ? ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType : 0);
  // With truncation on, a huge type is cheap to rule out.
  if (checker.typeToString(type, at, format & ~ts.TypeFormatFlags.NoTruncation).length > MAX_LENGTH) return undefined;
  let node: ts.Node | undefined = checker.typeToTypeNode(type, at, format);
  let text = checker.typeToString(type, at, format).replace(/; \}/g, ' }');
  if (node && ts.isTypeReferenceNode(node) && hasDefaultArguments(type, checker)) {
    [node, text] = [ts.factory.createTypeReferenceNode(node.typeName), text.slice(0, text.indexOf('<'))];
  }
  const imports =
    node && text.length <= MAX_LENGTH && !text.includes('import(') ? importsFor(node, at, checker) : undefined;
  return imports && { text, imports };
}

/** Elsewhere the type `this` is an error, or means another class. */
function isInInstanceOf({ valueDeclaration }: ts.Symbol, at: ts.Node): boolean {
  const member = ts.findAncestor(at, ts.isClassElement);
  return member !== undefined && member.parent === valueDeclaration && !hasModifier(member, ts.ModifierFlags.Static);
}

export function quoteMarkOf(file: ts.SourceFile): string {
  return (
    file.statements.find(ts.isImportDeclaration)?.moduleSpecifier.getText()[0] ??
    /=\s*(['"])/.exec(file.text)?.[1] ??
    "'"
  );
}

function hasDefaultArguments(type: ts.Type, checker: ts.TypeChecker): boolean {
  const parameters = !type.aliasSymbol && (type as ts.TypeReference).target?.typeParameters;
  if (!parameters || !parameters.length) return false;
  const given = checker.getTypeArguments(type as ts.TypeReference);
  return parameters.every((parameter, index) => parameter.getDefault() === given[index]);
}

export const plainType = (text: string): TypeText => ({ text, imports: [] });

export function orNulls(type: TypeText, nulls: Nulls): TypeText {
  return nulls && !/^(any|unknown)$/.test(type.text) ? unionOf([type, plainType(spell(nulls))]) : type;
}

export function unionOf(members: TypeText[]): TypeText {
  const texts = [...new Set(members.map(({ text }) => text))];
  const bracketed = texts.map((text) => (texts.length > 1 && isLoose(parseType(text)) ? `(${text})` : text));
  return { text: bracketed.join(' | '), imports: members.flatMap(({ imports }) => imports) };
}

export function intersectionOf(whole: TypeText, part: TypeText): TypeText {
  const node = parseType(whole.text);
  const left = isLoose(node) || ts.isUnionTypeNode(node) ? `(${whole.text})` : whole.text;
  return { text: `${left} & ${part.text}`, imports: [...whole.imports, ...part.imports] };
}

export function arrayOf({ text, imports }: TypeText): TypeText {
  const node = parseType(text);
  const needsBrackets =
    isLoose(node) || ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node) || ts.isTypeOperatorNode(node);
  return { text: needsBrackets ? `(${text})[]` : `${text}[]`, imports };
}

const isLoose = (node: ts.Node): boolean =>
  ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node) || ts.isConditionalTypeNode(node);

function parseType(text: string): ts.TypeNode {
  const [alias] = ts.createSourceFile('type.ts', `type T = ${text}`, ts.ScriptTarget.Latest).statements;
  return (alias as ts.TypeAliasDeclaration).type;
}
