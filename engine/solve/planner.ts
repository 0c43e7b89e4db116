import { ts } from 'ts-morph';
import { transforms } from '../../transforms';
import type { Fix } from '../../transforms/fix';
import type { Context, Culprit, Decision, Problem } from '../../transforms/transform';
import { attempt } from '../base/attempt';
import { memoized } from '../base/memoized';
import { keyOf, type Site } from '../base/site';
import { Annotations } from '../decide/annotations';
import { bindingCasts } from '../decide/bindings';
import { ClaimTracer, type Claim } from '../decide/claims';
import { decide } from '../decide/decide';
import { stopsOf, wideningsOf } from '../decide/decisions';
import { chainTo } from '../decide/explain';
import { FilterCasts } from '../decide/filter-casts';
import { annotateInsisting } from '../decide/insistence';
import { JoinedCasts } from '../decide/joined-casts';
import { Narrowings } from '../decide/narrowings';
import { Nevers } from '../decide/nevers';
import { OriginFinder } from '../decide/origins';
import { presume } from '../decide/presumptions';
import { Rulings } from '../decide/rulings';
import { admitSeenNulls } from '../decide/seen-nulls';
import { Settlement } from '../decide/settlement';
import { Sighted } from '../decide/sightings';
import { StrayLists } from '../decide/stray-lists';
import { validatorCasts } from '../decide/stray-validators';
import { TypedCasts } from '../decide/typed-casts';
import { Verdict } from '../decide/verdict';
import { blame } from '../diagnose/blame';
import type { Draft } from '../draft/draft';
import { fixKey } from '../draft/rewriter';
import type { Workspace } from '../draft/workspace';
import { innermost, literalNull, nodeCovering, siteOf } from '../language/syntax';
import type { CompilerError, SolveOptions } from '../model/types';
import { FlowGraph } from '../trace/graph';
import { Narrowing } from '../trace/narrowing';
import type { Value } from '../trace/vertices';
import { attribute } from './attribute';
import { faultsBehind } from './faults';
import { LocalFixes } from './local-fixes';
import { Pruner } from './prune';
import type { Region } from './region';
import { Retyping } from './retyping';
import { Risks } from './risks';
import { filesOverriding, filesReadingContainers } from './upset';

const WRAPPERS: Fix['transform'][] = ['non-null-assertion', 'precise-cast'];

/** Keeps the plan, and improves it with each round of errors. */
export class Planner {
  readonly rulings: Rulings;
  readonly sighted: Sighted;
  private readonly original: ts.Program;
  private readonly isEditable: (node: ts.Node) => boolean;
  private readonly canWrite: (fix: Fix) => boolean;
  private readonly graph: FlowGraph;
  private readonly annotations: Annotations;
  private readonly narrowings: Narrowings;
  private readonly filterCasts: FilterCasts;
  private readonly joinedCasts: JoinedCasts;
  private readonly anyCasts = new TypedCasts((value, { checker }) =>
    checker.typeToString(checker.getTypeAtLocation(value)),
  );
  private readonly nevers: Nevers;
  private readonly strayLists: StrayLists;
  private readonly local = new LocalFixes();
  private verdict = new Verdict();
  /** The verdict predicts more stops than the compiler asks for. These are the ones asked for, with the error's code. */
  private readonly asserted = new Map<Value, number>();
  /** Fixes that carry out the verdict. They are made anew from each one. */
  private decided: Fix[] = [];
  /** What each of them carries out, by its key. */
  private readonly decisionBehind = new Map<string, Decision>();
  private readonly risks = new Risks();
  private readonly pruner = new Pruner();
  /** The sites of the casts that a draft still has, and the plan no longer. */
  private readonly castsPrunedFrom = memoized<Draft, [], Set<string>>(() => new Set());
  /** Fixes that do not parse where they stand, or that change the JavaScript. */
  private readonly refused = new Set<string>();

