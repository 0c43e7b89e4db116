// A framework's checker turns templates into TypeScript. This is that text, with the way back to the source.
import type { Site } from '../base/site';

export type Range = Omit<Site, 'file'>;

export const contains = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** A range of the virtual text, and the range of a real file that it stands for. */
export interface Span extends Range {
  source: Site;
  /** A repetition that only carries types along. The checker reports nothing in it. */
  isEcho?: boolean;
}

/** One expression of a template. */
export interface TemplateExpression extends Span {
  /** Nothing can be put around it. */
  isFixed?: boolean;
  /** In the source it needs brackets before a `!`. */
  isLoose?: boolean;
  /** It is an optional chain, which the checker takes a `!` to end. In TypeScript that needs brackets. */
  isOpenChain?: boolean;
  /** It is written in shorthand, and this has to go around it once it is more than a name. */
  longhand?: [before: string, after: string];
  /** The quotation mark that would end its attribute. */
  quote?: string;
  /** The name by which it reads a variable of the script, if it is no more than that. */
  name?: string;
  /** It is null until a first value arrives, whatever its operand holds. */
  startsNull?: boolean;
}

/** Another place at which errors are reported, such as the name of an attribute. */
export interface Label extends Span {
  /** Only errors about a possibly null operand are meant for this range. */
  isOperand?: boolean;
}

/** What the template's language offers, beyond `!`, to overrule the compiler. */
export interface Hatches {
  /** The function that makes a value `any`, in a language that has no `as`. */
  any?: string;
  /** What stands for `@ts-` in the comment that silences an element. */
  directive?: string;
}

export interface VirtualFile {
  /** Its name in the program. */
  file: string;
  text: string;
  /** The source file together with which it is migrated. */
  owner: string;
  /** The owner's TypeScript, character for character. */
  copies: Span[];
  expressions: TemplateExpression[];
  labels: Label[];
  /** The parts of the source that a directive can precede. */
  elements: Site[];
  hatches: Hatches;
  /** Where the owner's decorators start that look for something which the template shows only under a condition. */
  queriesUnderCondition?: number[];
  /** By the name of a variable, the tags of the elements and components that the template puts into it. */
  refs?: Map<string, string[]>;
  /** It has more errors than the project's settings ask for, and so serves only for tracing. */
  isStricter?: boolean;
}
