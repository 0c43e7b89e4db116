import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import type { Problem } from '../../transforms/transform';
import { memoized } from '../base/memoized';
import type { Annotations } from '../decide/annotations';
import type { OriginFinder } from '../decide/origins';
import { setupAnnotationFor } from '../decide/vue-setup';
import type { Draft } from '../draft/draft';
import { CODE, TYPE_CODES } from '../language/codes';
import type { FlowGraph } from '../trace/graph';
import { anyHoldersBehind } from '../trace/inference';
import { natureOf, placeholdersOf } from '../trace/placeholders';
import type { Slot } from '../trace/vertices';

/** One round's answers to the errors that come from an inferred type, and not from a null. */
export class Retyping {
  private readonly natureOf = memoized((problem: Problem) => natureOf(problem, this.graph, this.draft));

  constructor(
    private readonly graph: FlowGraph,
    private readonly annotations: Annotations,
    private readonly origins: OriginFinder,
    private readonly draft: Draft,
  ) {}

  /** Annotates the placeholders behind the error, and says whether the error will go, or change, with that. */
  annotate(problem: Problem): boolean {
    const { graph, annotations, draft } = this;
    const untyped = problem.code === CODE.implicitAnyVariable && draft.originalOf(problem.node);
    if (untyped && ts.isIdentifier(untyped)) return this.annotateVariable(untyped, problem.code);
    const nature = this.natureOf(problem);
    if (nature === 'null') return annotations.respell(problem.culprits, draft);
    const slots = placeholdersOf(problem, graph, draft);
    for (const slot of slots) {
      if (nature === 'other') annotations.revise(slot, draft);
      this.demand(slot, problem.code);
    }
    return slots.some((slot) => annotations.isFresh(slot));
  }

  /** Code that got `any` from a placeholder can fail, some steps on, against its precise type. */
  loosenNear(problem: Problem): boolean {
    return TYPE_CODES.includes(problem.code) && this.natureOf(problem) === 'other' && this.loosenAround(problem);
  }

  /** Before an error is left to a suppression: the types behind it that the flag or an annotation has made too narrow. */
  fallBackToAny(problem: Problem): Fix[] {
    const { graph, draft } = this;
    if (TYPE_CODES.includes(problem.code) && this.loosenAround(problem)) return [];
    for (const slot of anyHoldersBehind(problem, graph, draft)) this.annotations.demand(slot, problem.code);
    return setupAnnotationFor(problem, draft);
  }

  /** An old compiler loses the type of an untyped variable under a `!`. */
  private annotateVariable(read: ts.Identifier, code: number): boolean {
    const { graph } = this;
    if (this.origins.becomesDefinite(graph.value(read), code)) return true;
    const [slot] = graph.slotsReadBy(read);
    if (!slot || !graph.slots.isEvolving(slot.node)) return false;
    this.demand(slot, code);
    return this.annotations.isFresh(slot);
  }

  /** A new annotation must have room for the nulls that are stored in the slot. */
  private demand(slot: Slot, code: number): void {
    this.annotations.demand(slot, code);
    if (this.annotations.isFresh(slot)) this.origins.traceStores(slot, code);
  }

  private loosenAround({ node }: Problem): boolean {
    const original = this.draft.originalOf(node);
    return original !== undefined && this.annotations.loosenNear(original);
  }
}
