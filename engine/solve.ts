import { diagnose, type Diagnosis } from './diagnose/strict-errors';
import { Stopwatch } from './stopwatch';
import type { Compiler, CompilerError, Project, Solution, SolveOptions } from './types';

/** Works out the edits that take one project to zero strict errors. It writes nothing. */
export async function solve(project: Project, compiler: Compiler, options: SolveOptions = {}): Promise<Solution> {
  const watch = new Stopwatch();
  const inScope = ({ file }: CompilerError): boolean => project.isInScope(file);
  options.onProgress?.({ stage: 'diagnose' });
  const diagnosis = diagnose(compiler);

  // With the flag on there is usually nothing to do, and then ts-morph need not load. Otherwise it loads meanwhile.
  const { guards, optionalCalls, nullish } = options.behaviour ?? {};
  if (!project.staged && !guards && !optionalCalls && !nullish && !(await diagnosis.done).errors.length) {
    return untouched(project, await diagnosis.done, watch);
  }

  const { Rounds } = await import('./rounds.js');
  const { allowingAssertions, changeBehaviour, surveyOptIn } = await import('./behaviour/index.js');
  const rounds = new Rounds(project, compiler, allowingAssertions(options), watch);
  const setting = { project, compiler, options, rounds };
  const settled = await rounds.run(diagnosis, async (plan) => {
    await options.whileVerifying?.(plan, project);
    surveyOptIn(plan, setting);
  });
  const { errors, loose } = await diagnosis.done;
  const { draft, errors: left, optIn } = await watch.wait('behaviour', changeBehaviour(settled, { ...setting, loose }));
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
    warnings: [
      ...metadataWarnings(rounds.workspace.original, (file) => project.isInScope(file)),
      ...(await import('./toolchain/index.js')).reviewToolchain(
        project,
        rounds.workspace.original,
        draft,
        settled.typesOnly,
      ),
    ],
    optIn,
    typesOnly: settled.typesOnly,
    timings: watch.timings,
  };
}

function untouched(project: Project, { loose }: Diagnosis, watch: Stopwatch): Solution {
  return {
    fixes: [],
    files: new Map(),
    errorsBefore: [],
    looseErrors: loose.errors.filter(({ file }) => project.isInScope(file)),
    remaining: [],
    errorsOutOfScope: 0,
    warnings: [],
    timings: watch.timings,
  };
}
