import type { ts } from 'ts-morph';
import type { TypeText } from '../engine/base/site';
import type { Nulls } from '../engine/language/nulls';
import type { Call } from '../engine/language/syntax';
import type { Edit, Explained, Proposal, Site, Step, TransformName } from './fix';
import type { ParsedFile } from './support/parsed-file';

type Cause = Pick<Explained, 'code' | 'reason' | 'chain'>;

/** What the whole-program analysis settled. Its nodes belong to the original program. */
export type Decision = Cause &
  (
    | {
        /** A written type admits more nulls. */
        kind: 'widen';
        type: ts.TypeNode;
        nulls: Nulls;
      }
    | {
        /** A member may be absent. */
        kind: 'omit';
        member: ts.Node;
      }
    | Annotation
    | {
        /** A function gives a null only when this parameter is one. */
        kind: 'overload';
        fn: ts.FunctionDeclaration | ts.MethodDeclaration;
        parameter: ts.ParameterDeclaration;
        /** What the verdict adds to a type of its signature. */
        nullsAt: (type: ts.TypeNode) => Nulls;
      }
    | {
        /** The flow of null stops at this expression. */
        kind: 'stop';
        expression: ts.Expression;
        /** The other null, if the value has that too and its target takes it. */
        harmless: Nulls;
      }
  );

/** An inferred type is too narrow for what is stored in it later. */
export interface Annotation extends Cause {
  kind: 'annotate';
  /** A declaration, or an array literal for the type of its elements. */
  holder: ts.Node;
  nulls: Nulls;
  stored: ts.Expression[];
  /** Expressions through which the value reaches a typed place, which tells what it is meant to be. */
  handedOn: ts.Expression[];
  /** Further types that the program gives it, or expects of it. */
  related: ts.Type[];
  /** It is the type argument of this call, and the holder is the argument from which that is inferred. */
  call?: Call;
  /** For a type argument that starts as an array, the annotation of its elements. */
  elements?: Annotation;
  /** For a destructured parameter or variable, the annotation of each name. */
  members?: Annotation[];
  /** Nothing is done with the value that needs to know its type. */
  isOpaque?: boolean;
  /** The type of what is stored, where the plan has changed that or a template stores it. */
  respelled?: TypeText;
  /** The precise type was tried and does not compile. */
  imprecise?: boolean;
  /** The type of a variable whose object literal has placeholders for members. */
  whole?: ts.Type;
  /** The variable has no initialiser, and is assigned before it is read. */
  definite?: boolean;
}

/** One step from a type to a part of it, on both sides of an assignment. */
export type Descent =
  | { to: 'member'; name?: string; source: readonly ts.Node[]; target: readonly ts.Node[] }
  | { to: 'awaited' }
  | { to: 'element'; index?: number }
  /** From an element of a tuple that is spread, to the parameter that takes it. */
  | { to: 'spread'; index: number; position: number; target?: ts.Node }
  | { to: 'argument'; generic: ts.Symbol; index: number }
  | { to: 'result' | 'parameter'; index: number; source?: ts.Node; target?: ts.Node };

/** A part of a value's type that its target refuses because of null. */
export interface Gap {
  path: Descent[];
  /** None when the target is a placeholder: `never`, or nothing but null. */
  nulls: Nulls;
  /** The source's part. */
  type?: ts.Type;
  /** The source's part is nothing but those nulls, as in `of(null)`. */
  isCertain?: boolean;
  /** The source may lack a member that the target requires. */
  absent?: boolean;
}

/** An expression that an error is really about. */
export interface Culprit {
  expression: ts.Expression;
  /** The type that it must have; none where it is used, not stored. */
  target?: ts.Type;
  /** The member that has that type, for the value of one in an object literal. */
  member?: ts.Symbol;
  /** The nulls that the value itself must not be. */
  nulls: Nulls;
  gaps: Gap[];
  /** The types differ in a way that null alone does not explain. */
  unexplained?: boolean;
  /** Only the project's own compiler sees the fault. */
  unseen?: boolean;
}

/** An error that no decision answers. Its nodes belong to the program as edited so far. */
export interface Problem {
  code: number;
  message: string;
  node: ts.Node;
  culprits: Culprit[];
}

export interface Context {
  checker: ts.TypeChecker;
  options: ts.CompilerOptions;
  /** Where the node stands in the original text. */
  siteOf: (node: ts.Node) => Site;
  /** Whether the node is in the user's own TypeScript, where types can be written. */
  isEditable(node: ts.Node): boolean;
  /** How a null gets to the expression, as far as that is known. */
  chainTo(node: ts.Node): Step[];
  /** The written types behind the expression's own, and behind that of where it is stored. */
  typesBehind(expression: ts.Node): ts.Node[];
  /** The literal nulls that the reference may have been assigned last. */
  nullsAssignedTo(reference: ts.Expression): ts.Expression[];
}

export interface Transform<Name extends TransformName = TransformName> {
  name: Name;
  /** The compiler errors that are sent to it when no decision answers them. See `routeOf`. */
  codes?: readonly number[];
  /** What it can do about an error with one of its codes. */
  propose?(problem: Problem, context: Context): Proposal<Name>[];
  /** Its share of a whole-program decision. */
  carryOut?(decision: Decision, context: Context): Proposal<Name> | undefined;
  rewrite(fix: Proposal<Name>, file: ParsedFile): Edit[];
}
