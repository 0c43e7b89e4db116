// Which arguments keep a call from fitting any of its signatures.
import { ts } from 'ts-morph';
import type { Culprit, Descent } from '../../transforms/transform';
import {
  BOTH,
  fixedElementsOf,
  isNever,
  isPrimitive,
  membersOf,
  nullsAcceptedBy,
  nullsIn,
  positionsOf,
  valuesOf,
} from '../language/nulls';
import { reducerGivenTo } from '../language/reducers';
import type { Call } from '../language/syntax';
import { compareTypes, lightest, weightOf } from './gaps';
import { blameValue } from './misfits';
import { asksFor, bindingIn, takesTypeArgumentsOf } from './type-arguments';
import { blameReturnedMembers, blameReturnedSpreads } from './updaters';

/** An overload that takes nothing but null, as the one for `forkJoin(null)` does, is less likely meant than any that a null explains. */
const NO_ROOM = 100;

/** One that takes a string where it is given an object was not meant, however little else is wrong. */
const WRONG_KIND = 10_000;

function weightOfAll(culprits: Culprit[], checker: ts.TypeChecker): number {
  const weigh = ({ expression, target, gaps, nulls, unexplained = false }: Culprit): number => {
    const taken = unexplained && target ? valuesOf(target) : [];
    const isWrongKind =
      taken.length > 0 &&
      taken.every(isPrimitive) &&
      valuesOf(checker.getTypeAtLocation(expression)).some(({ flags }) => flags & ts.TypeFlags.Object);
    const lacksRoom = gaps.some((gap) => !gap.nulls);
    return (
      weightOf({ gaps, unexplained }) + (nulls ? 1 : 0) + (lacksRoom ? NO_ROOM : 0) + (isWrongKind ? WRONG_KIND : 0)
    );
  };
  return culprits.reduce((sum, culprit) => sum + weigh(culprit), 0);
}

export const blameCall = (call: Call, checker: ts.TypeChecker): Culprit[] =>
  blameReducer(call, checker) ?? blameOwnerOfKey(call, checker) ?? blameArguments(call, checker);

/** A null has no keys, so `spyOn(table, 'reset')` is reported at the key. The object is to blame. */
function blameOwnerOfKey(call: Call, checker: ts.TypeChecker): Culprit[] | undefined {
  const [owner, key] = call.arguments ?? [];
  const signature = key && ts.isStringLiteralLike(key) ? checker.getResolvedSignature(call) : undefined;
  if (!signature || !isNever(signature.getTypeParameterAtPosition(1))) return undefined;
  const nulls = nullsIn(checker.getTypeAtLocation(owner), checker);
  return nulls ? [{ expression: owner, nulls, gaps: [] }] : undefined;
}

/** A reducer that gives what it cannot take fits no signature. Its results, and the first state, must fit its parameter. */
function blameReducer(call: Call, checker: ts.TypeChecker): Culprit[] | undefined {
  const reducer = reducerGivenTo(call, checker);
  if (!reducer) return undefined;
  const state = checker.getTypeAtLocation(reducer.state);
  // A third argument makes the first state from the second.
  const first = call.arguments!.length === 2 ? [call.arguments![1]] : [];
  const culprits = [...reducer.results, ...first].flatMap((value) => blameValue(value, state, checker));
  return culprits.length > 0 && culprits.every(({ unexplained }) => !unexplained) ? culprits : undefined;
}

function blameArguments(call: Call, checker: ts.TypeChecker): Culprit[] {
  const values = call.arguments ?? ([] as readonly ts.Expression[]);
  const overloads: ts.Signature[] = [];
  const resolved = checker.getResolvedSignature(call, overloads);
  const attempts = (overloads.length > 1 ? overloads : resolved ? [resolved] : []).flatMap((signature) => {
    const parameters = signature.parameters.map(
      ({ valueDeclaration }) => valueDeclaration as ts.ParameterDeclaration | undefined,
    );
    const hasRest = parameters.at(-1)?.dotDotDotToken !== undefined;
    const required = parameters.filter((p) => p && !p.dotDotDotToken && !p.questionToken && !p.initializer).length;
    const fitsCount =
      values.some(ts.isSpreadElement) || (values.length >= required && (hasRest || values.length <= parameters.length));
    if (overloads.length > 1 && !(fitsCount && takesTypeArgumentsOf(call, signature))) return [];
    return blameByList(values, signature, checker) ?? [blameInTurn(values, signature, checker)];
  });
  const likeliest = lightest(
    attempts.filter((culprits) => culprits.length),
    (culprits) => weightOfAll(culprits, checker),
  );
  if (!likeliest) return values.flatMap((value) => blameReturnedMembers(value, checker));
  return likeliest.flatMap((culprit) => {
    const spreads = culprit.unexplained ? blameReturnedSpreads(culprit.expression, checker) : [];
    return spreads.length > 0 ? spreads : culprit;
  });
}

