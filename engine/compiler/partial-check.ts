// Checks some statements of a file. It serves to save time, and never has the last word.
import type { ts } from 'ts-morph';
import { STATEMENT_CODES, UNUSED_CODES } from '../language/codes';
import { contains, type Range } from '../language/virtual-file';
import type { CompilerError } from '../model/types';
import { isAtLeast } from '../project/packages';
import type { TypeScript } from './api';

/** Since 5.6 the compiler takes the nodes to check, for editors. Its typings leave that out. */
type CheckNodes = (file: ts.SourceFile, cancellation: undefined, nodes: ts.Node[]) => readonly ts.Diagnostic[];

export const isOfStatement = ({ code }: CompilerError): boolean => STATEMENT_CODES.includes(code);

/**
 * The errors of the statements around the given ones, or of the file if one can have its cause outside its statement.
 * Before 5.6, the program then takes the whole file for checked.
 */
export function diagnosticsAround(
  api: TypeScript,
  program: ts.Program,
  file: ts.SourceFile,
  errors: CompilerError[],
): readonly ts.Diagnostic[] {
  const scopeOf = (error: CompilerError): ts.Node => (isOfStatement(error) ? statementAround(api, file, error) : file);
  const all = [...new Set(errors.map(scopeOf))];
  if (all.includes(file)) return program.getSemanticDiagnostics(file);
  const statements: ts.Node[] = [];
  for (const node of all.sort((a, b) => a.pos - b.pos || b.end - a.end))
    if (node.pos >= (statements.at(-1)?.end ?? 0)) statements.push(node);
  const found = isAtLeast(api.version, 5, 6)
    ? (program.getSemanticDiagnostics as CheckNodes)(file, undefined, statements)
    : program.getSemanticDiagnostics(
        new Proxy(file, {
          get: (real, key): unknown => (key === 'statements' ? statements : Reflect.get(real, key)),
        }),
      );
  return found.filter(
    ({ code, start = 0 }) =>
      !UNUSED_CODES.includes(code) && statements.some(({ pos, end }) => pos <= start && start < end),
  );
}

/** The innermost statement or class member that can be checked alone, or else the file. */
function statementAround(api: TypeScript, file: ts.SourceFile, range: Range): ts.Node {
  let statement: ts.Node = file;
  const covering = (node: ts.Node): ts.Node | undefined =>
    contains({ start: node.pos, end: node.end }, range) ? node : undefined;
  for (let parent: ts.Node = file, node; (node = parent.forEachChild(covering)); parent = node) {
    const isListed = 'statements' in parent && (parent.statements as ts.Node[]).includes(node);
    if (isListed || (api.isClassDeclaration(parent) && api.isClassElement(node))) statement = node;
    // A callback or a literal's method has the types that the expression around it gives.
    const isFunction = api.isArrowFunction(node) || api.isFunctionExpression(node);
    const isNamed = api.isVariableDeclaration(parent) || api.isPropertyDeclaration(parent);
    if ((isFunction && !isNamed) || api.isObjectLiteralExpression(node) || api.isClassExpression(node)) break;
  }
  return statement;
}
