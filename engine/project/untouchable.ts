import type { CompilerError, Solution } from '../types';
import type { LoadedProject } from './load';

const SYNTAX = 'The file has a syntax error, so it was left alone. Mend it, and run strictify again.';
const FOREIGN =
  'The flag causes this error in a dependency or in build output, which strictify never edits. ' +
  'Update or rebuild it; for a .d.ts file, "skipLibCheck" does too.';

/** Adds the errors that no edit can answer, so that a run which leaves them neither passes nor turns the flag on. */
export async function withUntouchableErrors(project: LoadedProject, solution: Solution): Promise<Solution> {
  const errors = [
    ...project.syntaxErrors.map((error) => ({ ...error, why: SYNTAX })),
    ...(await foreignErrors(project, solution)).map((error) => ({ ...error, why: FOREIGN })),
  ];
  return {
    ...solution,
    errorsBefore: [...solution.errorsBefore, ...errors],
    remaining: [...solution.remaining, ...errors],
  };
}

async function foreignErrors(
  { compiler, foreignFiles, options }: LoadedProject,
  solution: Solution,
): Promise<CompilerError[]> {
  const files = foreignFiles.filter(
    (file) => !file.endsWith('.json') && !(options.skipLibCheck && /\.d\.[cm]?ts$/.test(file)),
  );
  if (files.length === 0 || solution.errorsOutOfScope > 0) return [];
  const texts = new Map([...solution.files].map(([file, { text }]) => [file, text]));
  const strict = await compiler.check({ strict: true, texts, files });
  if (strict.length === 0) return [];
  const failing = [...new Set(strict.map((error) => error.file))];
  const keyOf = ({ file, start }: CompilerError): string => `${file}:${start}`;
  const loose = new Set((await compiler.check({ strict: false, texts: new Map(), files: failing })).map(keyOf));
  return strict.filter((error) => !loose.has(keyOf(error)));
}
