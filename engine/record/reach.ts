// What the compiler makes of a record's lists, and what else it needs to compile them.
import path from 'node:path';
import type { ts } from 'ts-morph';
import { filesListed, type Lists } from '../../gate/record';
import { loadBundledApi } from '../compiler/api';
import { asExtraExtensions, isComponentFile, READABLE_EXTENSIONS } from '../frameworks/known';
import { isDeclarationFile, realPath } from '../project/paths';
import { readText } from '../project/read';

/** Whether a config in this folder, with these lists, names a file. */
export function listedBy(folder: string, lists: Lists): (file: string) => boolean {
  const files = filesListed(loadBundledApi().ts, folder, lists, asExtraExtensions(READABLE_EXTENSIONS));
  // The compiler lists a linked folder under one of its names only.
  const listed = new Set(files.map(realPath));
  return (file) => listed.has(realPath(file));
}

const REACHES_OUT = /\bdeclare\s+(global|module)\b|<reference\s|^import\s*['"]/m;
const LOOKS_LIKE_MODULE = /^(import|export)\s/m;
const COMMON_JS = /\brequire\(|\bexports\b/;

/** The files of a project that others depend on without importing them. */
export function filesWithGlobals(configPath: string, sourceFiles: string[]): string[] {
  const ts = loadBundledApi().ts;
  const config: unknown = ts.readConfigFile(configPath, readText).config;
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, path.dirname(configPath), undefined, configPath);
  const rootNames = [...new Set([...parsed.fileNames, ...sourceFiles])].filter((file) => {
    const text = readText(file) ?? '';
    if (file.endsWith('.json') || isComponentFile(file) || (/\.[cm]?jsx?$/.test(file) && COMMON_JS.test(text)))
      return false;
    return isDeclarationFile(file) || REACHES_OUT.test(text) || !LOOKS_LIKE_MODULE.test(text);
  });
  if (rootNames.length === 0) return [];
  // Whether a file without imports is a module depends on the settings, which only a program applies.
  const options = { ...parsed.options, noLib: true, noResolve: true, types: [] };
  const program = ts.createProgram({ rootNames, options });
  return rootNames.filter((name) => {
    const file = program.getSourceFile(name);
    return file && declaresGlobals(ts, file);
  });
}

function declaresGlobals(compiler: typeof ts, file: ts.SourceFile): boolean {
  const { statements, typeReferenceDirectives, libReferenceDirectives } = file;
  if (typeReferenceDirectives.length + libReferenceDirectives.length > 0) return true;
  if (!compiler.isExternalModule(file)) {
    return file.isDeclarationFile || statements.some((node) => !compiler.isExpressionStatement(node));
  }
  const isAugmentation = (node: ts.Node): boolean =>
    compiler.isModuleDeclaration(node) &&
    (compiler.isStringLiteral(node.name) || (node.flags & compiler.NodeFlags.GlobalAugmentation) !== 0);
  if (statements.some((node) => isAugmentation(node) || compiler.isNamespaceExportDeclaration(node))) return true;
  // `import 'reflect-metadata'` brings globals too. An entry point that has it would bring the whole project along.
  const imports = statements.filter(compiler.isImportDeclaration);
  const isOfPackage = ({ moduleSpecifier }: ts.ImportDeclaration): boolean =>
    !(moduleSpecifier as ts.StringLiteral).text.startsWith('.');
  return imports.length > 0 && imports.every((node) => !node.importClause && isOfPackage(node));
}
