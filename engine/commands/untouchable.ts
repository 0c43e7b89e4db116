import { listOf } from '../base/refusal';
import type { LoadedProject } from '../compiler/open';
import { Baseline } from '../model/baseline';
import { textsOf } from '../model/edits';
import type { CompilerError, Solution, Warning } from '../model/types';
import { packageHolding } from '../project/packages';
import { isDeclarationFile, shown } from '../project/paths';

const SYNTAX = 'The file has a syntax error, so it was left alone. Mend it, and run strictify again.';
const FOREIGN =
  'The flag causes this error in a dependency or in build output, which strictify never edits. ' +
  'Update or rebuild it; for a .d.ts file, "skipLibCheck" does too.';

const SHIPPED_SOURCE =
  'This dependency ships TypeScript sources, which the compiler checks with your flags and strictify never edits. ' +
  'Update it to a version that passes, or map it to declaration files with "paths".';

const IGNORED =
  'git ignores this file, so it is taken to be generated, and is never edited. ' +
  'Have its generator write code for strictNullChecks, or `// @ts-nocheck` at its top, and run strictify again.';

const FROZEN =
  'The settings freeze this file, so it is never edited. Mend it by hand or through its generator, ' +
  'or take it out of "frozen", and run strictify again.';

/** Adds the errors that no edit can answer, so that a run which leaves them neither passes nor turns the flag on. */
export async function withUntouchableErrors(project: LoadedProject, solution: Solution): Promise<Solution> {
  const { syntaxErrors, ignoredFiles, frozenFiles } = project;
  const whyLeft = (file: string): string => {
    if (frozenFiles.includes(file)) return FROZEN;
    if (ignoredFiles.includes(file)) return IGNORED;
    return packageHolding(shown(project.cwd, file)) && !isDeclarationFile(file) ? SHIPPED_SOURCE : FOREIGN;
  };
  // The solver took the broken files to be out of scope, but they are under the user's paths.
  const errorsOutOfScope = solution.errorsOutOfScope.filter(({ file }) => syntaxErrors.every((it) => it.file !== file));
  const foreign =
    errorsOutOfScope.length > 0 ? [] : await causedByFlag(project, solution, checkedForeignFiles(project));
  const errors = [
    ...syntaxErrors.map((error) => ({ ...error, why: SYNTAX })),
    ...foreign.map((error) => ({ ...error, why: whyLeft(error.file) })),
  ];
  return {
    ...solution,
    errorsOutOfScope,
    errorsBefore: [...solution.errorsBefore, ...errors],
    remaining: [...solution.remaining, ...errors],
    warnings: [...solution.warnings, ...(solution.fixes.length > 0 ? ignoredWarnings(project) : [])],
  };
}

/** A type in such a file cannot be widened, so the null that is stored in it is asserted. */
function ignoredWarnings({ ignoredFiles, readFile, cwd }: LoadedProject): Warning[] {
  const declaring = ignoredFiles.filter((file) =>
    /\b(class|const|function|interface|let|type) /.test(readFile(file) ?? ''),
  );
  if (declaring.length === 0) return [];
  const names = listOf(declaring.map((file) => shown(cwd, file)));
  const cure = 'If a type there should admit null, change what it is generated from.';
  return [
    { message: `git ignores these files, so they are taken to be generated, and are never edited:${names}\n${cure}` },
  ];
}

function checkedForeignFiles({ foreignFiles, options }: LoadedProject): string[] {
  return foreignFiles.filter((file) => !file.endsWith('.json') && !(options.skipLibCheck && isDeclarationFile(file)));
}

/** The strict errors that files with no edits have after the migration, beyond their loose ones. */
async function causedByFlag(
  { compiler }: LoadedProject,
  solution: Solution,
  files: string[],
): Promise<CompilerError[]> {
  if (files.length === 0) return [];
  const texts = textsOf(solution.files);
  const strict = await compiler.check({ strict: true, texts, files });
  if (strict.length === 0) return [];
  const failing = [...new Set(strict.map((error) => error.file))];
  return new Baseline(await compiler.check({ strict: false, texts: new Map(), files: failing })).beyond(strict);
}
