import path from 'node:path';
import { ts } from 'ts-morph';
import type { TypeImport } from '../fix';
import { spell, type Nulls } from './nulls';
import { walk } from './syntax';

/** A type as source text that is valid at some node. */
export interface TypeText {
  text: string;
  imports: TypeImport[];
}

/** Nobody would merge a longer one. */
const MAX_LENGTH = 160;
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const INLINE_IMPORT = /import\(["']([^"']+)["'](?:, \{[^)]*\})?\)\.([\w$]+)/g;

/** None when the type is too long, or names something that cannot be reached from there. */
export function typeText(type: ts.Type, at: ts.Node, checker: ts.TypeChecker): TypeText | undefined {
  const file = at.getSourceFile();
  const imported = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier as ts.StringLiteral);
  const mark = imported[0]?.getText()[0] ?? (/'[^'\n]*'/.test(file.text) && !/"[^"\n]*"/.test(file.text) ? "'" : '"');
  const quotes = mark === "'" ? ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType : 0;
  const imports: TypeImport[] = [];
  let isReachable = true;
  const text = checker
    .typeToString(type, at, FORMAT | quotes)
    .replace(INLINE_IMPORT, (_, target: string, name: string) => {
      const module = specifierFor(target, name, file, imported, checker);
      if (!module) isReachable = false;
      const isTaken =
        checker.resolveName(name, at, ts.SymbolFlags.All, false) ??
        imports.find((i) => i.name === name && i.module !== module);
      if (!module || !imported.length || isTaken || name === 'default')
        return `import(${mark}${module}${mark}).${name}`;
      if (!imports.some((other) => other.name === name)) imports.push({ name, module });
      return name;
    })
    .replace(/; \}/g, ' }');
  return isReachable && text.length <= MAX_LENGTH && namesResolve(text, at, imports, checker)
    ? { text, imports }
    : undefined;
}

export function orNulls({ text, imports }: TypeText, nulls: Nulls): TypeText {
  return nulls && text !== 'any'
    ? unionOf([
        { text, imports },
        { text: spell(nulls), imports: [] },
      ])
    : { text, imports };
}

export function unionOf(members: TypeText[]): TypeText {
  const texts = [...new Set(members.map(({ text }) => text))];
  const bracketed = texts.map((text) => (texts.length > 1 && isLoose(parseType(text)) ? `(${text})` : text));
  return { text: bracketed.join(' | '), imports: members.flatMap(({ imports }) => imports) };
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

function namesResolve(text: string, at: ts.Node, imports: TypeImport[], checker: ts.TypeChecker): boolean {
  const known = new Set(imports.map(({ name }) => name));
  const named: string[] = [];
  walk(parseType(text), (node) => {
    if (ts.isTypeParameterDeclaration(node)) known.add(node.name.text);
    let name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
    while (name && ts.isQualifiedName(name)) name = name.left;
    if (name) named.push(name.text);
  });
  return named.every((name) => known.has(name) || checker.resolveName(name, at, ts.SymbolFlags.All, false));
}

/** How the file would import a name that the compiler printed with the path of its module. */
function specifierFor(
  target: string,
  name: string,
  file: ts.SourceFile,
  imported: ts.StringLiteral[],
  checker: ts.TypeChecker,
): string | undefined {
  const isAbsolute = path.isAbsolute(target);
  const packaged = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(target)?.[1];
  const offering = imported.find((specifier) => {
    const module = checker.getSymbolAtLocation(specifier);
    const exported = module && checker.tryGetMemberInModuleExports(name, module);
    const origin = exported && (exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported);
    return origin?.declarations?.some(
      (declaration) => !isAbsolute || declaration.getSourceFile().fileName.startsWith(`${target}.`),
    );
  });
  if (offering) return offering.text;
  // A path into a package is not something that its users may rely on.
  if (packaged) return undefined;
  if (!isAbsolute) return target;
  const relative = path.posix.relative(path.posix.dirname(file.fileName), target);
  const extension =
    imported.map(({ text }) => /^\..*(\.[cm]?js)$/.exec(text)?.[1]).find(Boolean) ??
    (file.impliedNodeFormat === ts.ModuleKind.ESNext ? '.js' : '');
  return `${relative.startsWith('../') ? '' : './'}${extension ? relative : relative.replace(/\/index$/, '')}${extension}`;
}
