import path from 'node:path';
import { ts } from 'ts-morph';
import type { TypeImport } from '../base/site';
import { walk } from './syntax';

/** The imports that make every name in a printed type mean the right thing at a node; none if no imports can. */
export function importsFor(type: ts.Node, at: ts.Node, checker: ts.TypeChecker): TypeImport[] | undefined {
  const declared = new Set<string>();
  const names: ts.Identifier[] = [];
  walk(type, (node) => {
    if (ts.isTypeParameterDeclaration(node)) declared.add(node.name.text);
    let name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
    while (name && ts.isQualifiedName(name)) name = name.left;
    if (name) names.push(name);
  });

  const imports: TypeImport[] = [];
  for (const name of names.filter(({ text }) => !declared.has(text))) {
    // The printer leaves on each name the symbol that it stands for.
    const { symbol } = name as { symbol?: ts.Symbol };
    const meaning = symbol ? originOf(symbol, checker).flags : ts.SymbolFlags.Type;
    const visible = checker.resolveName(name.text, at, meaning | ts.SymbolFlags.Alias, false);
    if (visible && (!symbol || isSame(visible, symbol, checker))) continue;
    const isFree = !checker.resolveName(name.text, at, ts.SymbolFlags.All, false);
    const needed = symbol && isFree && importOf(symbol, name.text, at.getSourceFile(), checker);
    if (!needed) return undefined;
    imports.push(needed);
  }
  return imports;
}

const originOf = (symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : checker.getExportSymbolOfSymbol(symbol);

const isSame = (a: ts.Symbol, b: ts.Symbol, checker: ts.TypeChecker): boolean =>
  originOf(a, checker).declarations?.[0] === originOf(b, checker).declarations?.[0];

/** From a module that the file imports already, or else from the project's file that declares it. */
function importOf(
  symbol: ts.Symbol,
  name: string,
  file: ts.SourceFile,
  checker: ts.TypeChecker,
): TypeImport | undefined {
  const from = (module: ts.Symbol | undefined, specifier: string): TypeImport[] =>
    [name, 'default'].flatMap((exported) => {
      const offered = module && checker.tryGetMemberInModuleExports(exported, module);
      return offered && isSame(offered, symbol, checker)
        ? { name: exported === name ? name : `default as ${name}`, module: specifier }
        : [];
    });
  const specifiers = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier as ts.StringLiteral);
  const [known] = specifiers.flatMap((specifier) => from(checker.getSymbolAtLocation(specifier), specifier.text));
  const home = originOf(symbol, checker).declarations?.[0].getSourceFile();
  // A path into a package is not something that its users may rely on.
  if (known || !home || !specifiers.length || home.fileName.includes('/node_modules/')) return known;
  return from(checker.getSymbolAtLocation(home), relativeSpecifier(file, home, specifiers))[0];
}

function relativeSpecifier(file: ts.SourceFile, target: ts.SourceFile, specifiers: ts.StringLiteral[]): string {
  const relative = path.posix.relative(path.posix.dirname(file.fileName), target.fileName);
  const prefixed = relative.startsWith('../') ? relative : `./${relative}`;
  const hasOwnEndings = specifiers.some(({ text }) => /(?<!\.d)\.[cm]?tsx?$/.test(text) && /^[.~#]|^@\//.test(text));
  if (hasOwnEndings && !target.isDeclarationFile) return prefixed;
  const needsExtension =
    hasOwnEndings ||
    /\.[cm]ts$/.test(relative) ||
    file.impliedNodeFormat === ts.ModuleKind.ESNext ||
    specifiers.some(({ text }) => /^\..*\.[cm]?jsx?$/.test(text));
  return needsExtension
    ? prefixed.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')
    : prefixed.replace(/(\/index)?(\.d)?\.tsx?$/, '');
}