/** `...args: [key: string] | [key: string, fallback: string]` is overloads in all but name. */
function listsTakenBy({ parameters }: ts.Signature, checker: ts.TypeChecker): ts.TupleTypeReference[] | undefined {
  const rest = parameters.at(-1);
  const isRest = (rest?.valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken;
  const lists = isRest ? membersOf(checker.getTypeOfSymbol(rest!)) : [];
  return lists.length > 1 && lists.every((list) => checker.isTupleType(list))
    ? (lists as ts.TupleTypeReference[])
    : undefined;
}

export function takesLists(call: Call, checker: ts.TypeChecker): boolean {
  const signature = checker.getResolvedSignature(call);
  return !!signature && listsTakenBy(signature, checker) !== undefined;
}

/** One attempt for each list. */
function blameByList(
  values: readonly ts.Expression[],
  signature: ts.Signature,
  checker: ts.TypeChecker,
): Culprit[][] | undefined {
  const lists = values.some(ts.isSpreadElement) ? undefined : listsTakenBy(signature, checker);
  if (!lists) return undefined;
  const leading = signature.parameters.slice(0, -1).map((parameter) => checker.getTypeOfSymbol(parameter));
  return lists.flatMap((list) => {
    const types = [...leading, ...checker.getTypeArguments(list)];
    const fitsCount = values.length >= leading.length + list.target.minLength && values.length <= types.length;
    return fitsCount ? [values.flatMap((value, index) => blameValue(value, types[index], checker))] : [];
  });
}

function blameInTurn(values: readonly ts.Expression[], signature: ts.Signature, checker: ts.TypeChecker): Culprit[] {
  const binding = bindingIn(values, signature, checker);
  return positionsOf(values, checker).flatMap((index, at) => {
    const value = values[at];
    const elements = ts.isSpreadElement(value) ? fixedElementsOf(value.expression, checker) : undefined;
    if (elements) return blameTuple(value as ts.SpreadElement, elements, signature, index, checker);
    const declared = signature.getTypeParameterAtPosition(index);
    if (binding && asksFor(declared, binding))
      return blameValue(value, binding.type, checker, BOTH & ~nullsAcceptedBy(declared));
    const culprits = blameArgument(value, signature, index, checker);
    // What takes the type fits by that, unless it is null.
    return value === binding?.taker
      ? culprits.flatMap(({ nulls }) => (nulls ? { expression: value, nulls, gaps: [] } : []))
      : culprits;
  });
}

/** Each element of a tuple that is spread goes to a parameter of its own. */
function blameTuple(
  { expression }: ts.SpreadElement,
  elements: readonly ts.Type[],
  signature: ts.Signature,
  first: number,
  checker: ts.TypeChecker,
): Culprit[] {
  const gaps = elements.flatMap((element, index) => {
    const step: Descent = { to: 'spread', index, position: first + index, target: signature.declaration };
    const mismatch = compareTypes(element, signature.getTypeParameterAtPosition(first + index), checker);
    return mismatch.gaps.map((gap) => ({ ...gap, path: [step, ...gap.path] }));
  });
  return gaps.length > 0 ? [{ expression, target: checker.getTypeAtLocation(expression), nulls: 0, gaps }] : [];
}

export function blameArgument(
  value: ts.Expression,
  signature: ts.Signature,
  index: number,
  checker: ts.TypeChecker,
): Culprit[] {
  if (ts.isSpreadElement(value)) {
    const rest = signature.parameters.at(-1);
    return rest && index >= signature.parameters.length - 1
      ? blameValue(value.expression, checker.getTypeOfSymbol(rest), checker)
      : [];
  }
  const declared = signature.getTypeParameterAtPosition(index);
  const isOpen = signature.typeParameters?.includes(declared);
  const target = isOpen ? checker.getBaseConstraintOfType(declared) : declared;
  return target ? blameValue(value, target, checker) : [];
}
