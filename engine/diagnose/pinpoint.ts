import { ts } from 'ts-morph';
import type { Site } from '../base/site';
import { entryOf } from '../base/memoized';
import type { Draft } from '../draft/draft';
import { CODE, POSSIBLY_NULL_CODES } from '../language/codes';
import { isNever } from '../language/nulls';
import { isCall, siteOf } from '../language/syntax';
import { contains, type Range } from '../language/virtual-file';
import type { VirtualMap } from '../language/virtual-map';
import type { CompilerError } from '../model/types';
import type { VirtualFiles } from '../model/virtual-files';

/** The errors of the project's checker, where the bundled compiler would put them. */
export const pinpointed = (errors: CompilerError[], draft: Draft, files?: VirtualFiles): CompilerError[] =>
  atWholeLiterals(inTemplates(errors, draft, files), draft);

/** TypeScript 4 reports each part of a literal that is given as a `never`, as by `push` on a list that began as `[]`. */
function atWholeLiterals(errors: CompilerError[], draft: Draft): CompilerError[] {
  const reported = new Set<ts.Node>();
  return errors.flatMap((error) => {
    const isRefused = error.code === CODE.notAssignable && error.message.endsWith("to type 'never'.");
    const part = isRefused && draft.nodeAt(error);
    const literal = part && literalGivenAsNever(part.parent, draft.checker);
    if (!literal) return error;
    if (reported.has(literal)) return [];
    reported.add(literal);
    return { ...error, ...siteOf(literal), code: isCall(literal.parent) ? CODE.argumentMismatch : error.code };
  });
}

function literalGivenAsNever(node: ts.Node | undefined, checker: ts.TypeChecker): ts.Expression | undefined {
  if (node && ts.isObjectLiteralElement(node)) return literalGivenAsNever(node.parent, checker);
  if (!node || !(ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node))) return undefined;
  const expected = checker.getContextualType(node);
  return literalGivenAsNever(node.parent, checker) ?? (expected && isNever(expected) ? node : undefined);
}

/** In a template, a checker points at a name or a whole binding. The bundled compiler's error says which node is meant. */
function inTemplates(errors: CompilerError[], draft: Draft, files?: VirtualFiles): CompilerError[] {
  const bundled = new Map<string, Set<CompilerError>>();
  return errors.map((error) => {
    const { file, code, source } = error;
    const map = source && files?.mapOf(file);
    if (!map) return error;
    const unmatched = entryOf(bundled, file, () => new Set(draft.errorsIn(file)));
    const alike = [...unmatched].filter((other) => isAlike(code, other.code));
    const found =
      alike.find(({ start, end }) => start === error.start && end === error.end) ??
      alike.find((other) => isAbout(source, draft.toOriginal(other), map));
    if (found) unmatched.delete(found);
    return found ?? error;
  });
}

const isAlike = (a: number, b: number): boolean =>
  a === b || [a, b].every((code) => POSSIBLY_NULL_CODES.includes(code));

function isAbout(source: Site, range: Range, map: VirtualMap): boolean {
  const site = map.inTemplate(range);
  return site?.file === source.file && (contains(source, site) || contains(site, source)) && map.isReported(range);
}
