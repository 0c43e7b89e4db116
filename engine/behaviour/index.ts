import type { ts } from 'ts-morph';
import { nonNullAssertion } from '../../transforms/non-null-assertion';
import { memoized } from '../base/memoized';
import { StrictifyError } from '../base/refusal';
import type { Draft } from '../draft/draft';
import type { Workspace } from '../draft/workspace';
import { BROKEN_IMPORT_CODES } from '../language/codes';
import { Baseline } from '../model/baseline';
import type { Behaviour, OptInCounts } from '../model/options';
import type { CompilerError, SolveOptions } from '../model/types';
import type { Finished } from '../solve/finish';
import { existingAssertions } from '../solve/needless-assertions';
import { staysOff, type Outcome, type Trial } from '../solve/trial';
import { applyPlan, type Change, type Plan } from './change';
import { OptInPlanner } from './opt-in-plan';
import { changesBehaviour } from './settings';
import { bisect, nearestLast, suspectsOf } from './suspects';

export interface Setting {
  trial: Trial;
  workspace: Workspace;
  options: SolveOptions;
}

/** Guards and optional calls take the place of assertions, so those are planned even where they may not stay. */
export function allowingAssertions(options: SolveOptions): SolveOptions {
  const { allows, behaviour } = options;
  if (!allows || !(behaviour?.guards || behaviour?.optionalCalls)) return options;
  return { ...options, allows: (name) => name === nonNullAssertion.name || allows(name) };
}

/** Finds and counts the sites of the opt-in edits, once for each plan. */
export const surveyOptIn = memoized((plan: Draft, { trial: { project, compiler }, workspace, options }: Setting) => {
  const { behaviour = { optionalCalls: false } } = options;
  const existing = options.tidies ? existingAssertions(project, workspace.original) : [];
  const planner = new OptInPlanner(project, workspace.original, plan, compiler.version, behaviour.helper, existing);
  return { planner, behaviour, optIn: planner.counts(behaviour) };
});

/** The stage after the types have settled: makes the opt-in edits that compile, and counts those not asked for. */
export async function changeBehaviour(settled: Finished, setting: Setting): Promise<Outcome & { optIn: OptInCounts }> {
  const { planner, behaviour, optIn } = surveyOptIn(settled.typesOnly, setting);
  if (!changesBehaviour(behaviour)) return { ...settled, optIn };
  setting.options.onProgress?.({ stage: 'verify' });
  return { ...(await new OptInTrial(settled, setting, planner, behaviour).run()), optIn };
}

/** Tries a plan on the project's own compiler, and backs out whatever causes an error. */
class OptInTrial {
  private readonly original: ts.Program;
  private readonly known: Baseline;
  private knownLoose?: Baseline;

  constructor(
    private readonly settled: Outcome,
    private readonly setting: Setting,
    private readonly planner: OptInPlanner,
    private readonly behaviour: Behaviour,
  ) {
    const { workspace, trial } = setting;
    this.original = workspace.original;
    this.known = new Baseline([
      ...trial.loose.errors,
      ...settled.errors.map((error) => settled.draft.toOriginal(error)),
    ]);
  }

  async run(): Promise<Outcome> {
    const { settled, setting } = this;
    let plan = this.planner.plan(this.behaviour);
    // After a refusal, its files are checked until they are clean, and only then the whole project again.
    for (let files: string[] | undefined; plan.changes.length > 0;) {
      const errors = await this.errorsCausedBy(plan.changes, files);
      if (errors.length === 0 && !files) break;
      files = errors.length > 0 ? await this.refuse(errors, plan) : undefined;
      plan = this.planner.plan(this.behaviour);
    }

    const fixes = applyPlan(settled.draft.fixes, plan);
    // A `!` that is still to be removed at this point goes with the edit that replaces it.
    const allowed = fixes.filter(
      ({ transform }) => transform === 'remove-assertion' || setting.options.allows?.(transform) !== false,
    );
    const draft = setting.trial.draftOf(allowed);
    if (settled.errors.length === 0 && allowed.length === fixes.length) return { draft, errors: [] };
    const errors = await setting.trial.compiler.check({ strict: true, texts: draft.texts });
    return { draft, errors: setting.trial.loose.beyond(errors, (error) => draft.toOriginal(error)) };
  }

