import { ts } from 'ts-morph';
import type { Site } from '../../../transforms/fix';
import { isCall } from '../../language/syntax';
import { descendants, isNullable, type MigratedCode } from './migrated-code';

export interface ExportChange {
  site: Site;
  name: string;
  before: string;
  after: string;
}

/** The transforms whose edits are to types, and so show in a declaration file. */
const TYPE_TRANSFORMS = new Set([
  'widen-type',
  'optional-property',
  'annotate-type',
  'narrow-type',
  'constrain-generic',
]);

/**
 * What a file's importers will see differently: declarations that were edited and, once the flag is on, those whose
 * inferred type now admits null.
 */
export function changedExports(code: MigratedCode, flagOn: boolean): ExportChange[] {
  return code.files.flatMap((file) => {
    const typeEdits = (code.plan.files.get(file.fileName)?.edits ?? [])
      .filter(({ fix }) => TYPE_TRANSFORMS.has(fix.transform))
      .map(({ edit }) => (edit.where === 'after' ? edit.end - 1 : edit.start))
      .map((position) => code.toMigrated(file.fileName, position));
    const declarations = visibleDeclarations(code, file);
    const edited = innermostHolders(declarations, typeEdits);

    return declarations.flatMap((node): ExportChange[] => {
      const inferred = flagOn ? inferredNullableType(code, node) : undefined;
      if (!edited.has(node) && !inferred) return [];
      const end = signatureEnd(node);
      const [before, after] = [code.originalText(node, end), file.text.slice(node.getStart(), end)].map(oneLine);
      const spell = (type: ts.Type): string => code.checker.typeToString(type, node);
      return [
        {
          site: code.siteOf(ts.getNameOfDeclaration(node) ?? node),
          name: qualifiedName(node),
          before: inferred ? `${before} /* inferred: ${spell(withoutNull(code, inferred))} */` : before,
          after: inferred ? `${after} /* inferred: ${spell(inferred)} */` : after,
        },
      ];
    });
  });
}

/** For each position, the innermost declaration whose signature holds it. Declarations come in text order. */
function innermostHolders(declarations: ts.Declaration[], positions: number[]): Set<ts.Declaration | undefined> {
  const holders = new Set<ts.Declaration | undefined>();
  const open: ts.Declaration[] = [];
  let next = 0;
  for (const position of positions.toSorted((a, b) => a - b)) {
    while (next < declarations.length && declarations[next].pos <= position) open.push(declarations[next++]);
    while (open.length > 0 && signatureEnd(open[open.length - 1]) <= position) open.pop();
    holders.add(open.at(-1));
  }
  return holders;
}

const oneLine = (text: string): string =>
  text
    .replace(/^\s*\/\/.*$|\/\*\*[^]*?\*\//gm, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?(=>|[=;,])? ?$/, '');

/** With the flag off, a bare `null` or `undefined` was inferred as `any`. */
function withoutNull(code: MigratedCode, type: ts.Type): ts.Type {
  const rest = type.getNonNullableType();
  return rest.flags & ts.TypeFlags.Never ? code.checker.getAnyType() : rest;
}

/** The file's exported declarations and their members that are not private. Everything in a script is global. */
function visibleDeclarations(code: MigratedCode, file: ts.SourceFile): ts.Declaration[] {
  const { checker } = code;
  const module = checker.getSymbolAtLocation(file);
  const exported = new Set<ts.Node>();
  module?.exports?.forEach((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) exported.add(declaration);
  });

  const isVisible = (node: ts.Node): boolean => {
    if (ts.isBlock(node) || (ts.isArrowFunction(node.parent) && node.parent.body === node)) return false;
    if (isCall(node)) return false;
    if (ts.isExpressionStatement(node) || ts.isIfStatement(node) || ts.isIterationStatement(node, false)) return false;
    if (!isDeclaration(node) && !ts.isModuleDeclaration(node)) return true;
    const flags = ts.getCombinedModifierFlags(node);
    const name = ts.getNameOfDeclaration(node);
    if (flags & ts.ModifierFlags.Private || (name && ts.isPrivateIdentifier(name))) return false;
    const owner = (ts.isVariableDeclaration(node) ? node.parent.parent : node).parent;
    const isMarked = (flags & ts.ModifierFlags.Export) !== 0;
    if (owner === file)
      return (
        !module ||
        isMarked ||
        exported.has(node) ||
        (ts.isModuleDeclaration(node) && flags === ts.ModifierFlags.Ambient)
      );
    return !ts.isModuleBlock(owner) || isMarked || !!ts.findAncestor(owner, isAmbientModule);
  };
  return descendants(file, isVisible).filter((node): node is ts.Declaration => isDeclaration(node) && isVisible(node));
}

const isAmbientModule = (node: ts.Node): boolean =>
  ts.isModuleDeclaration(node) &&
  (node.getSourceFile().isDeclarationFile || (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient) !== 0);

const isDeclaration = (node: ts.Node): node is ts.Declaration =>
  ts.isClassElement(node) ||
  ts.isTypeElement(node) ||
  ts.isVariableDeclaration(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isPropertyAssignment(node);

/** The function that a declaration is, or starts as. */
function functionOf(node: ts.Declaration): ts.SignatureDeclaration | undefined {
  if (ts.isFunctionLike(node)) return node;
  const value = ts.hasOnlyExpressionInitializer(node) ? node.initializer : undefined;
  return value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? value : undefined;
}

/** Where the part that importers see ends, and the body or the members begin. */
function signatureEnd(node: ts.Declaration): number {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return node.members.pos - 1;
  if ((ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) && node.type) return node.type.end;
  const signature = functionOf(node) as ts.FunctionLikeDeclaration | undefined;
  return signature?.body?.pos ?? node.end;
}

function inferredNullableType(code: MigratedCode, node: ts.Declaration): ts.Type | undefined {
  const isValue = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
  if (isValue && (node.type || !node.initializer)) return undefined;
  const signature = functionOf(node) as ts.FunctionLikeDeclaration | undefined;
  let type: ts.Type | undefined;
  if (signature?.body && !signature.type) type = code.checker.getSignatureFromDeclaration(signature)?.getReturnType();
  else if (isValue && !signature && ts.isMemberName(node.name)) type = code.checker.getTypeAtLocation(node.name);
  return type && isNullable(type) ? type : undefined;
}

function qualifiedName(declaration: ts.Declaration): string {
  const names: string[] = [];
  for (let node: ts.Node = declaration; !ts.isSourceFile(node); node = node.parent) {
    if (!isDeclaration(node) && !ts.isModuleDeclaration(node)) continue;
    const name = ts.isConstructorDeclaration(node) ? 'constructor' : ts.getNameOfDeclaration(node)?.getText();
    if (name) names.unshift(name);
  }
  return names.join('.') || 'default';
}
