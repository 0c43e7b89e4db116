import { ts } from 'ts-morph';
import type { TypeText } from '../../engine/base/site';
import { ALWAYS_TRUE_CODES, CODE } from '../../engine/language/codes';
import {
  BOTH,
  isAny,
  isCallable,
  isNever,
  isOptional,
  isPromise,
  isThenable,
  nullsAcceptedBy,
  nullsIn,
  nullsNamedBy,
  spell,
  UNDEFINED,
  valuesOf,
  type Nulls,
} from '../../engine/language/nulls';
import {
  accessEndingIn,
  bare,
  dottedPathOf,
  initializerOf,
  isCall,
  isFallback,
  isStore,
  lastNameOf,
  operatorOf,
  quote,
  returnsOf,
  subjectAt,
  symbolAt,
  withoutSpread,
  withParens,
} from '../../engine/language/syntax';
import { orNulls, plainType, shortTypeOf, typeText, withoutNulls } from '../../engine/language/type-text';
import type { Context, Culprit, Problem } from '../transform';
import { callbackCastsFor } from './callback-casts';
import { castOf, mapText, type Cast } from './cast';
import { withElementsPresent, withMembersPresent } from './member-casts';
import { patternCastsFor } from './pattern-casts';
import { spreadCastsFor } from './spread-casts';

/** What to cast, and to which type, for an error that nothing else answers. */
export function castsFor(problem: Problem, context: Context): Cast[] {
  const { code, node } = problem;
  const { checker } = context;
  if (ALWAYS_TRUE_CODES.includes(code) && ts.isExpression(node)) {
    const tested = accessEndingIn(node) ?? node;
    const type = checker.getTypeAtLocation(tested);
    // A signature that is written out would bury the test.
    const isSignature = isCallable(type) && !type.aliasSymbol && !type.isClassOrInterface();
    const own = isSignature ? undefined : typeText(type, tested, checker);
    const text = own ? orNulls(own, UNDEFINED) : plainType('unknown');
    return castOf(tested, text, 'low', `${quote(tested)} is tested, although its type says that it is always there.`);
  }
  if (code === CODE.castMismatch && ts.isAssertionExpression(node)) {
    return castOf(
      node.expression,
      plainType('unknown'),
      'medium',
      'With the flag on, the two types of this cast no longer overlap.',
    );
  }
  if (code === CODE.deleteOfRequired && ts.isPropertyAccessExpression(node)) {
    const partial = mapText(shortTypeOf(node.expression, checker), (text) => `Partial<${text}>`);
    return castOf(
      node.expression,
      partial,
      'medium',
      `${quote(node)} is deleted, and its declaration cannot be made optional.`,
    );
  }
  if (code === CODE.alwaysOverwritten) return spreadCastsFor(node, checker);
  for (const casts of choicesFor(problem, context)) if (casts.length) return casts;
  return [];
}

/** From the cast that hides least to the one that hides most. */
function* choicesFor({ code, node, culprits }: Problem, context: Context): Generator<Cast[]> {
  const { checker } = context;
  yield overNarrowed(node, code, context);
  const sources = [...sourcesOf(guardSuspects(node, culprits), context)];
  const isTested = ts.isOptionalChain(accessEndingIn(node) ?? node);
  yield sources.flatMap(([value, isResult]) => (isResult ? [] : falsyGuard(value, isTested, checker)));
  yield sources.flatMap(([value]) => unusedFallback(value, checker));
  yield culprits.filter(({ target }) => target).flatMap((culprit) => castToTarget(culprit, checker));
  yield patternCastsFor(node, checker);
  // A cast in a function hides its `false` from every caller.
  yield sources.flatMap(([value, isResult]) => (isResult ? falsyGuard(value, true, checker) : []));
}

function castToTarget(culprit: Culprit, checker: ts.TypeChecker): Cast[] {
  const atEnds = callbackCastsFor(culprit, checker);
  if (atEnds.length > 0) return atEnds;
  const { expression, target, gaps } = culprit;
  const inner = gaps.reduce((nulls, gap) => nulls | gap.nulls, 0);
  const reason = inner
    ? `Part of ${quote(expression)} may be ${spell(inner, ' or ')}, which its target does not allow and \`!\` cannot reach.`
    : `With the flag on, the type of ${quote(expression)} no longer fits its target.`;
  if (gaps[0]?.path[0]?.to === 'spread')
    return castOf(expression, withElementsPresent(culprit, checker), 'medium', reason);
  const { parent } = withParens(expression);
  const hasFallback = isFallback(operatorOf(parent)) && (parent as ts.BinaryExpression).left === withParens(expression);
  const kept =
    nullsIn(checker.getTypeAtLocation(expression), checker) & (hasFallback ? BOTH : nullsAcceptedBy(target!));
  const own = (): TypeText | undefined => {
    const present = withMembersPresent(culprit, checker);
    return present && orNulls(present, kept);
  };
  const printed = valuesOf(target!).length ? plainestOf(target!, expression, kept, checker) : undefined;
  const type =
    // A spread gives only some of the props, and is not to claim the others.
    (ts.isJsxSpreadAttribute(parent) ? own() : undefined) ??
    mapText(printed, withoutJsxExtras) ??
    own() ??
    // With its nulls, a union such as `Ref<T> | undefined` has a name that its members lack.
    (valuesOf(target!).length > 1 ? typeText(target!, expression, checker) : undefined) ??
    referenceToTarget(expression, checker);
  return castOf(expression, type, 'medium', reason);
}

