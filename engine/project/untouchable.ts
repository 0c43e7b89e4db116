import { Baseline } from '../diagnose/baseline';
import type { CompilerError, Solution } from '../types';
import type { LoadedProject } from './load';

const SYNTAX = 'The file has a syntax error, so it was left alone. Mend it, and run strictify again.';
const FOREIGN =
  'The flag causes this error in a dependency or in build output, which strictify never edits. ' +
  'Update or rebuild it; for a .d.ts file, "skipLibCheck" does too.';

/** Adds the errors that no edit can answer, so that a run which leaves them neither passes nor turns the flag on. */
export async function withUntouchableErrors(project: LoadedProject, solution: Solution): Promise<Solution> {
  // The solver took the broken files to be out of scope, but they are under the user's paths.
  const inBroken = await causedByFlag(
    project,
    solution,
    project.syntaxErrors.map(({ file }) => file),
  );
  const errorsOutOfScope = Math.max(0, solution.errorsOutOfScope - inBroken.length);
  const foreign = errorsOutOfScope > 0 ? [] : await causedByFlag(project, solution, checkedForeignFiles(project));
  const errors = [
    ...project.syntaxErrors.map((error) => ({ ...error, why: SYNTAX })),
    ...foreign.map((error) => ({ ...error, why: FOREIGN })),
  ];
  return {
    ...solution,
    errorsOutOfScope,
    errorsBefore: [...solution.errorsBefore, ...errors],
    remaining: [...solution.remaining, ...errors],
  };
}

function checkedForeignFiles({ foreignFiles, options }: LoadedProject): string[] {
  return foreignFiles.filter(
    (file) => !file.endsWith('.json') && !(options.skipLibCheck && /\.d\.[cm]?ts$/.test(file)),
  );
}

/** The strict errors that files with no edits have after the migration, beyond their loose ones. */
async function causedByFlag(
  { compiler }: LoadedProject,
  solution: Solution,
  files: string[],
): Promise<CompilerError[]> {
  if (files.length === 0) return [];
  const texts = new Map([...solution.files].map(([file, { text }]) => [file, text]));
  const strict = await compiler.check({ strict: true, texts, files });
  if (strict.length === 0) return [];
  const failing = [...new Set(strict.map((error) => error.file))];
  return new Baseline(await compiler.check({ strict: false, texts: new Map(), files: failing })).beyond(strict);
}