  /** The new errors, at their places in the original. */
  private async errorsCausedBy(changes: Change[], only?: string[]): Promise<CompilerError[]> {
    const { compiler, project, sources, draftOf } = this.setting.trial;
    const draft = draftOf(applyPlan(this.settled.draft.fixes, { changes, kept: new Map() }));
    const created = [...draft.texts.keys()].filter((file) => !project.isSource(file));
    const files = only ?? (created.length > 0 ? [...sources, ...created] : undefined);
    const check = async (of: Draft, strict: boolean, some?: string[]): Promise<CompilerError[]> =>
      (await compiler.check({ strict, texts: of.texts, files: some })).map((error) => of.toOriginal(error));

    const errors = this.known.beyond(await check(draft, true, files));
    if (errors.length > 0 || !staysOff(this.settled.errors, { ...this.setting.options, project })) return errors;
    this.knownLoose ??= new Baseline(await check(this.settled.draft, false));
    return this.knownLoose.beyond(await check(draft, false, files));
  }

  /** Refuses at least one attempt, and gives the files to check again. */
  private async refuse(errors: CompilerError[], { changes }: Plan): Promise<string[]> {
    const { helper, refusals } = this.planner;
    const files = new Set(errors.map(({ file }) => file));
    const inHelper = errors.find(({ file }) => file === helper?.creation?.site.file);
    if (helper && inHelper) {
      helper.obstacle = `the helper does not compile in this project (TS${inHelper.code}); name your own with --helper`;
      files.delete(inHelper.file);
      return [...files];
    }

    const searched = new Set<string>();
    for (const error of errors) {
      let attempts = this.brokenImport(error, changes) ?? suspectsOf(error, changes, this.original);
      // One cause often has several errors, so there is one search for each file before the next check.
      if (attempts.length === 0 && !searched.has(error.file))
        attempts = [(await this.causeOf(error, changes)).attempts[0]];
      searched.add(error.file);
      for (const attempt of attempts) {
        refusals.add(attempt, error.code);
        files.add(attempt.site.file);
      }
    }
    return [...files];
  }

  /** If the error is in the import of the helper, the attempts that need that import. */
  private brokenImport(error: CompilerError, changes: Change[]): Change['attempts'] | undefined {
    const { helper, refusals } = this.planner;
    const file = this.original.getSourceFile(error.file);
    const firstCode = file?.statements.find(
      (statement) => !('moduleSpecifier' in statement) && !isDirective(statement),
    );
    if (!helper || !firstCode || error.start !== error.end || error.start > firstCode.getStart()) return undefined;
    if (this.behaviour.helper && BROKEN_IMPORT_CODES.includes(error.code)) {
      const cure = 'Give --helper a module that the project can import, and a function that it exports.';
      throw new StrictifyError(`The helper cannot be imported: ${error.message.split('\n')[0]}\n${cure}`);
    }
    const wraps = changes
      .flatMap(({ attempts }) => attempts)
      .filter(({ form, site }) => form === 'wrap' && site.file === error.file && !refusals.codeOf(form, site));
    return wraps.length > 0 ? wraps : undefined;
  }

  private causeOf(error: CompilerError, changes: Change[]): Promise<Change> {
    const isSame = ({ start, code }: CompilerError): boolean => start === error.start && code === error.code;
    return bisect(nearestLast(changes, error), async (some) =>
      (await this.errorsCausedBy(some, [error.file])).some(isSame),
    );
  }
}

const isDirective = (statement: ts.Statement): boolean => /^['"]/.test(statement.getText());