/** The compiler adds these to every component's props. */
const withoutJsxExtras = (text: string): string => text.replace(/^([\w.]+\.)?IntrinsicAttributes & /, '');

/** Of a union, only the member that the value is meant as, and the nulls that are to be kept. */
function plainestOf(
  target: ts.Type,
  expression: ts.Expression,
  kept: Nulls,
  checker: ts.TypeChecker,
): TypeText | undefined {
  const print = (type: ts.Type, wrap = (text: string) => text): TypeText | undefined => {
    const printed = mapText(typeText(type, expression, checker), wrap);
    return printed && orNulls(printed, kept & ~nullsNamedBy(type));
  };
  const [own, mixed] = valuesOf(checker.getTypeAtLocation(expression));
  const options = valuesOf(target);
  const whole = nullsNamedBy(target) ? withoutNulls(target) : target;
  if (!own || mixed || options.length < 2) return print(whole);
  const isAwaited = isThenable(own, checker);
  if (isAwaited && options.some(isPromise)) {
    return print(checker.getAwaitedType(target) ?? whole, (text) => `Promise<${text}>`);
  }
  // An async function and a `resolve` take a promise of the value too.
  const plain = options.filter((type) => !isPromise(type));
  if (plain.length === 1 && !isAwaited) return print(plain[0]);
  const isAlike = (type: ts.Type): boolean =>
    (type.flags & own.flags & ts.TypeFlags.Object) !== 0 &&
    isCallable(type) === isCallable(own) &&
    type.getProperties().every((member) => isOptional(member) || own.getProperty(member.name));
  const [alike, other] = options.filter(isAlike);
  return (alike && !other && print(alike)) || print(whole);
}

/** Names the target's type through what it is assigned or passed to, when it has no short name of its own. */
function referenceToTarget(expression: ts.Expression, checker: ts.TypeChecker): TypeText | undefined {
  const { parent } = expression;
  const typeOf = (reference: ts.Expression, isInstantiated = false): TypeText | undefined => {
    const node = bare(reference);
    // `typeof` in a type takes names and dots, and no call, index or cast.
    const path = dottedPathOf(node, bare);
    const query = path === undefined ? undefined : plainType(`typeof ${path}`);
    // Only a `typeof` can be given type arguments.
    if (!ts.isPropertyAccessExpression(node) || isInstantiated) return query;
    const owner = typeText(checker.getNonNullableType(checker.getTypeAtLocation(node.expression)), expression, checker);
    return owner && owner.text !== 'this' && /^[\w$.]+$/.test(owner.text)
      ? mapText(owner, (text) => `${text}['${node.name.text}']`)
      : query;
  };
  if (isStore(operatorOf(parent))) return typeOf((parent as ts.BinaryExpression).left);
  if (!isCall(parent)) return undefined;
  const parameters = ts.isNewExpression(parent) ? 'ConstructorParameters' : 'Parameters';
  const given = parent.typeArguments ? `<${parent.typeArguments.map((it) => it.getText()).join(', ')}>` : '';
  return mapText(
    typeOf(parent.expression, given !== ''),
    (text) => `${parameters}<${text}${given}>[${parent.arguments!.indexOf(expression)}]`,
  );
}

/** The compiler narrows to `never` a value that starts as null and is assigned in a callback or another method. */
function overNarrowed(node: ts.Node, code: number, context: Context): Cast[] {
  const { checker } = context;
  const { parent } = node;
  const switched = code === CODE.notComparable && ts.isCaseClause(parent) ? [parent.parent.parent.expression] : [];
  const operands = code === CODE.noOverlap && ts.isBinaryExpression(node) ? [node.left, node.right] : switched;
  const used = subjectAt(node, code) ?? valueReportedAt(node);
  for (const expression of operands.length || !used ? operands : [used]) {
    const reference = bare(expression);
    const type = checker.getTypeAtLocation(reference);
    const symbol = symbolAt(lastNameOf(reference), checker);
    const declared = symbol && checker.getTypeOfSymbol(symbol);
    if (
      !declared ||
      declared === type ||
      isNever(declared) ||
      (operands.length === 0 && !isNever(checker.getNonNullableType(type)))
    )
      continue;
    const reason = `${quote(reference)} can change where the compiler does not look.`;
    const nulls = context.nullsAssignedTo(reference);
    if (nulls.length) return nulls.flatMap((value) => castOf(value, typeText(declared, value, checker), 'low', reason));
    const full = operands.length > 0 ? declared : checker.getNonNullableType(declared);
    return castOf(expression, typeText(full, expression, checker), 'medium', reason);
  }
  return [];
}

