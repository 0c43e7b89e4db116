import { ts } from 'ts-morph';
import { transforms } from '../transforms';
import type { Fix } from '../transforms/fix';
import { STORE_CODES } from '../transforms/support/codes';
import { keyOf, siteOf } from '../transforms/support/syntax';
import type { Context, Culprit, Problem } from '../transforms/transform';
import { Verdict, decide } from './decide/decide';
import { decisionsOf, type Demands } from './decide/decisions';
import { chainTo } from './decide/explain';
import { blame } from './diagnose/blame';
import type { Draft } from './draft';
import { isNeedless } from './prune';
import { fixKey } from './rewriter';
import { ClaimTracer, type Claim } from './trace/claims';
import { FlowGraph } from './trace/graph';
import { OriginFinder } from './trace/origins';
import { presume } from './trace/presumptions';
import { connect, type Value, type Vertex } from './trace/vertices';
import type { CompilerError } from './types';

/** Keeps the plan, and improves it with each round of errors. */
export class Planner {
  private readonly graph: FlowGraph;
  private verdict = new Verdict();
  private readonly demands: Demands = { stops: new Map(), annotations: new Map() };
  /** Fixes that carry out the verdict. They are made anew from each one. */
  private decided: Fix[] = [];
  /** Fixes for single errors. */
  private readonly local = new Map<string, Fix>();
  /** Local fixes that were tried and did not help. */
  private readonly failed = new Set<string>();
  /** A fix is pruned once: if it comes back, it is needed after all. */
  private readonly pruned = new Set<string>();

  constructor(
    private readonly original: ts.Program,
    private readonly isEditable: (node: ts.Node) => boolean,
  ) {
    this.graph = new FlowGraph(original, isEditable);
    presume(this.graph);
  }

  get fixes(): Fix[] {
    const fixes = [...new Map([...this.local.values(), ...this.decided].map((fix) => [fixKey(fix), fix])).values()];
    const sitesOf = (name: string): Set<string> =>
      new Set(fixes.filter((fix) => fix.transform === name).map((fix) => keyOf(fix.site)));
    const [cast, optional] = [sitesOf('precise-cast'), sitesOf('optional-property')];
    // A cast says all that a `!` would, and a `?` all that a definite assignment would.
    return fixes.filter(({ transform, site }) => {
      return (
        !(transform === 'non-null-assertion' && cast.has(keyOf(site))) &&
        !(transform === 'definite-assignment' && optional.has(keyOf(site)))
      );
    });
  }

  /** The files in which the verdict expects errors that no fix answers yet. */
  filesAtRisk(): string[] {
    const open = [...this.verdict.stops].filter((value) => !this.demands.stops.has(value)).map(({ node }) => node);
    const parted = [...this.verdict.parted].map((edge) => edge.castAt ?? edge.from.node);
    return [...open, ...parted].map((node) => node.getSourceFile().fileName);
  }

  answer(errors: CompilerError[], draft: Draft): void {
    const problems = errors.flatMap((error) => this.problemOf(error, draft) ?? []);
    const before = this.verdict;
    const demanded = new Set(this.demands.stops.keys());
    const origins = new OriginFinder(this.graph, draft, (vertex) => before.nullsAt(vertex));
    const tracer = new ClaimTracer(this.graph, draft, origins);
    const claims = new Map<Problem, Claim[]>();
    for (const problem of problems) {
      if (!this.annotatePlaceholders(problem, tracer, origins, draft)) claims.set(problem, tracer.claimsOf(problem));
    }

    const unmet = (): Map<Problem, Claim[]> => {
      this.verdict = decide(this.graph);
      const annotated = new Set(this.demands.annotations.keys());
      return new Map(
        [...claims].map(([problem, all]) => [
          problem,
          all.filter((claim) => !this.meet(claim, problem.code, before, demanded, annotated)),
        ]),
      );
    };
    let open = unmet();
    // The compiler refuses a null that the graph lets pass, so the graph was wrong.
    const refused = [...open.values()]
      .flat()
      .filter(({ from, nulls }) => from?.kind === 'value' && connect({ from, nulls, kind: 'handoff' }));
    if (refused.length) {
      const still = open;
      this.verdict = decide(this.graph);
      open = new Map(
        [...still].map(([problem, all]) => [
          problem,
          all.filter((claim) => !this.meet(claim, problem.code, before, demanded, new Set())),
        ]),
      );
    }

    const context = this.contextOf(draft);
    const tried = new Set(this.local.keys());
    for (const [problem, all] of claims) {
      const left = open.get(problem)!;
      if (all.length && !left.length) continue;
      const isOpen = (culprit: Culprit): boolean => !all.length || left.some((claim) => claim.culprit === culprit);
      this.fixLocally({ ...problem, culprits: problem.culprits.filter(isOpen) }, context, tried);
    }
    this.carryOut();
  }

