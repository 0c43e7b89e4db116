import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import type { Problem } from '../../transforms/transform';
import type { Annotations } from '../decide/annotations';
import type { OriginFinder } from '../decide/origins';
import { setupAnnotationFor } from '../decide/vue-setup';
import type { Draft } from '../draft/draft';
import { CODE, TYPE_CODES } from '../language/codes';
import type { FlowGraph } from '../trace/graph';
import { anyHoldersBehind } from '../trace/inference';
import { natureOf, placeholdersOf } from '../trace/placeholders';

/** One round's answers to the errors that come from an inferred type, and not from a null. */
export class Retyping {
  constructor(
    private readonly graph: FlowGraph,
    private readonly annotations: Annotations,
    private readonly origins: OriginFinder,
    private readonly draft: Draft,
  ) {}

  /** Annotates the placeholders behind the error, and says whether the error will go, or change, with that. */
  annotate(problem: Problem): boolean {
    const { graph, annotations, origins, draft } = this;
    const untyped = problem.code === CODE.implicitAnyVariable && draft.originalOf(problem.node);
    if (untyped && ts.isIdentifier(untyped)) return origins.getsType(untyped, problem.code);
    const nature = natureOf(problem, graph, draft);
    if (nature === 'null') return annotations.respell(problem.culprits, draft);
    const slots = placeholdersOf(problem, graph, draft);
    for (const slot of slots) {
      if (nature === 'other') annotations.loosen(slot);
      annotations.demand(slot, problem.code);
      if (annotations.isFresh(slot)) origins.traceStores(slot, problem.code);
    }
    return slots.some((slot) => annotations.isFresh(slot));
  }

  /** Code that got `any` from a placeholder can fail, some steps on, against its precise type. */
  loosenNear(problem: Problem): boolean {
    const { graph, draft } = this;
    const original = TYPE_CODES.includes(problem.code) && draft.originalOf(problem.node);
    return !!original && natureOf(problem, graph, draft) === 'other' && this.annotations.loosenNear(original);
  }

  /** Before an error is left to a suppression: the types behind it that the flag or an annotation has made too narrow. */
  fallBackToAny(problem: Problem): Fix[] {
    const { graph, draft } = this;
    const { code, node } = problem;
    const original = TYPE_CODES.includes(code) && draft.originalOf(node);
    if (original && this.annotations.loosenNear(original)) return [];
    for (const slot of anyHoldersBehind(problem, graph, draft)) this.annotations.demand(slot, code);
    return setupAnnotationFor(problem, draft);
  }
}
