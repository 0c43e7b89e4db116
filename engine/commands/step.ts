import type { Directive } from '../../transforms/fix';
import { StrictifyError } from '../base/refusal';
import { without } from '../base/subset';
import type { ProjectCompiler } from '../compiler';
import type { LoadedProject } from '../compiler/open';
import { CODE } from '../language/codes';
import { Baseline } from '../model/baseline';
import { textsOf, toOriginal } from '../model/edits';
import type { Compiler, CompilerError, Project, Solution } from '../model/types';
import { realPath, shown } from '../project/paths';
import { Marks } from '../record/marks';
import { isExcused } from '../record/property-init';
import type { ProgressRecord } from '../record/record';
import { replaceableSuppressions } from '../record/settled';
import { underStrictPlugin, withPluginMarksRemoved } from './strict-plugin';
import { withUntouchableErrors } from './untouchable';

export type Solve = (project: Project, compiler: Compiler) => Promise<Solution>;

export interface StepRequest {
  record: ProgressRecord;
  /** The files to migrate now. */
  given: Set<string>;
  /** The files of earlier steps, which have to stay clean. */
  isMigrated: (file: string) => boolean;
  /** The flag has to stay off, for the sake of a project that inherits it. */
  isHeldBack: boolean;
  /** Whether the file may be compiled under other settings too, where its errors may be others. */
  hasOtherSettings: (file: string) => boolean;
  /** The files whose old suppressions this run has weighed already. It is added to. */
  reviewed: Set<string>;
  /** Whether the suppressions that are not marks of a step are weighed too. */
  weighsAll?: boolean;
}

export interface Step {
  /** With the scope of this step. */
  project: LoadedProject;
  solution: Solution;
  /** Nothing is left, and nothing holds the flag back. */
  isLast: boolean;
  /** More steps are to come. With the flag on already, that is so while other files have errors. */
  isUnderWay: boolean;
}

/** Migrates the given files of one project. With all of them given, that is the whole migration. */
export async function takeStep(loaded: LoadedProject, request: StepRequest, solve: Solve): Promise<Step> {
  const opened = underStrictPlugin({ ...loaded, hasOtherSettings: request.hasOtherSettings });
  const { record, given, reviewed } = request;
  const scope = new Set(opened.sourceFiles.filter((file) => given.has(file) || request.isMigrated(file)));
  const isPartial = scope.size < opened.sourceFiles.length;
  const syntaxErrors = opened.syntaxErrors.filter(({ file }) => scope.has(file));
  for (const { file } of syntaxErrors) scope.delete(file);
  const unreviewed = [...scope].filter((file) => !reviewed.has(file));
  const tidied = request.weighsAll ? unreviewed.filter((file) => given.has(file)) : [];
  const settled = await replaceableSuppressions(tidied, opened, opened.compiler);
  const marks = await Marks.find(unreviewed, opened.readFile, settled);
  for (const file of scope) reviewed.add(file);

  let excused: CompilerError[] = [];
  let { isHeldBack } = request;
  const withMasks = (texts: ReadonlyMap<string, string>): Map<string, string> => new Map([...marks.masked, ...texts]);
  function owedAmong(errors: CompilerError[], files?: string[]): CompilerError[] {
    const owed = errors.filter((error) => !isPartial || given.has(error.file) || !isExcused(error, record, opened));
    if (!files) excused = without(errors, owed);
    return owed;
  }
  const compiler: ProjectCompiler = {
    ...opened.compiler,
    changedOutput: (output) => opened.compiler.changedOutput({ ...output, texts: withMasks(output.texts) }),
    virtualFiles: (texts) => opened.compiler.virtualFiles(withMasks(texts)),
    async checkBothWays(check) {
      const errors = await opened.compiler.checkBothWays({ ...check, texts: withMasks(check.texts) });
      // With the flag on, it is no fault of a directive to be unused without it.
      const checked = errors.checked.filter(
        ({ code, file, start }) =>
          opened.staged ||
          code !== CODE.unusedDirective ||
          errors.strict.some((it) => it.file === file && it.start === start),
      );
      return { ...errors, checked, strict: owedAmong(errors.strict, check.files) };
    },
    // What a mark hides from the ordinary build is not an error that the project has.
    check: async (check) =>
      check.strict
        ? owedAmong(await opened.compiler.check({ ...check, texts: withMasks(check.texts) }), check.files)
        : opened.compiler.check(check),
  };
  const project: LoadedProject = {
    ...opened,
    syntaxErrors,
    isInScope: (file) => opened.sourcesBehind(file).some((source) => scope.has(source)),
    isGiven: (file) => given.has(file),
    isMasked: (file) => marks.masked.has(file),
    isHeldBack: () => isHeldBack || excused.length > 0,
  };
  const masked = { ...project, compiler, readFile: (file: string) => marks.masked.get(file) ?? opened.readFile(file) };
  const withAllErrors = (solved: Solution): Promise<Solution> =>
    withUntouchableErrors(masked, { ...solved, errorsOutOfScope: [...solved.errorsOutOfScope, ...excused] });
  const isCleanOutside = (it: Solution): boolean => it.errorsOutOfScope.length === 0 && !it.isCountPartial;
  const isDone = (it: Solution): boolean =>
    isCleanOutside(it) &&
    it.remaining.every((error) => marks.hides(error)) &&
    (it.awaited.length === 0 || !opened.staged) &&
    !isHeldBack;

  let solution = await withAllErrors(await solve(masked, compiler));
  // An error that nothing answers shows only at the end, and then the edits have to suit the flag-off build after all.
  const mayBreakLoose = !solution.compilesLoose && solution.fixes.length > 0;
  if (opened.staged && !isDone(solution) && mayBreakLoose && solution.finishAgain) {
    isHeldBack = true;
    solution = await withAllErrors(await solution.finishAgain());
  }

  const isLast = isDone(solution);
  const isUnderWay = opened.staged ? !isLast : !isCleanOutside(solution);
  // An expected error that does not come is an error itself.
  const directiveIn = (file: string): Directive =>
    isUnderWay || opened.hasOtherSettings?.(file) ? '@ts-ignore' : '@ts-expect-error';
  const restored = await withPluginMarksRemoved(marks.restore(solution, directiveIn), [...scope], loaded);
  refuseDivergentLinks(project, restored);
  return {
    project,
    solution: {
      ...restored,
      finishAgain: undefined,
      remaining: [...restored.remaining, ...(settled.length > 0 ? await errorsUncovered(restored, loaded) : [])],
      proven: await provenAmong(restored, solution, opened),
    },
    isLast,
    isUnderWay,
  };
}