  /** Drops the fixes in these files that later ones have made needless. */
  prune(draft: Draft, files: ReadonlySet<string>): void {
    const stops = new Map([...this.demands.stops.keys()].map((value) => [keyOf(siteOf(value.node)), value]));
    for (const fix of draft.fixes.filter(({ site }) => files.has(site.file))) {
      const key = fixKey(fix);
      if (this.pruned.has(key) || !isNeedless(fix, draft)) continue;
      this.pruned.add(key);
      this.local.delete(key);
      if (fix.transform === 'non-null-assertion') this.demands.stops.delete(stops.get(keyOf(fix.site))!);
    }
  }

  private problemOf(error: CompilerError, draft: Draft): Problem | undefined {
    const node = draft.nodeAt(error);
    if (!node || !this.isEditable(node) || ts.isSourceFile(node) || this.withdraw(error, node, draft)) return undefined;
    return { code: error.code, message: error.message, node, culprits: blame(error.code, node, draft.checker) };
  }

  /** Takes back a fix whose own text is in error. */
  private withdraw(error: CompilerError, node: ts.Node, draft: Draft): boolean {
    const site = draft.toOriginal(error);
    const isOwnText = site.start === site.end;
    const isOwnCast = error.code === 2352 && ts.isAsExpression(node) && !draft.originalOf(node.type);
    if (!isOwnText && !isOwnCast) return false;
    const culprits = (draft.files.get(error.file)?.edits ?? []).filter(
      ({ edit, fix }) => edit.end === site.end && fix.text && fix.transform !== 'widen-type',
    );
    for (const { fix } of culprits) {
      if (this.local.delete(fixKey(fix))) this.failed.add(fixKey(fix));
      for (const [slot, annotation] of this.demands.annotations) {
        const { file, start, end } = siteOf(ts.isArrayLiteralExpression(slot.node) ? slot.node.parent : slot.node);
        if (file === fix.site.file && start <= fix.site.start && fix.site.end <= end) annotation.imprecise = true;
      }
    }
    return culprits.length > 0;
  }

  /** Says whether the error will go, or change, with the annotations. */
  private annotatePlaceholders(problem: Problem, tracer: ClaimTracer, origins: OriginFinder, draft: Draft): boolean {
    const { code, culprits, message } = problem;
    const isAboutNull =
      culprits.length > 0 && culprits.every(({ gaps, unexplained }) => !unexplained && gaps.every((gap) => gap.nulls));
    const mentionsPlaceholder =
      /\bnever\b|type '(null|undefined)(\[\])?'/.test(message) || !isAboutNull || !STORE_CODES.includes(code);
    let changed = false;
    for (const slot of mentionsPlaceholder ? tracer.placeholdersOf(problem) : []) {
      const annotation = this.demands.annotations.get(slot);
      if (!annotation) {
        this.demands.annotations.set(slot, { code, imprecise: false, draft });
        origins.traceStores(slot, code);
        changed = true;
      } else if (annotation.draft === draft) changed = true;
      else if (!isAboutNull && !annotation.imprecise && !message.includes("'never'")) {
        Object.assign(annotation, { imprecise: true, draft });
        changed = true;
      }
    }
    return changed;
  }

