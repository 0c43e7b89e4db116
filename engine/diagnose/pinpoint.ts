import type { Site } from '../base/site';
import { entryOf } from '../base/memoized';
import type { Draft } from '../draft/draft';
import { POSSIBLY_NULL_CODES } from '../language/codes';
import { contains, type Range } from '../language/virtual-file';
import type { VirtualMap } from '../language/virtual-map';
import type { CompilerError } from '../model/types';
import type { VirtualFiles } from '../model/virtual-files';

/** In a template, a checker points at a name or a whole binding. The bundled compiler's error says which node is meant. */
export function pinpointed(errors: CompilerError[], draft: Draft, files?: VirtualFiles): CompilerError[] {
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
