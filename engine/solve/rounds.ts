import { keyOf } from '../base/site';
import type { Stopwatch } from '../base/stopwatch';
import { ForeignErrors } from '../diagnose/foreign';
import { withHiddenIterations } from '../diagnose/iterations';
import { pinpointed } from '../diagnose/pinpoint';
import type { Draft } from '../draft/draft';
import type { CompilerError, SolveOptions } from '../model/types';
import type { Planner } from './planner';
import { shareOut } from './shares';
import type { Outcome, Trial } from './trial';

/** Real projects settle in about ten rounds. What is left after this many is suppressed. */
const MAX_ROUNDS = 30;
/** After edits to more files than this, both compilers may share the check, and the whole project is pruned. */
const MANY_FILES = 20;

/** The loop of the pipeline: plan, rewrite and check again, until the project's own compiler is content. */
export class Rounds {
  private readonly firstSeen = new Map<string, number>();
  private round = 0;

  constructor(
    private readonly planner: Planner,
    private readonly trial: Trial,
    private readonly options: SolveOptions,
    private readonly watch: Stopwatch,
  ) {}

  /** `whileVerifying` is given each plan that is likely to be final, while this thread would otherwise wait. */
  async run(whileVerifying: (plan: Draft) => Promise<void>): Promise<Outcome> {
    const { project, sources, region, errorsBefore, loose, proof, draftOf, verify } = this.trial;
    let outcome: Outcome = { draft: draftOf([]), errors: errorsBefore };
    const foreign = new ForeignErrors(
      outcome.draft,
      pinpointed(errorsBefore, outcome.draft, project.virtual),
      loose,
      project.virtual,
    );
    if (errorsBefore.length > 0) proof.prepare(region ? sources.filter(region.has) : sources);
    for (let disproven: Draft | undefined; ;) {
      const settled = await this.settle(outcome, foreign);
      // With no round left, the refused fixes are still in it.
      const draft = settled === disproven ? draftOf(this.planner.fixes) : settled;
      if (draft !== outcome.draft) {
        const isFullCircle = !draft.changedSince(outcome.draft).length;
        [outcome] = await Promise.all([verify(draft), whileVerifying(draft)]);
        if (!isFullCircle && outcome.errors.length > 0) continue;
      }
      // Unless the proof fails, the verdict is final, and the wait can go into its causes.
      void proof.changedFiles(outcome.draft);
      const written = outcome.draft.fixes.filter(({ site }) => project.isInScope(site.file));
      this.watch.time('causes', () => this.planner.attribute(written));
      const culprits = await this.watch.wait('prove', proof.culpritsIn(outcome.draft));
      if (culprits.length === 0) return outcome;
      this.planner.refuse(culprits);
      disproven = outcome.draft;
    }
  }

  /** Rounds that check only the files which the last edits can have affected, until a round changes nothing. */
  private async settle(start: Outcome, foreign: ForeignErrors): Promise<Draft> {
    const { watch, planner, trial } = this;
    let { draft } = start;
    const { virtual } = trial.project;
    const isPlanned = (file: string): boolean => trial.region?.has(file) ?? true;
    let errors = start.errors.filter(({ file }) => isPlanned(file));
    let isPruned = true;
    /** The files in which the last round looked for errors, and where one that the compiler keeps back may be. */
    let suspects = new Set(trial.sources.filter(isPlanned));
    while (this.round++ < MAX_ROUNDS) {
      this.options.onProgress?.({ stage: 'decide', round: this.round, errors: errors.length });
      watch.time('decide', () => {
        const scripts = [...suspects].filter((file) => !virtual?.mapOf(file));
        planner.answer(withHiddenIterations(pinpointed(errors, draft, virtual), draft, scripts), draft);
      });
      let next = trial.draftOf(planner.fixes);
      if (!isPruned && !next.changedSince(draft).length) {
        // An edit can make a fix needless in a file that it leaves without errors.
        watch.time('prune', () => planner.prune(draft));
        next = trial.draftOf(planner.fixes);
      }
      const changed = next.changedSince(draft);
      if (!changed.length) break;

      const isWide = changed.length > MANY_FILES;
      const open = errors.filter((error) => this.isRecent(draft.toOriginal(error))).map(({ file }) => file);
      const upset = planner.filesUpsetBy(next.fixesSince(draft));
      const templates = virtual?.all.flatMap(({ file, owner }) => (changed.includes(owner) ? file : [])) ?? [];
      suspects = new Set([...planner.filesAtRisk(), ...changed, ...open, ...upset, ...templates]);
      // The last draft stays reachable from this function's frame, and its checker is as large as the next one's.
      draft.release();
      [draft, isPruned] = [next, isWide];
      // A framework's checker takes about as long for a share as for the whole.
      errors =
        isWide && !virtual
          ? await this.checkTogether(next, suspects, foreign)
          : this.checkAlone(next, suspects, foreign, isWide ? undefined : suspects);
    }
    return draft;
  }

  /** The errors in some files, by the bundled compiler. It prunes the given ones too, or the whole project. */
  private checkAlone(draft: Draft, files: Set<string>, foreign: ForeignErrors, pruned?: Set<string>): CompilerError[] {
    const errors = this.watch.time('check', () => [...files].flatMap((file) => foreign.errorsIn(draft, file)));
    // A full check that is cancelled has only slowed this thread down, so it waits for a clean round.
    if (errors.length === 0) this.trial.verifier.anticipate(draft);
    this.watch.time('prune', () => this.planner.prune(draft, pruned));
    return errors;
  }

  /** The errors in many files, by both compilers at once. It prunes the whole project too. */
  private async checkTogether(draft: Draft, files: Set<string>, foreign: ForeignErrors): Promise<CompilerError[]> {
    const { watch, trial } = this;
    const shares = shareOut(
      trial.sources.filter((file) => files.has(file)),
      (file) => trial.project.readFile(file)?.length ?? 0,
    );
    const others = trial.verify(draft, shares.project);
    const errors = watch.time('check', () => shares.bundled.flatMap((file) => foreign.errorsIn(draft, file)));
    watch.time('prune', () => this.planner.prune(draft));
    errors.push(...(await others).errors);
    if (errors.length === 0) trial.verifier.anticipate(draft);
    return errors;
  }

  /** Whether the error is new enough to have had a fix that wants checking. One that stays waits for a suppression. */
  private isRecent(error: CompilerError): boolean {
    const key = `${keyOf(error)} ${error.code}`;
    if (!this.firstSeen.has(key)) this.firstSeen.set(key, this.round);
    return this.round - this.firstSeen.get(key)! < 2;
  }
}
