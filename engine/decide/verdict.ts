import type { Nulls } from '../language/nulls';
import type { Test } from '../trace/usage';
import type { Edge, Origin, Value, Vertex } from '../trace/vertices';

/** Where null goes once the flow has been stopped. */
export class Verdict {
  /** Where `null` goes, the price of denying it there. */
  readonly evidenceFor = new Map<Vertex, number>();
  /** The nulls that arrive at each vertex, the stops included. */
  readonly nulls = new Map<Vertex, Nulls>();
  /** How a null first came to each vertex. */
  readonly cameBy = new Map<Vertex, Edge | Origin>();
  /** The expressions to assert. */
  readonly stops = new Set<Value>();
  /** The links that a cast, or failing that a suppression, has to sever. */
  readonly severed = new Set<Edge>();
  /** For each vertex above a test, the nearest one. */
  readonly testBelow = new Map<Vertex, Test>();

  stopsAt(vertex: Vertex): boolean {
    return vertex.kind === 'value' && this.stops.has(vertex);
  }

  nullsAt(vertex: Vertex): Nulls {
    return this.nulls.get(vertex) ?? 0;
  }
}
