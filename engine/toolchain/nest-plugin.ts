// The shape of what strictify knows about a plugin of Nest's CLI, and the questions that they share.
import { ts } from 'ts-morph';
import { membersOf, writtenValuesOf } from '../language/nulls';

export type Member = (
  | ts.PropertyDeclaration
  | ts.PropertySignature
  | ts.ParameterDeclaration
  | ts.MethodDeclaration
  | ts.GetAccessorDeclaration
) & { name: ts.Node };

/** The checker is always the strict one. With `strict` off, answer as if its types had no null or undefined in them. */
export interface View {
  checker: ts.TypeChecker;
  strict: boolean;
}

/** One kind of file that a plugin reads. */
export interface Reader {
  /** The plugin's option that lists parts of file names. */
  option: string;
  defaults: string[];
  membersOf(owner: ts.ClassDeclaration, options: Record<string, unknown>): Member[];
  /** What the plugin says of the member that an edit or the flag can bring about. Each follows "`name` ". */
  factsOf(member: Member, view: View): string[];
}

export interface NestPlugin {
  name: string;
  builds: string;
  /** The first that matches a file reads it. */
  readers: Reader[];
}

export function decoratorsNamed(node: ts.Node, name: RegExp): ts.CallExpression[] {
  const calls = ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).map(({ expression }) => expression);
  return calls.filter(ts.isCallExpression).filter((call) => name.test(call.expression.getText().split('.').at(-1)!));
}

/** What a decorator says itself outranks what the plugin infers. */
export const setsOption = (decorators: ts.CallExpression[], option: RegExp): boolean =>
  decorators
    .flatMap((call) => call.arguments.filter(ts.isObjectLiteralExpression))
    .some(({ properties }) => properties.some(({ name }) => name && option.test(name.getText())));

export const admits = (type: ts.Type, flags: ts.TypeFlags): boolean =>
  membersOf(type).some((part) => part.flags & flags);

export const spellsOut = ({ type }: Member, keyword: 'null' | 'undefined'): boolean =>
  !!type && ts.isUnionTypeNode(type) && type.types.some((part) => part.getText() === keyword);

/** The plugins see through a `| null` that is written on the member, and not one in an alias or an array. */
export function hidesNull({ type }: Member, checker: ts.TypeChecker): boolean {
  const rest = type ? writtenValuesOf(type) : [];
  return rest.length === 1 && isSpoiltByNull(checker.getTypeFromTypeNode(rest[0]), checker);
}

/** Whether a type that the plugins could name is a union with null, which they take for `Object`. */
export function isSpoiltByNull(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (checker.isArrayType(type)) return isSpoiltByNull(checker.getTypeArguments(type as ts.TypeReference)[0], checker);
  const rest = checker.getNonNullableType(type);
  return admits(type, ts.TypeFlags.Null) && (!rest.isUnion() || (rest.flags & ts.TypeFlags.Boolean) !== 0);
}
