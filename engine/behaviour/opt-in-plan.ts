import type { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import type { Site } from '../base/site';
import type { Draft } from '../draft/draft';
import { siteOf } from '../language/syntax';
import type { Behaviour, HelperName, OptInCounts } from '../model/options';
import type { Project } from '../model/types';
import type { Asserting } from '../solve/needless-assertions';
import { asPlanned, assertionsAmong, type Assertion } from './assertions';
import { Refusals, type Change, type Plan } from './change';
import { Evaluation } from './evaluation';
import { FileGuards } from './guards';
import { Helper } from './helper';
import { findFallbacks, planNullish, type Fallback } from './nullish';
import { planOptionalCalls } from './optional-calls';

/** Plans the opt-in edits on top of a settled draft. A plan is a function of the settings and the refusals. */
export class OptInPlanner {
  readonly refusals = new Refusals();
  /** Known once a plan has needed it. */
  helper?: Helper;
  private readonly assertions: Map<ts.SourceFile, Assertion[]>;
  private readonly guards = new Map<ts.SourceFile, FileGuards>();
  private readonly fallbacks: Fallback[];
  private readonly removals: Map<Fix, Fix>;

  constructor(
    project: Project,
    private readonly original: ts.Program,
    draft: Draft,
    compilerVersion: string,
    givenHelper?: HelperName,
    existing: Asserting[] = [],
  ) {
    this.removals = asPlanned(existing, draft.fixes);
    // A template can call no helper, and its `?.` and `??` are not always JavaScript's.
    const isInScript = (site: Site): boolean => project.virtual?.isInScript(site) ?? true;
    this.assertions = assertionsAmong(
      [...draft.fixes.filter(({ site }) => isInScript(site)), ...this.removals.keys()],
      original,
    );
    const evaluation = new Evaluation(original);
    const helper = (): Helper => (this.helper ??= new Helper(project, original, compilerVersion, givenHelper));
    for (const file of this.assertions.keys())
      this.guards.set(file, new FileGuards(file, original, evaluation, this.refusals, () => helper().accessFrom(file)));
    const isTyped = ({ fileName }: ts.SourceFile): boolean =>
      /\.[cm]?tsx?$/.test(fileName) && project.isInScope(fileName);
    // In a file that is not checked, the types are not to be trusted.
    const files = original.getSourceFiles().filter((file) => isTyped(file) && !file.text.includes('@ts-nocheck'));
    this.fallbacks = findFallbacks(files, draft).filter(({ node }) => isInScript(siteOf(node)));
  }

  plan({ guards, optionalCalls, nullish }: Partial<Behaviour>): Plan {
    const changes: Change[][] = [nullish ? planNullish(this.fallbacks, nullish, this.refusals) : []];
    const kept: Plan['kept'] = new Map();
    for (const [file, assertions] of this.assertions) {
      const calls = optionalCalls ? planOptionalCalls(assertions, this.original.getTypeChecker(), this.refusals) : [];
      const taken = new Set(calls.flatMap(({ removes }) => removes));
      const rest = assertions.filter(({ fix }) => !taken.has(fix));
      const guarded = guards && this.guards.get(file)!.plan(rest, guards);
      changes.push(calls, guarded?.changes ?? []);
      for (const [fix, why] of guarded?.kept ?? []) kept.set(fix, why);
    }
    const withRemovals = (change: Change): Change => ({
      ...change,
      adds: [...change.adds, ...change.removes.flatMap((fix) => this.removals.get(fix) ?? [])],
    });
    return { changes: changes.flat().map(withRemovals), kept };
  }

  /** How many sites each option that was not given would change, before any is checked. */
  counts(given: Behaviour): OptInCounts {
    const sites = (behaviour: Partial<Behaviour>): number =>
      this.plan(behaviour).changes.reduce((sum, { attempts }) => sum + attempts.length, 0);
    return {
      ...(!given.guards && { guards: { safe: sites({ guards: 'safe' }), all: sites({ guards: 'all' }) } }),
      ...(!given.optionalCalls && { optionalCalls: sites({ optionalCalls: true }) }),
      ...(!given.nullish && { nullish: { safe: sites({ nullish: 'safe' }), all: sites({ nullish: 'all' }) } }),
    };
  }
}
