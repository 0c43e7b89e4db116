/** A range of a file's original text, in UTF-16 units, not counting a byte-order mark. */
export interface Site {
  /** Absolute, with forward slashes. */
  file: string;
  start: number;
  end: number;
}

/** One link in the chain that leads from where a null starts to where it stops. */
export interface Step extends Site {
  /**
   * `literal`: the code itself writes `null` or `undefined`, or returns nothing.
   * `declared`: a type already says so (an optional member, `Map.get`). `unset`: nothing is assigned at first.
   * `flow`: it is stored, passed or returned. `test`: the code checks for it.
   * `use`: it would throw or compute with it here. `handoff`: it meets a type that does not admit it.
   */
  kind: 'literal' | 'declared' | 'unset' | 'flow' | 'test' | 'use' | 'handoff';
  /** A clause for people, such as "`find` returns it". */
  note: string;
}

export type Risk = 'low' | 'medium' | 'high';

/** A type that an edit names and that its file does not import yet. */
export interface TypeImport {
  name: string;
  module: string;
}

/** One planned change. A transform has at most one fix per site. */
export interface Fix {
  transform: string;
  /** The compiler error that it answers. */
  code: number;
  site: Site;
  /** One sentence for the reviewer. */
  reason: string;
  risk: Risk;
  /** In the order of the flow; empty when the reason says it all. */
  chain: Step[];
  /** What the transform writes, where that varies: a type, or the members added to a union. */
  text?: string;
  imports?: TypeImport[];
  /** Code that ran without throwing may now do something else, or a schema built from the types changes. */
  changesBehaviour?: boolean;
}

/** Text put at one end of a range of the original, or in its place. */
export interface Edit {
  start: number;
  end: number;
  where: 'before' | 'after' | 'instead';
  text: string;
  /** Among edits around the same range, a higher layer goes further out. */
  layer?: number;
}
