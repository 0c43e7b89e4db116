import type { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { keyOf } from '../language/syntax';
import { filesOf, type Baseline } from '../model/baseline';
import { ForeignErrors } from '../diagnose/foreign';
import type { Diagnosis, PendingDiagnosis } from '../diagnose/diagnosis';
import { Draft } from '../draft/draft';
import { Planner } from './planner';
import { Proof } from './proof';
import { Rewriter } from '../draft/rewriter';
import { finish, type Finished } from './finish';
import type { Stopwatch } from '../base/stopwatch';
import type { Compiler, CompilerError, Project, SolveOptions } from '../model/types';
import { Verifier } from './verifier';
import { whileWaiting } from '../base/while-waiting';
import { Workspace } from '../draft/workspace';

/** Real projects settle in about ten rounds. What is left after this many is suppressed. */
const MAX_ROUNDS = 30;
/** After edits to more files than this, both compilers share the check, and the whole project is pruned. */
const MANY_FILES = 20;

export interface Outcome {
  draft: Draft;
  /** By the project's own compiler, in every source file, at their positions in the draft. */
  errors: CompilerError[];
}

interface Known {
  foreign: ForeignErrors;
  loose: Baseline;
  sources: string[];
}

/** The loop of the pipeline: plan, rewrite and check again, until the project's own compiler is content. */
export class Rounds {
  readonly workspace: Workspace;
  readonly blank: Draft;
  private readonly rewriter: Rewriter;
  private readonly verifier: Verifier;
  private readonly firstSeen = new Map<string, number>();
  private round = 0;

  constructor(
    private readonly project: Project,
    private readonly compiler: Compiler,
    private readonly options: SolveOptions,
    private readonly watch: Stopwatch,
  ) {
    this.workspace = watch.time('load', () => new Workspace(project, compiler.version));
    this.rewriter = new Rewriter((file) => project.readFile(file));
    this.verifier = new Verifier(compiler);
    this.blank = new Draft(this.workspace, [], new Map());
  }

  /** `whileVerifying` is given each plan that is likely to be final, while this thread would otherwise wait. */
  async run(pending: PendingDiagnosis, whileVerifying: (plan: Draft) => Promise<void>): Promise<Finished> {
    const { project, watch } = this;
    const sources = this.workspace.original
      .getSourceFiles()
      .map(({ fileName }) => fileName)
      .filter((file) => project.isSource(file));
    const typed = new Set(sources.filter((file) => /\.[cm]?tsx?$/.test(file)));
    const planner = watch.time(
      'trace',
      () => new Planner(this.workspace.original, (node: ts.Node) => typed.has(node.getSourceFile().fileName)),
    );
    const { errors, loose } = await watch.wait('diagnose', this.awaitDiagnosis(pending));
    const foreign = new ForeignErrors(this.blank, errors);

    const proof = new Proof(project, this.compiler, sources, (fixes) => this.draftOf(fixes));
    // The project's compiler is idle during the first round. A failure shows in its next answer.
    if (errors.length > 0) this.compiler.rememberOutput(sources).catch(() => {});

    let outcome: Outcome = { draft: this.blank, errors };
    for (;;) {
      const draft = await this.settle(planner, outcome, { foreign, loose, sources });
      if (draft !== outcome.draft) {
        const isFullCircle = !draft.changedSince(outcome.draft).length;
        const verified = this.verify(draft, loose);
        void proof.changedFiles(draft);
        [outcome] = await Promise.all([verified, whileVerifying(draft)]);
        if (!isFullCircle && outcome.errors.length > 0) continue;
      }
      const culprits = await watch.wait('prove', proof.culpritsIn(outcome.draft));
      if (culprits.length === 0) break;
      planner.refuse(culprits);
      outcome = await this.verify(this.draftOf(planner.fixes), loose);
    }
    return finish(outcome, {
      project,
      compiler: this.compiler,
      sources,
      errorsBefore: errors,
      allows: this.options.allows ?? (() => true),
      draftOf: (fixes) => this.draftOf(fixes),
      culpritsIn: (draft) => watch.wait('prove', proof.culpritsIn(draft)),
      verify: (draft, files) => this.verify(draft, loose, files),
    });
  }

  draftOf(fixes: Fix[]): Draft {
    return this.watch.time('rewrite', () => new Draft(this.workspace, fixes, this.rewriter.rewrite(fixes)));
  }

  /** Meanwhile parses the files with errors, most of which will be rewritten. */
  private async awaitDiagnosis({ unsorted, done }: PendingDiagnosis): Promise<Diagnosis> {
    let isDone = false;
    const trees = this.rewriter.treesOf(filesOf(await unsorted));
    const [diagnosis] = await Promise.all([done.finally(() => (isDone = true)), whileWaiting(() => isDone, trees)]);
    return diagnosis;
  }

  /** Rounds that check only the files which the last edits can have affected, until a round changes nothing. */
  private async settle(planner: Planner, start: Outcome, known: Known): Promise<Draft> {
    const { watch } = this;
    let { draft, errors } = start;
    let isPruned = true;
    while (this.round++ < MAX_ROUNDS) {
      this.options.onProgress?.({ stage: 'decide', round: this.round, errors: errors.length });
      watch.time('decide', () => planner.answer(errors, draft));
      let next = this.draftOf(planner.fixes);
      if (!isPruned && !next.changedSince(draft).length) {
        // An edit can make a fix needless in a file that it leaves without errors.
        watch.time('prune', () => planner.prune(draft));
        next = this.draftOf(planner.fixes);
      }
      const changed = next.changedSince(draft);
      if (!changed.length) break;

      isPruned = changed.length > MANY_FILES;
      const open = errors.filter((error) => this.isRecent(draft.toOriginal(error))).map(({ file }) => file);
      const nearEdits = new Set([...changed, ...open, ...planner.filesOverriding(next.fixesSince(draft))]);
      const suspect = new Set([...planner.filesAtRisk(), ...(isPruned ? [] : nearEdits)]);
      // After many edits, the project's compiler meanwhile takes the files in which no error is expected.
      const unsuspected = known.sources.filter((file) => nearEdits.has(file) && !suspect.has(file));
      const others = isPruned ? this.verify(next, known.loose, unsuspected) : undefined;
      if (!isPruned) this.verifier.anticipate(next);
      errors = watch.time('check', () => [...suspect].flatMap((file) => known.foreign.errorsIn(next, file)));
      watch.time('prune', () => planner.prune(next, isPruned ? undefined : suspect));
      errors.push(...((await others)?.errors ?? []));
      draft = next;
    }
    return draft;
  }

  /** Whether the error is new enough to have had a fix that wants checking. One that stays waits for a suppression. */
  private isRecent(error: CompilerError): boolean {
    const key = `${keyOf(error)} ${error.code}`;
    if (!this.firstSeen.has(key)) this.firstSeen.set(key, this.round);
    return this.round - this.firstSeen.get(key)! < 2;
  }

  private async verify(draft: Draft, loose: Baseline, files?: string[]): Promise<Outcome> {
    this.options.onProgress?.({ stage: 'verify' });
    const errors = await this.watch.wait('verify', this.verifier.errorsIn(draft, files));
    return { draft, errors: loose.beyond(errors, (error) => draft.toOriginal(error)) };
  }
}
