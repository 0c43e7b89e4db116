import { diagnose, type Diagnosis } from '../diagnose/diagnosis';
import { Stopwatch } from '../base/stopwatch';
import type { Compiler, CompilerError, Project, Solution, SolveOptions } from '../model/types';

/** Works out the edits that take one project to zero strict errors. It writes nothing. */
export async function solve(project: Project, compiler: Compiler, options: SolveOptions = {}): Promise<Solution> {
  const watch = new Stopwatch();
  const inScope = ({ file }: CompilerError): boolean => project.isInScope(file);
  options.onProgress?.({ stage: 'diagnose' });
  const diagnosis = diagnose(compiler);

  // With the flag on there is usually nothing to do, and then ts-morph need not load. Otherwise it loads meanwhile.
  const { guards, optionalCalls, nullish } = options.behaviour ?? {};
  if ((!project.staged || options.isFollowUp) && !guards && !optionalCalls && !nullish) {
    const { errors } = await diagnosis.done;
    if (options.isFollowUp ? !errors.some(inScope) : errors.length === 0)
      return untouched(project, await diagnosis.done, watch);
  }

  const { Rounds } = await import('../solve/rounds.js');
  const { allowingAssertions, changeBehaviour, surveyOptIn } = await import('../behaviour/index.js');
  const rounds = new Rounds(project, compiler, allowingAssertions(options), watch);
  const setting = { project, compiler, options, rounds };
  const settled = await rounds.run(diagnosis, async (plan) => {
    await options.whileVerifying?.(plan, project);
    surveyOptIn(plan, setting);
  });
  const { errors, loose } = await diagnosis.done;
  const { draft, errors: left, optIn } = await watch.wait('behaviour', changeBehaviour(settled, { ...setting, loose }));
  const { metadataWarnings } = await import('../toolchain/decorator-metadata.js');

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
    errorsOutOfScope: left.filter((error) => !inScope(error)),
    awaited: settled.awaited,
    compilesLoose: settled.compilesLoose,
    proven: [...settled.draft.files.keys()],
    warnings: [
      ...metadataWarnings(rounds.workspace.original, (file) => project.isInScope(file)),
      ...(await import('../toolchain/index.js')).reviewToolchain(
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

function untouched(project: Project, { errors, loose }: Diagnosis, watch: Stopwatch): Solution {
  return {
    fixes: [],
    files: new Map(),
    errorsBefore: [],
    looseErrors: loose.errors.filter(({ file }) => project.isInScope(file)),
    remaining: [],
    errorsOutOfScope: errors,
    awaited: [],
    compilesLoose: true,
    proven: [],
    warnings: [],
    timings: watch.timings,
  };
}
