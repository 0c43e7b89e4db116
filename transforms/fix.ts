import type { Site, TypeText } from '../engine/base/site';

export type { Site };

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

export type Nullability = 'nullable' | 'nonNull';

/** How many more hatches there would be if a decision were overruled. Fewer are negative. */
export interface OtherChoice {
  /** `value!` */
  assertions: number;
  /** `null!` and `undefined!` */
  assertedNulls: number;
  /** `name!: T`, casts and suppressions. */
  otherHatches: number;
  isEstimate: boolean;
}

/** The declaration or decision behind some fixes, which share this object. */
export interface Cause {
  site: Site;
  /** One sentence. */
  evidence: string;
  /** Where a setting can overrule it: its chain of names, and what was decided. */
  declaration?: { chain: string; decision: Nullability };
  otherChoice?: OtherChoice;
}

/** What every fix says about itself. */
export interface Explained {
  /** The compiler error that it answers. */
  code: number;
  site: Site;
  /** One sentence for the reviewer. */
  reason: string;
  risk: Risk;
  /** In the order of the flow; empty when the reason says it all. */
  chain: Step[];
  /** Code that ran without throwing may now do something else, or a schema built from the types changes. */
  changesBehaviour?: boolean;
  /** How often observed runs met a value and a null at a hatch. */
  observed?: { values: number; nulls: number };
  /** Set once the plan is final. */
  cause?: Cause;
}

export type Directive = '@ts-ignore' | '@ts-expect-error';

export interface ValueImport {
  statement: string;
  /** Loading the module does nothing, so it may go before the project's others. In a cycle it is then ready in time. */
  isPure: boolean;
}

/** What each transform needs to know besides its site. */
interface Details {
  'widen-type': { members: string };
  'optional-property': object;
  /** With `resultAfter`, the type is that of a function's result, and follows that bracket. */
  'annotate-type': { type: TypeText; form: 'annotation' | 'type-arguments'; resultAfter?: Site };
  'add-overloads': { signatures: string[] };
  /** The members to require, each in quotes, or a type literal that has them. With neither, all. */
  'narrow-type': { keys?: string[]; present?: string };
  'constrain-generic': object;
  'non-nullable-type': object;
  /** A variable with no type has to be given one. */
  'definite-assignment': { type?: TypeText };
  'non-null-assertion': object;
  /** A callback's destructured parameter has no value to cast, and is given the type. */
  'precise-cast': { type: TypeText; throughUnknown?: boolean; isParameter?: boolean };
  /** The site ends with the `!`. A guard that takes its place may need the brackets before it. */
  'remove-assertion': { keepsBrackets?: boolean };
  /** With a directive, that takes the old one's place. */
  'remove-suppression': { directive?: Directive };
  'expect-error': { directive: Directive };
  guard:
    /** `text` is a check that goes above the statement in which the site stands. */
    | { form: 'statement'; text: string; semicolon: boolean }
    /** `text` names the helper, which is called on the site. A method needs its `receiver` passed on. */
    | { form: 'wrap'; text: string; import?: ValueImport; receiver?: string }
    /** `text` is the whole of the helper's new file. */
    | { form: 'helper'; text: string };
  'optional-call': object;
  /** The site is the `||`. `??` does not mix with `||` or `&&`, so some operands need brackets. */
  'nullish-coalescing': { bracketed: Site[] };
}

export type TransformName = keyof Details;

/** A fix before the engine stamps it with its transform's name. */
export type Proposal<Name extends TransformName> = Explained & Details[Name];

/** One planned change. A transform has at most one fix per site. */
export type Fix<Name extends TransformName = TransformName> = { [It in Name]: { transform: It } & Proposal<It> }[Name];

/** Text put at one end of a range of the original, or in its place. */
export interface Edit {
  start: number;
  end: number;
  where: 'before' | 'after' | 'instead';
  text: string;
  /** Among edits around the same range, a higher layer goes further out. */
  layer?: number;
  /** The name in a new import. Those that differ in nothing else become one. */
  imported?: string;
}