  /** Makes the demands by which the verdict meets the claim, and says whether anything new does. */
  private meet(
    { from, to, nulls, isNews }: Claim,
    code: number,
    before: Verdict,
    demanded: Set<Value>,
    annotated: Set<Vertex>,
  ): boolean {
    const { verdict, demands } = this;
    const stops = from ? stopsAbove(from, verdict) : [];
    for (const stop of stops) if (!demands.stops.has(stop)) demands.stops.set(stop, code);
    const arriving = !from
      ? nulls
      : from.kind === 'value' && verdict.stops.has(from)
        ? 0
        : verdict.nullsAt(from) & nulls;
    if (from && !arriving)
      return stops.some((stop) => !demanded.has(stop)) || (before.nullsAt(from) & ~verdict.nullsAt(from) & nulls) !== 0;
    const isParted = from?.outbound.some(
      (edge) => verdict.parted.has(edge) && edge.castAt && (!edge.to || to.includes(edge.to as never)) && !to.length,
    );
    if (!to.length || isParted || to.some((slot) => arriving & ~verdict.nullsAt(slot))) return false;
    for (const slot of to)
      if (slot.inferred && !demands.annotations.has(slot)) demands.annotations.set(slot, { code, imprecise: false });
    return (
      isNews ||
      to.some(
        (slot) =>
          (slot.inferred && !annotated.has(slot)) || verdict.nullsAt(slot) & ~before.nullsAt(slot) & ~slot.declared,
      )
    );
  }

  private fixLocally(problem: Problem, context: Context, tried: ReadonlySet<string>): void {
    const code = STORE_CODES.includes(problem.code) && problem.code !== 2352 ? 2322 : problem.code;
    for (const { name, codes, propose } of transforms) {
      if (!propose || !codes.includes(code)) continue;
      const fixes = propose(problem, context).map((proposal) => ({ ...proposal, transform: name }));
      const untried = fixes.filter((fix) => !this.failed.has(fixKey(fix)) && !tried.has(fixKey(fix)));
      for (const fix of untried) if (!this.local.has(fixKey(fix))) this.local.set(fixKey(fix), fix);
      if (untried.length) return;
      // The error has outlived this transform's fix.
      for (const key of fixes.map(fixKey)) if (this.local.delete(key)) this.failed.add(key);
    }
  }

  private carryOut(): void {
    const checker = this.original.getTypeChecker();
    const options = this.original.getCompilerOptions();
    const context: Context = { checker, options, siteOf, isEditable: this.isEditable, chainTo: () => [] };
    this.decided = decisionsOf(this.verdict, this.demands, this.graph, options).flatMap((decision) => {
      for (const { name, carryOut } of transforms) {
        const proposal = carryOut?.(decision, context);
        if (proposal) return { ...proposal, transform: name };
      }
      return [];
    });
  }

  private contextOf(draft: Draft): Context {
    return {
      checker: draft.checker,
      options: this.original.getCompilerOptions(),
      siteOf: (node) => siteOf(draft.originalOf(node) ?? node),
      isEditable: (node) => this.isEditable(node) && draft.originalOf(node) !== undefined,
      chainTo: (node) => {
        const original = draft.originalOf(node);
        const edge = [...this.verdict.parted].find(({ castAt }) => castAt && castAt === original);
        return edge ? chainTo(edge.from, this.verdict).chain : [];
      },
    };
  }
}

/** The stops that keep null from the vertex, as far back as types are inferred. */
function stopsAbove(vertex: Vertex, verdict: Verdict): Value[] {
  const stops: Value[] = [];
  const reached = new Set([vertex]);
  for (const at of reached) {
    if (at.kind === 'value' && verdict.stops.has(at)) stops.push(at);
    else if (at.kind === 'value' || at.inferred) for (const { from } of at.inbound) reached.add(from);
  }
  return stops;
}
