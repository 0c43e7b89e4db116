import type { ProjectCompiler } from '../compiler';
import { isClean } from '../project/changes';
import type { LoadedProject } from '../project/load';
import { withUntouchableErrors } from '../project/untouchable';
import { solve } from '../solve';
import type { Solution, SolveOptions } from '../types';
import { Marks } from './marks';
import { isExcused } from './property-init';
import type { ProgressRecord } from './record';

export interface StepRequest {
  record: ProgressRecord;
  /** The files to migrate now. */
  given: Set<string>;
  /** The files of earlier steps, which have to stay clean. */
  isMigrated(file: string): boolean;
  /** The flag has to stay off, for the sake of a project that inherits it. */
  isHeldBack: boolean;
  /** Whether the file may be compiled under other settings too, where its errors may be others. */
  hasOtherSettings(file: string): boolean;
  /** The files whose old suppressions this run has weighed already. It is added to. */
  reviewed: Set<string>;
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
export async function takeStep(opened: LoadedProject, request: StepRequest, options: SolveOptions): Promise<Step> {
  const { record, given, reviewed } = request;
  const scope = new Set(opened.sourceFiles.filter((file) => given.has(file) || request.isMigrated(file)));
  const isPartial = scope.size < opened.sourceFiles.length;
  const syntaxErrors = opened.syntaxErrors.filter(({ file }) => scope.has(file));
  for (const { file } of syntaxErrors) scope.delete(file);
  const marks = await Marks.find(
    [...scope].filter((file) => !reviewed.has(file)),
    opened.readFile,
  );
  for (const file of scope) reviewed.add(file);

  let excused = 0;
  const compiler: ProjectCompiler = {
    ...opened.compiler,
    async check(check) {
      // What a mark hides from the ordinary build is not an error that the project has.
      if (!check.strict) return opened.compiler.check(check);
      const errors = await opened.compiler.check({ ...check, texts: new Map([...marks.masked, ...check.texts]) });
      const owed = errors.filter((error) => !isPartial || given.has(error.file) || !isExcused(error, record, opened));
      if (!check.files) excused = errors.length - owed.length;
      return owed;
    },
  };
  const project: LoadedProject = {
    ...opened,
    syntaxErrors,
    isInScope: (file) => scope.has(file),
    isGiven: (file) => given.has(file),
    isHeldBack: () => request.isHeldBack || excused > 0,
  };
  const masked = { ...project, compiler, readFile: (file: string) => marks.masked.get(file) ?? opened.readFile(file) };
  const solved = await solve(masked, compiler, options);
  const solution = await withUntouchableErrors(masked, {
    ...solved,
    errorsOutOfScope: solved.errorsOutOfScope + excused,
  });

  const remaining = solution.remaining.filter((error) => !marks.hides(error));
  const awaitsLaterStep = solution.fixes.some(({ text }) => text === '@ts-ignore');
  const isLast = isClean({ ...solution, remaining }) && !request.isHeldBack && !awaitsLaterStep;
  const isUnderWay = opened.configured.strictNullChecks ? solution.errorsOutOfScope > 0 : !isLast;
  // An expected error that does not come is an error itself.
  const restored = marks.restore(solution, (file) =>
    isUnderWay || request.hasOtherSettings(file) ? '@ts-ignore' : '@ts-expect-error',
  );
  return { project, solution: restored, isLast, isUnderWay };
}
