import { Baseline } from './diagnose/baseline';
import { Stopwatch } from './stopwatch';
import type { Compiler, CompilerError, Project, Solution, SolveOptions } from './types';

/** Works out the edits that take one project to zero strict errors. It writes nothing. */
export async function solve(project: Project, compiler: Compiler, options: SolveOptions = {}): Promise<Solution> {
  const watch = new Stopwatch();
  const inScope = ({ file }: CompilerError): boolean => project.isInScope(file);
  options.onProgress?.({ stage: 'diagnose' });
  const diagnosis = diagnose(compiler);
  // Handled where it is awaited, which may be after it has failed.
  diagnosis.catch(() => {});

  const { Rounds } = await import('./rounds.js');
  const { allowingAssertions, changeBehaviour } = await import('./behaviour/index.js');
  const rounds = new Rounds(project, compiler, allowingAssertions(options), watch);
  const settled = await rounds.run(diagnosis);
  const { errors, loose } = await diagnosis;
  const setting = { project, compiler, options, loose, rounds };
  const { draft, errors: left, optIn } = await watch.wait('behaviour', changeBehaviour(settled, setting));
  const { metadataWarnings } = await import('./warnings.js');

  const why =
    options.allows?.('expect-error') === false
      ? 'No transform that was selected answers it.'
      : 'No edit or comment can silence it.';
  return {
    fixes: draft.fixes,
    files: draft.files,
    errorsBefore: errors.filter(inScope),
    looseErrors: loose.errors.filter(inScope),
    remaining: left.filter(inScope).map((error) => ({ ...draft.toOriginal(error), why })),
    errorsOutOfScope: left.filter((error) => !inScope(error)).length,
    warnings: metadataWarnings(rounds.workspace.original, (file) => project.isInScope(file)),
    originalProgram: () => rounds.workspace.original,
    optIn,
    typesOnly: { fixes: settled.draft.fixes, files: settled.draft.files },
    migratedProgram: () => settled.draft.program,
    timings: watch.timings,
  };
}

/** The strict errors, less those that the project has with the flag off. */
async function diagnose(compiler: Compiler): Promise<{ errors: CompilerError[]; loose: Baseline }> {
  const texts = new Map<string, string>();
  const strict = await compiler.check({ strict: true, texts });
  const files = [...new Set(strict.map(({ file }) => file))];
  const loose = new Baseline(files.length ? await compiler.check({ strict: false, texts, files }) : []);
  return { errors: loose.beyond(strict), loose };
}
