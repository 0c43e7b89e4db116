import { expectError } from '../../transforms/expect-error';
import type { Fix } from '../../transforms/fix';
import { lineStart } from '../../transforms/support/comments';
import { keyOf } from '../base/site';
import { isSuppressible } from '../language/codes';
import { staysOff, type Outcome, type Trial } from './trial';

const MAX_ROUNDS = 4;

/** Marks each line in scope that still has an error. */
export async function suppress({ draft, errors }: Outcome, trial: Trial): Promise<Outcome> {
  const { project } = trial;
  // While the ordinary build has the flag off, an expected error that it does not see would break it.
  const isOff = staysOff(errors, trial);
  const unsuppressible = new Set<string>();
  for (let round = 0; round < MAX_ROUNDS && trial.allows(expectError.name); round++) {
    const lines = new Map<string, Fix>();
    for (const error of errors.filter((error) => project.isInScope(error.file) && isSuppressible(error.code))) {
      const { file, start, end, code, message } = draft.toOriginal(error);
      const line = `${file}:${lineStart(draft.texts.get(file) ?? project.readFile(file)!, error.start)}`;
      if (unsuppressible.has(keyOf({ file, start, end }))) continue;
      if (lines.has(line) && lines.get(line)!.site.start <= start) continue;
      const reason = `No edit to the types answers this error: ${message.split('\n')[0].slice(0, 240)}`;
      const fix: Fix = {
        transform: expectError.name,
        code,
        site: { file, start, end },
        reason,
        risk: 'high',
        chain: [],
        directive: isOff || project.hasOtherSettings?.(file) ? '@ts-ignore' : '@ts-expect-error',
      };
      // An error of a template can also stand in a plain file, where a comment does nothing about it.
      const isBeyondReach = error.inTemplate && !project.virtual?.mapOf(file)?.inTemplate(fix.site);
      if (!isBeyondReach && trial.canWrite(fix)) lines.set(line, fix);
    }
    if (!lines.size) break;
    const files = [...new Set([...lines.values()].map(({ site }) => site.file))];
    const next = await trial.verify(trial.draftOf([...draft.fixes, ...lines.values()]), files);
    const standing = new Set(next.errors.map((error) => keyOf(next.draft.toOriginal(error))));
    const idle = [...lines.values()].filter(({ site }) => standing.has(keyOf(site)));
    // A comment can change what the lines around it mean.
    const unwanted = [...idle, ...(await trial.proof.commentsAtFault(next.draft, draft))];
    for (const { site } of unwanted) unsuppressible.add(keyOf(site));
    if (unwanted.length > 0) continue;
    const left = [...errors.filter(({ file }) => !files.includes(file)), ...next.errors];
    if (left.length >= errors.length) break;
    [draft, errors] = [next.draft, left];
  }
  return { draft, errors };
}