  constructor(workspace: Workspace, options: SolveOptions, region?: Region) {
    const { original, sources, rewriter, project, compilerVersion } = workspace;
    const isPlanned = (file: string): boolean => region?.has(file) ?? true;
    const rulings = options.rulings?.filter(({ file }) => isPlanned(file)) ?? [];
    const sightings = options.sightings && new Map([...options.sightings].filter(([file]) => isPlanned(file)));
    const typed = new Set(sources.filter((file) => /\.[cm]?tsx?$/.test(file) && isPlanned(file)));
    this.original = original;
    this.canWrite = (fix) => rewriter.canWrite(fix);
    this.isEditable = (node) => typed.has(node.getSourceFile().fileName);
    this.graph = new FlowGraph(original, this.isEditable, compilerVersion);
    this.annotations = new Annotations(this.graph);
    this.narrowings = new Narrowings(this.graph);
    this.filterCasts = new FilterCasts(this.isEditable);
    this.joinedCasts = new JoinedCasts(this.isEditable);
    this.nevers = new Nevers(this.graph);
    this.strayLists = new StrayLists(this.graph);
    const sourceOf = (file: string): string => project.virtual?.ownerOf(file) ?? file;
    this.rulings = new Rulings(this.graph, rulings, original.getSourceFiles(), sourceOf);
    this.sighted = new Sighted(this.graph, sightings);
    admitSeenNulls(this.graph, this.sighted);
    presume(this.graph);
  }

  get fixes(): Fix[] {
    const byKey = new Map([...this.local.all(), ...this.decided].map((fix) => [fixKey(fix), fix]));
    const fixes = [...byKey].flatMap(([key, fix]) => (this.refused.has(key) || !this.canWrite(fix) ? [] : fix));
    const sitesOf = (name: string): Set<string> =>
      new Set(fixes.filter((fix) => fix.transform === name).map((fix) => keyOf(fix.site)));
    // A cast says all that a `!` would, and a `?` all that a definite assignment would.
    const superseded = new Map([
      ['non-null-assertion', sitesOf('precise-cast')],
      ['definite-assignment', sitesOf('optional-property')],
    ]);
    return fixes.filter((fix) => !superseded.get(fix.transform)?.has(keyOf(fix.site)));
  }

  /** The files in which the verdict has come to expect errors since the last call. */
  filesAtRisk(): string[] {
    return this.risks.freshFiles(this.verdict, (stop) => this.asserted.has(stop));
  }

  /** The files that these fixes can upset in ways that the verdict does not foresee. */
  filesUpsetBy(fixes: Fix[]): string[] {
    const retyped = fixes.filter(({ transform }) => transform === 'widen-type' || transform === 'annotate-type');
    const nodesOf = (some: Fix[]): ts.Node[] => some.map(({ site }) => this.originalAt(site));
    return [...filesOverriding(nodesOf(fixes), this.graph), ...filesReadingContainers(nodesOf(retyped), this.graph)];
  }

  answer(reported: CompilerError[], draft: Draft): void {
    const strays = attempt(() => this.strayLists.freshIn(draft), []);
    if (strays.length > 0) {
      this.answerAll(strays, (problem) => problem, draft);
      // The reported errors may come from these calls' wrong results, so they wait for the next draft.
      const planned = new Set(draft.fixes.map(fixKey));
      if (this.fixes.some((fix) => !planned.has(fixKey(fix)))) return;
    }
    this.answerAll(this.clearTheWay(reported, draft), (error) => this.problemOf(error, draft), draft);
  }