/** The solver checked a suppression of its own wherever an old one stays, and an edit may have come between that and its line. */
async function errorsUncovered(solution: Solution, { compiler }: LoadedProject): Promise<Solution['remaining']> {
  const texts = textsOf(solution.files);
  const files = [...texts.keys()].filter((file) => /@ts-(ignore|expect-error)/.test(texts.get(file)!));
  const errors = files.length > 0 ? await compiler.check({ strict: true, texts, files }) : [];
  const inOriginal = errors.map((error) => toOriginal(error, solution.files));
  const why = 'An edit has come between this line and its suppression. Move the comment down.';
  return new Baseline([...solution.looseErrors, ...solution.remaining])
    .beyond(inOriginal)
    .map((it) => ({ ...it, why }));
}

/** The files that the solver has not proven differ from their originals by the marks of earlier steps alone. */
async function provenAmong({ files }: Solution, solved: Solution, { compiler }: LoadedProject): Promise<string[]> {
  const rest = [...files].filter(([file]) => !solved.files.has(file));
  const texts = new Map(rest.map(([file, { text }]) => [file, text]));
  const changed = rest.length > 0 ? await compiler.changedOutput({ texts, files: [...texts.keys()] }) : [];
  return [...solved.proven.filter((file) => files.has(file)), ...without([...texts.keys()], changed)];
}

function refuseDivergentLinks(project: LoadedProject, { files }: Solution): void {
  const textOf = (file: string): string | undefined => files.get(file)?.text ?? project.readFile(file);
  const firstName = new Map<string, string>();
  for (const file of project.sourceFiles) {
    const real = realPath(file);
    const first = firstName.get(real);
    if (first === undefined) firstName.set(real, file);
    else if (textOf(first) !== textOf(file)) {
      throw new StrictifyError(
        `${shown(project.cwd, first)} and ${shown(project.cwd, file)} are links to one file, and need different ` +
          'edits. Exclude one of them in tsconfig.json.',
      );
    }
  }
}
