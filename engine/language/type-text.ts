import { ts } from 'ts-morph';
import type { TypeText } from '../base/site';
import { importsFor } from './needed-imports';
import { spell, valuesOf, type Nulls } from './nulls';
import { dottedPathOf, hasModifier, withoutParens } from './syntax';

/** Nobody would merge a longer one. */
const MAX_LENGTH = 160;
const MAX_SPELLED = 3;
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** None when the type is too long, or names something that cannot be reached from there. */
export function typeText(type: ts.Type, at: ts.Node, checker: ts.TypeChecker): TypeText | undefined {
  const isThis = type.isTypeParameter() && (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class;
  if (isThis && !isInInstanceOf(type.symbol, at)) return typeText(type.getConstraint()!, at, checker);
  const alias = aliasFor(type, at, checker);
  return alias ? plainType(alias) : printed(type, at, checker, FORMAT);
}

/** What an alias stands for, where its own name cannot be reached. */
export const unaliasedText = (type: ts.Type, at: ts.Node, checker: ts.TypeChecker): TypeText | undefined =>
  printed(type, at, checker, FORMAT | ts.TypeFormatFlags.InTypeAlias);

function printed(type: ts.Type, at: ts.Node, checker: ts.TypeChecker, flags: number): TypeText | undefined {
  const mark = quoteMarkOf(at.getSourceFile());
  const format = flags | (mark === "'" ? ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType : 0);
  // With truncation on, a huge type is cheap to rule out.
  if (checker.typeToString(type, at, format & ~ts.TypeFormatFlags.NoTruncation).length > MAX_LENGTH) return undefined;
  let node: ts.Node | undefined = checker.typeToTypeNode(type, at, format);
  let text = checker.typeToString(type, at, format).replace(/; \}/g, ' }');
  const needed = neededArgumentsOf(type, checker);
  if (node && ts.isTypeReferenceNode(node) && needed < (node.typeArguments?.length ?? 0)) {
    const last = (parseType(text) as ts.TypeReferenceNode).typeArguments?.[needed - 1];
    text = last ? `${text.slice(0, last.end - ALIAS.length)}>` : text.slice(0, text.indexOf('<'));
    node = ts.factory.createTypeReferenceNode(node.typeName, node.typeArguments!.slice(0, needed));
  }
  const imports =
    node && text.length <= MAX_LENGTH && !text.includes('import(') ? importsFor(node, at, checker) : undefined;
  return imports && { text, imports };
}

/** The compiler spells out `type User = z.infer<typeof schema>`, and forgets the name. This finds one in scope. */
function aliasFor(type: ts.Type, at: ts.Node, checker: ts.TypeChecker): string | undefined {
  if (type.aliasSymbol || !((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped)) return undefined;
  for (let scope: ts.Node | undefined = at; scope; scope = scope.parent) {
    const names = ((scope as ts.Block).statements ?? []).flatMap((statement) => {
      if (ts.isTypeAliasDeclaration(statement)) return statement.name;
      const imported = ts.isImportDeclaration(statement) && statement.importClause?.namedBindings;
      return imported && ts.isNamedImports(imported) ? imported.elements.map(({ name }) => name) : [];
    });
    const found = names.find(({ text }) => {
      const symbol = checker.resolveName(text, at, ts.SymbolFlags.Type, false);
      return symbol && checker.getDeclaredTypeOfSymbol(symbol) === type;
    });
    if (found) return found.text;
  }
  return undefined;
}

/** Names a value's type by the value: `typeof props`, or `ReturnType<typeof load>` for a call. */
export function typeQueryFor(value: ts.Expression, checker: ts.TypeChecker): TypeText | undefined {
  const isResult = ts.isCallExpression(value);
  const named = isResult ? value.expression : value;
  const path = ts.isOptionalChain(value) ? undefined : dottedPathOf(named, withoutParens);
  if (path === undefined) return undefined;
  if (!isResult) return plainType(`typeof ${path}`);
  const [signature, overload] = checker.getTypeAtLocation(named).getCallSignatures();
  const isSame = signature && !overload && signature.getReturnType() === checker.getTypeAtLocation(value);
  return isSame ? plainType(`ReturnType<typeof ${path}>`) : undefined;
}

/** The value's own type. One that has no name is taken from the value, so that it follows the declaration. */
export function shortTypeOf(
  value: ts.Expression,
  checker: ts.TypeChecker,
  type = checker.getTypeAtLocation(value),
): TypeText | undefined {
  const spelled = typeText(type, value, checker);
  return spelled && !spelled.text.startsWith('{') ? spelled : (typeQueryFor(value, checker) ?? spelled);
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

/** How many type arguments are left without the last ones that are defaults, as the second of `Ref<T, T>` is. */
function neededArgumentsOf(type: ts.Type, checker: ts.TypeChecker): number {
  const parameters = !type.aliasSymbol && (type as ts.TypeReference).target?.localTypeParameters;
  if (!parameters || (type as ts.TypeReference).target.outerTypeParameters) return Infinity;
  const given = checker.getTypeArguments(type as ts.TypeReference);
  const defaults = parameters.map((it) => it.getDefault()).map((it) => given[parameters.indexOf(it!)] ?? it);
  return defaults.findLastIndex((fallback, index) => fallback !== given[index]) + 1;
}

/** The type less its nulls. Of a `T`, the checker would make `NonNullable<T>`, which no longer takes a `T`. */
export function presentTypeOf(type: ts.Type): ts.Type {
  const [only, other] = valuesOf(type);
  return only && !other && only.flags & ts.TypeFlags.TypeVariable ? only : type.getNonNullableType();
}

/** A wide union such as `ReactNode` keeps its nulls, since it has no name without them. */
export function withoutNulls(type: ts.Type): ts.Type {
  const value = presentTypeOf(type);
  return type.aliasSymbol && !value.aliasSymbol && valuesOf(value).length > MAX_SPELLED ? type : value;
}

export const plainType = (text: string): TypeText => ({ text, imports: [] });

/** A type that a package exports, with the import that it needs there. */
export function libraryType(name: string, module: string, at: ts.Node, checker: ts.TypeChecker): TypeText {
  const isKnown = checker.resolveName(name, at, ts.SymbolFlags.Type | ts.SymbolFlags.Alias, false);
  // A new import needs an old one to stand beside.
  if (isKnown || at.getSourceFile().statements.some(ts.isImportDeclaration))
    return { text: name, imports: isKnown ? [] : [{ name, module }] };
  return plainType(`import('${module}').${name}`);
}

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

/** `{ a: A; b: B }`, from members that are spelled `a: A`. */
export const literalOf = (members: TypeText[]): TypeText => ({
  text: `{ ${members.map(({ text }) => text).join('; ')} }`,
  imports: members.flatMap(({ imports }) => imports),
});

export function arrayOf({ text, imports }: TypeText): TypeText {
  const node = parseType(text);
  const needsBrackets =
    isLoose(node) || ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node) || ts.isTypeOperatorNode(node);
  return { text: needsBrackets ? `(${text})[]` : `${text}[]`, imports };
}

const isLoose = (node: ts.Node): boolean =>
  ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node) || ts.isConditionalTypeNode(node);

const ALIAS = 'type T = ';

function parseType(text: string): ts.TypeNode {
  const [alias] = ts.createSourceFile('type.ts', ALIAS + text, ts.ScriptTarget.Latest).statements;
  return (alias as ts.TypeAliasDeclaration).type;
}
