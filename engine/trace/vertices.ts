import type { ts } from 'ts-morph';
import type { Nullability, Step } from '../../transforms/fix';
import type { Nulls } from '../language/nulls';
import type { Call } from '../language/syntax';
import type { Place } from './place';
import type { Test } from './usage';

/** Why a null starts at a vertex. */
export interface Origin {
  nulls: Nulls;
  kind: Step['kind'];
  note: string;
  /** The error that showed it. */
  code: number;
  /** Where to point, when not at the vertex. */
  at?: ts.Node;
  /** Only the code's own test suggests it: it is believed where that costs no assertion. */
  presumed?: boolean;
  /** What it costs to keep it out of its slot, where its source sets that. */
  price?: number;
  /** It is known from outside the code, so no error will ask for the edit that admits it. */
  insists?: boolean;
  /** A cast can keep it out of the slot. */
  castable?: boolean;
}

export interface Edge {
  from: Vertex;
  /** None where the null would be an error: a use, or a type that cannot change. */
  to?: Vertex;
  /** The nulls that pass. */
  nulls: Nulls;
  /** An optional chain turns either null into `undefined`. */
  givesUndefined?: boolean;
  /** The edge joins parts of two types, and a cast on this expression would sever it. */
  castAt?: ts.Node;
  /** The value is known not to be null here, although the compiler cannot see that. */
  spurious?: boolean;
  kind?: Step['kind'];
}

interface Linked {
  node: ts.Node;
  origins: Origin[];
  outbound: Edge[];
  inbound: Edge[];
  /** Its outbound edges have been worked out. */
  expanded?: boolean;
}

/** An expression's value. An assertion can stop the flow here. */
export interface Value extends Linked {
  kind: 'value';
  node: ts.Expression;
  test?: Test;
}

/** A declared type or a part of one, written or inferred. */
export interface Slot extends Linked {
  kind: 'slot';
  inferred: boolean;
  /** What it is the type of. `part` is an element, a type argument or the like. */
  role: 'variable' | 'parameter' | 'result' | 'field' | 'part';
  /** The nulls that it admits already. */
  declared: Nulls;
  /** The nulls that an edit can make it admit. */
  widenable: Nulls;
  /** The nulls that no edit may make it admit. */
  forbidden?: Nulls;
  /** What the user's settings say of it. */
  ruling?: Nullability;
  /** It is the type argument that a call infers, and its node is the argument that it is inferred from. */
  call?: Call;
  /** A test of its contents, such as `filter(Boolean)`. */
  test?: Test;
  /** The places that its inferred type has to agree with, which tell what it is meant to be. */
  peers: Place[];
  /** It takes anything and gives `any` back. */
  opaque: boolean;
  reads: ts.Expression[];
  stores: ts.Expression[];
  /** Links to other slots, made once a null reaches it. */
  pending: (() => void)[];
  /** A framework gives it a value before it is read. */
  isAssigned?: boolean;
  /** Its member must get a `?`, where `| undefined` would not do. */
  absent?: boolean;
}

export type Vertex = Value | Slot;

/** Adds the edge unless an equal one is there, and says whether it did. */
export function connect(edge: Edge): boolean {
  const siblings = edge.to && edge.to.inbound.length < edge.from.outbound.length ? edge.to.inbound : edge.from.outbound;
  const isSame = (other: Edge): boolean =>
    other.from === edge.from && other.to === edge.to && other.castAt === edge.castAt && !(edge.nulls & ~other.nulls);
  if (!edge.nulls || edge.from === edge.to || siblings.some(isSame)) return false;
  edge.from.outbound.push(edge);
  edge.to?.inbound.push(edge);
  return true;
}