function valueReportedAt(node: ts.Node): ts.Expression | undefined {
  const value = ts.isArrayBindingPattern(node) ? initializerOf(node.parent) : withoutSpread(node);
  return value && ts.isExpression(value) ? value : undefined;
}

/** Without the flag `ready && value` has the type of `value`. With it, the `false`, `0` or `""` of `ready` joins in. */
function falsyGuard(value: ts.Expression, keepsNulls: boolean, checker: ts.TypeChecker): Cast[] {
  if (operatorOf(value) !== ts.SyntaxKind.AmpersandAmpersandToken) return [];
  const whole = checker.getTypeAtLocation(value);
  const right = checker.getBaseTypeOfLiteralType(
    checker.getNonNullableType(checker.getTypeAtLocation((value as ts.BinaryExpression).right)),
  );
  if (valuesOf(whole).every((member) => checker.isTypeAssignableTo(member, right))) return [];
  const reason = `${quote(value)} can be its own falsy guard, which only the flag makes the compiler notice.`;
  // `open && focus()` gives nothing that is meant to be read.
  if (isNever(right) && nullsNamedBy(checker.getTypeAtLocation((value as ts.BinaryExpression).right)) === UNDEFINED)
    return castOf(value, plainType('void'), 'low', reason);
  const type = typeText(right, value, checker);
  // A function's other callers must still be told of its nulls, and a `?.` expects them. A spread may add nothing.
  const nulls = keepsNulls ? nullsNamedBy(whole) : ts.isSpreadAssignment(withParens(value).parent) ? UNDEFINED : 0;
  return castOf(value, type && orNulls(type, nulls), 'medium', reason);
}

/** With the flag on, `found || fallback` has the type of `found` alone if that cannot be null, and is no longer `any`. */
function unusedFallback(suspect: ts.Expression, checker: ts.TypeChecker): Cast[] {
  const fallbacks = [ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken];
  const value = [suspect, withParens(suspect).parent].find((it) => fallbacks.includes(operatorOf(it)!));
  if (!value) return [];
  const { left, right } = value as ts.BinaryExpression;
  if (!isAny(checker.getTypeAtLocation(right)) || isAny(checker.getTypeAtLocation(value))) return [];
  const type = typeText(checker.getTypeAtLocation(left), left, checker);
  const reason = `${quote(left)} has a fallback, although its type says that it is always there.`;
  return castOf(left, type && orNulls(type, UNDEFINED), 'low', reason);
}

/** The values that an error is about, where null does not explain it. */
function guardSuspects(node: ts.Node, culprits: Culprit[]): ts.Expression[] {
  if (culprits.some(({ target }) => target))
    return culprits.filter(({ unexplained }) => unexplained).map(({ expression }) => expression);
  if (ts.isSpreadAssignment(node)) return [node.expression];
  const access = accessEndingIn(node);
  return access ? [access.expression, access] : branchesOrOperands(node);
}

/** The expressions from which these take their types, each with whether it is by way of a function's result. */
function sourcesOf(expressions: ts.Expression[], context: Context): Map<ts.Expression, boolean> {
  const { checker } = context;
  const sources = new Map(expressions.map((expression) => [bare(expression), false]));
  for (const [value, isBelowResult] of sources) {
    const declaration = ts.isCallExpression(value)
      ? checker.getResolvedSignature(value)?.declaration
      : symbolAt(lastNameOf(value), checker)?.valueDeclaration;
    if (!declaration || (declaration as ts.VariableDeclaration).type || !context.isEditable(declaration)) continue;
    const isResult = ts.isFunctionLike(declaration) && ts.isCallExpression(value) !== ts.isGetAccessor(declaration);
    const given = isResult
      ? returnsOf(declaration)
      : ts.isVariableDeclaration(declaration)
        ? [declaration.initializer]
        : [];
    for (const source of given)
      if (source && !sources.has(bare(source))) sources.set(bare(source), isBelowResult || isResult);
  }
  return sources;
}

function branchesOrOperands(node: ts.Node): ts.Expression[] {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind !== ts.SyntaxKind.AmpersandAmpersandToken)
    return [node.left, node.right];
  if (ts.isElementAccessExpression(node)) return [node.expression, node.argumentExpression];
  return ts.isExpression(node) ? [node] : [];
}
