import type { Fix } from '../../transforms/fix';
import { removeSuppression } from '../../transforms/remove-suppression';
import type { Outcome, Trial } from './trial';

/** Fixes for the project's own `@ts-expect-error` comments that the flag, or an edit, has left with no error to expect. */
export function removalsOfUnused({ draft, errors }: Outcome, { project, allows }: Trial): Fix[] {
  const { name, codes } = removeSuppression;
  return errors
    .filter(({ code, file }) => codes?.includes(code) && project.isInScope(file) && allows(name))
    .map((error) => draft.toOriginal(error))
    .filter(({ file, start }) => !draft.fixes.some(({ site }) => site.file === file && site.start === start))
    .map(({ file, start, end, code }): Fix => {
      const fix = { transform: name, code, site: { file, start, end }, risk: 'low' as const, chain: [] };
      const gone = 'With the flag on, the error that this comment expects is gone';
      return project.hasOtherSettings?.(file)
        ? { ...fix, reason: `${gone}, but another config may still see it.`, directive: '@ts-ignore' }
        : { ...fix, reason: `${gone}.` };
    });
}