  private answerAll<Fault>(errors: Fault[], problemOf: (error: Fault) => Problem | undefined, draft: Draft): void {
    const { graph, annotations } = this;
    attempt(() => annotations.nextRound(draft), undefined);
    this.filterCasts.nextRound();
    const settlement = new Settlement(graph, annotations, this.asserted, this.verdict);
    const origins = new OriginFinder(graph, draft, this.verdict, annotations);
    const tracer = new ClaimTracer(graph, draft, origins, annotations);
    const retyping = new Retyping(graph, annotations, origins, draft);

    const claims = new Map<Problem, Claim[]>();
    const unannotated = errors.flatMap((error) =>
      attempt(() => {
        const problem = problemOf(error);
        return problem && !retyping.annotate(problem) ? [problem] : [];
      }, []),
    );
    for (const problem of unannotated) {
      attempt(() => {
        if (retyping.loosenNear(problem)) return;
        const casts = this.filterCasts.castsFor(problem, draft).filter(this.canWrite);
        for (const cast of casts) this.local.offer(cast);
        if (!casts.some((cast) => this.local.has(cast))) claims.set(problem, tracer.claimsOf(problem));
      }, undefined);
    }
    let unmet = this.decideOn([...claims.values()].flat(), settlement);
    // Where the compiler sees a null or a refusal that the graph does not, the graph is wrong.
    if (unmet.filter((claim) => tracer.addMissingFlow(claim, this.verdict)).length)
      unmet = this.decideOn(unmet, settlement);

    const open = new Set(unmet);
    const problems = [...claims].flatMap(([problem, all]) => {
      if (!all.length) return problem;
      const left = all.filter((claim) => open.has(claim));
      const culprits = problem.culprits.filter((culprit) => left.some((claim) => claim.culprit === culprit));
      return left.length ? { ...problem, culprits } : [];
    });
    // A cast would deny a null that has been seen, as much as a `!` would.
    const isSeenNull = ({ expression, nulls }: Culprit): boolean =>
      nulls !== 0 && graph.seenNull.has(innermost(draft.originalOf(expression) ?? expression));
    const { taken, unanswered } = this.local.answer(
      problems.filter(({ culprits }) => !culprits.some(isSeenNull)),
      this.contextOf(draft),
    );
    for (const fix of taken)
      if (fix.transform === 'precise-cast' && fix.type.text === 'any') this.anyCasts.add(fix, draft);
    for (const fix of unanswered.flatMap((it) => attempt(() => retyping.fallBackToAny(it), []))) this.local.offer(fix);
    const narrowings = this.narrowings.find(this.asserted, this.verdict);
    for (const fix of narrowings) this.local.offer(fix);
    if (narrowings.length > 0) this.verdict = decide(graph, this.verdict);
    for (const cast of bindingCasts(this.asserted, this.verdict, graph)) this.local.offer(cast);
    annotateInsisting(graph, this.verdict, annotations);
    this.carryOut();
  }

  /** Gives the fixes their causes. Under the same verdict, a second call has little left to do. */
  attribute(fixes: Fix[]): void {
    attribute(fixes, this.graph, this.verdict, (site) => this.originalAt(site));
  }

  /** Gives the fixes of the final plan their causes, and what runs have seen at them. */
  describe(fixes: Fix[]): void {
    for (const fix of fixes) this.sighted.describe(fix, this.originalAt(fix.site));
    this.attribute(fixes);
  }

  /** Rules out fixes that change the JavaScript, so that the next verdict stops the flow elsewhere. */
  refuse(fixes: Fix[]): void {
    for (const fix of fixes) {
      const { transform, site } = fix;
      const node = this.originalAt(site);
      // The emitter takes a cast and a `!` for the same thing.
      const isWrapper = WRAPPERS.includes(transform);
      for (const name of isWrapper ? WRAPPERS : [transform]) this.refused.add(fixKey({ transform: name, site }));
      if (isWrapper || transform === 'widen-type') this.graph.uneditable.add(node);
      this.local.giveUp(fix);
    }
  }

  /** Drops the fixes in these files that later ones have made needless. */
  prune(draft: Draft, files?: ReadonlySet<string>): void {
    const stops = new Map([...this.asserted.keys()].map((value) => [keyOf(siteOf(value.node)), value]));
    const isStop = (fix: Fix): boolean => this.decisionBehind.get(fixKey(fix))?.kind === 'stop';
    const outdated = [this.filterCasts, this.joinedCasts, this.anyCasts].flatMap((casts) =>
      casts.outdatedIn(draft, files),
    );
    for (const fix of [...this.pruner.needlessIn(draft, files), ...outdated]) {
      this.local.drop(fix);
      if (fix.transform === 'precise-cast') this.castsPrunedFrom(draft).add(keyOf(fix.site));
      if (fix.transform === 'non-null-assertion' || isStop(fix)) this.asserted.delete(stops.get(keyOf(fix.site))!);
    }
    const isPruned = (fix: Fix): boolean => isStop(fix) && !this.asserted.has(stops.get(keyOf(fix.site))!);
    this.decided = this.decided.filter((fix) => !isPruned(fix));
  }

  /** Offers the fixes without which other errors would start nulls that are not there. Returns those that need not wait. */
  private clearTheWay(errors: CompilerError[], draft: Draft): CompilerError[] {
    const taken = (find: () => Fix[]): Fix[] =>
      attempt(find, []).filter((fix) => this.canWrite(fix) && !this.refused.has(fixKey(fix)) && this.local.offer(fix));
    const nevers = errors.length > 0 ? taken(() => this.nevers.freshIn(draft)) : [];
    const validators = taken(() => validatorCasts(this.graph, draft));
    // Nothing refuses such a validator where it stands.
    for (const cast of validators) this.pruner.pin(cast);
    const waiting = new Set(taken(() => this.joinedCasts.freshFor(errors, draft)).map(({ site }) => site.file));
    // A cast that has just been pruned may be what its own value is refused for.
    const prunedSites = this.castsPrunedFrom(draft);
    const mustWait = (error: CompilerError): boolean =>
      waiting.has(error.file) || prunedSites.has(keyOf(draft.toOriginal(error)));
    return nevers.length + validators.length > 0 ? [] : errors.filter((error) => !mustWait(error));
  }

