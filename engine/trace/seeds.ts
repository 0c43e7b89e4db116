// The argument from which a call infers its type argument. `() => []` stands for `[]` where a `T | (() => T)` is taken.
import { ts } from 'ts-morph';
import {
  enclosingFunction,
  isCall,
  isFunctionLiteral,
  isMissingSeed,
  isPlaceholderValue,
  parametersOf,
  returnsOf,
  type Call,
} from '../language/syntax';
import { signatureCalledBy } from './callee';

/** The placeholder that the argument is there to make, or else the argument. */
export function seedIn(argument: ts.Expression, checker: ts.TypeChecker): ts.Expression {
  const [made, ...others] = isFunctionLiteral(argument) && !argument.type ? returnsOf(argument) : [];
  const call = argument.parent;
  if (!made || others.length > 0 || !isPlaceholderValue(made) || !isCall(call)) return argument;
  const signature = signatureCalledBy(call, checker);
  const type = signature && parametersOf(signature)[call.arguments!.indexOf(argument)]?.type;
  const options = type && ts.isUnionTypeNode(type) ? type.types : [];
  const makes = (maker: ts.TypeNode, value: ts.TypeNode): boolean =>
    ts.isParenthesizedTypeNode(maker) &&
    ts.isFunctionTypeNode(maker.type) &&
    maker.type.type.getText() === value.getText();
  return options.some((maker) => options.some((value) => makes(maker, value))) ? made : argument;
}

/** For `useRef()`, whose type argument is `undefined` for want of an argument, what stands for that argument. */
export function missingSeedOf(call: Call, checker: ts.TypeChecker): ts.Expression | undefined {
  const [only, other] = (isMissingSeed(call.expression) && signatureCalledBy(call, checker)?.typeParameters) || [];
  const isUndefined = !call.typeArguments && !other && only?.default?.kind === ts.SyntaxKind.UndefinedKeyword;
  return isUndefined ? call.expression : undefined;
}

/** The argument that is this value, or is there to make it. */
export function argumentGiving(
  value: ts.Node,
  checker: ts.TypeChecker,
): (ts.Expression & { parent: Call }) | undefined {
  const maker = !isCall(value.parent) && isPlaceholderValue(value) && enclosingFunction(value);
  const argument = maker && isFunctionLiteral(maker) && seedIn(maker, checker) === value ? maker : value;
  return isCall(argument.parent) ? (argument as ts.Expression & { parent: Call }) : undefined;
}