  private originalAt({ file, start, end }: Site): ts.Node {
    return nodeCovering(this.original.getSourceFile(file)!, start, end);
  }

  private problemOf(error: CompilerError, draft: Draft): Problem | undefined {
    const node = draft.nodeAt(error);
    if (!node || !this.isEditable(node) || this.withdraw(error, node, draft) || ts.isSourceFile(node)) return undefined;
    const culprits = blame(error, node, draft.checker);
    // The bundled compiler would take a fix there for needless.
    for (const { expression } of culprits.filter(({ unseen }) => unseen)) {
      for (const transform of WRAPPERS) this.pruner.pin({ transform, site: draft.toOriginal(siteOf(expression)) });
    }
    return { code: error.code, message: error.message, node, culprits };
  }

  /** Takes back a fix whose own text is in error, and says whether there was one. */
  private withdraw(error: CompilerError, node: ts.Node, draft: Draft): boolean {
    const faults = faultsBehind(error, node, draft);
    for (const { fix, kind } of faults) {
      if (kind === 'overlap') this.graph.hardToCast.add(this.originalAt(fix.site));
      const decision = this.local.has(fix) ? undefined : this.decisionBehind.get(fixKey(fix));
      if (kind === 'syntax') this.refused.add(fixKey(fix));
      else if (decision?.kind === 'annotate') this.annotations.loosenFor(decision);
      else if (kind === 'overlap' && this.local.has(fix)) this.local.castThroughUnknown(fix);
      else this.local.giveUp(fix);
    }
    return faults.length > 0;
  }

  /** Decides anew, and returns the claims about which the new verdict does nothing new. */
  private decideOn(claims: Claim[], settlement: Settlement): Claim[] {
    this.verdict = decide(this.graph, this.verdict);
    return claims.filter((claim) => !settlement.meet(claim, this.verdict));
  }

  private carryOut(): void {
    const { verdict, graph, isEditable } = this;
    const options = this.original.getCompilerOptions();
    const context: Context = {
      checker: graph.checker,
      options,
      siteOf,
      isEditable,
      chainTo: () => [],
      typesBehind: () => [],
      nullsAssignedTo: () => [],
    };
    const decisions = [
      ...wideningsOf(verdict, graph),
      ...this.annotations.decisions(verdict),
      ...stopsOf(verdict, this.asserted, graph),
    ];
    this.decided = decisions.flatMap((decision) => {
      for (const transform of transforms) {
        const fix = attempt(() => transform.carryOut?.(decision, context), undefined);
        const stamped = fix && ({ ...fix, transform: transform.name } as Fix);
        if (!stamped || this.refused.has(fixKey(stamped))) continue;
        this.decisionBehind.set(fixKey(stamped), decision);
        return stamped;
      }
      return [];
    });
  }

  private contextOf(draft: Draft): Context {
    const severed = new Map([...this.verdict.severed].map((edge) => [edge.castAt, edge.from]));
    return {
      get checker() {
        return draft.checker;
      },
      options: this.original.getCompilerOptions(),
      siteOf: (node) => draft.toOriginal(siteOf(node)),
      isEditable: (node) => this.isEditable(node) && draft.originalOf(node) !== undefined,
      typesBehind: (expression) => {
        const { places } = this.graph;
        const original = draft.originalOf(expression);
        return (original ? [...places.of(original), ...places.targetsOf(original)] : [])
          .flatMap((place) => places.viewsOf(place))
          .filter(({ role, node }) => role === 'written' && this.isEditable(node))
          .flatMap(({ node }) => draft.nodeFor(siteOf(node)) ?? []);
      },
      nullsAssignedTo: (reference) =>
        [...new Narrowing(draft.checker).reaching(reference, { ignoreTests: true }).assigned.keys()].filter(
          literalNull,
        ),
      chainTo: (node) => {
        const from = severed.get(draft.originalOf(node) ?? node);
        return from ? chainTo(from, this.verdict).chain : [];
      },
    };
  }
}
