import { ts } from 'ts-morph';
import type { Culprit } from '../../transforms/transform';
import { CODE, STORE_CODES, TYPE_CODES, USE_CODES } from '../language/codes';
import { isAny, isCallable, NULL, nullsIn, UNDEFINED, valuesOf, type Nulls } from '../language/nulls';
import {
  initializerOf,
  isCall,
  isInAssignmentPattern,
  isReturnedByAsync,
  isStore,
  literalNull,
  nameOf,
  operatorOf,
  subjectAt,
  symbolAt,
  withParens,
  yieldsLiteralNull,
  type Call,
} from '../language/syntax';
import type { CompilerError } from '../model/types';
import { blameArgument, blameCall, takesLists } from './arguments';
import { attributesNamedIn, blameElement, elementAround, valueOfAttribute } from './elements';
import { blameValue } from './misfits';

/** An error points at a name, a keyword or a whole call. This finds the expressions that it is about. */
export function blame({ code, message }: CompilerError, node: ts.Node, checker: ts.TypeChecker): Culprit[] {
  if (code === CODE.notAssignable && isInAssignmentPattern(node)) return [];
  const mistaken = message.includes('may only specify known properties') ? blameDiscriminant(node, checker) : [];
  if (mistaken.length > 0) return mistaken;
  // Arguments that fit none of a rest parameter's lists are reported together, at their call.
  const isListed =
    code === CODE.argumentMismatch &&
    isCall(node) &&
    message.startsWith("Argument of type '[") &&
    takesLists(node, checker);
  const listed = isListed ? blameCall(node, checker) : [];
  if (listed.length > 0) return listed;
  const culprits = STORE_CODES.includes(code)
    ? blameStore(code, node, checker)
    : USE_CODES.includes(code)
      ? blameUse(code, node, checker)
      : [];
  const misled = culprits.every(({ nulls, gaps }) => !nulls && gaps.length === 0) && blameOverload(code, node, checker);
  if (misled || culprits.length) return misled || culprits;
  const element = code === CODE.noOverloadMatches && elementAround(node);
  if (element) return attributesNamedIn(message, element, checker);
  return unseenNull(code, message, node, checker) ?? unseenMismatch(code, message, node, checker) ?? [];
}

/**
 * A null makes a member tell a union's types apart, as `name` tells a state from its updater function. The compiler then
 * holds the literal against the wrong one, and calls another member unknown.
 */
function blameDiscriminant(name: ts.Node, checker: ts.TypeChecker): Culprit[] {
  const literal = ts.findAncestor(name, ts.isObjectLiteralExpression);
  const expected = literal && checker.getContextualType(literal);
  if (!expected) return [];
  const names = literal.properties.flatMap((member) => nameOf(member) ?? []);
  const [meant, other] = valuesOf(expected).filter(
    (type) => !isCallable(type) && names.every((it) => type.getProperty(it)),
  );
  return meant && !other ? blameValue(literal, meant, checker) : [];
}

/** A null can make a call take a later overload, whose result is then of the wrong type. The argument is to blame. */
function blameOverload(code: number, node: ts.Node, checker: ts.TypeChecker): Culprit[] | undefined {
  const [subject] = STORE_CODES.includes(code) ? [storedAt(node)] : TYPE_CODES.includes(code) ? usedAt(code, node) : [];
  const declaration = subject && ts.isIdentifier(subject) && symbolAt(subject, checker)?.valueDeclaration;
  const call =
    declaration && ts.isVariableDeclaration(declaration) && !declaration.type ? declaration.initializer : subject;
  if (!call || !isCall(call)) return undefined;
  const overloads: ts.Signature[] = [];
  const taken = checker.getResolvedSignature(call, overloads)?.declaration;
  const earlier = overloads.slice(
    0,
    Math.max(
      0,
      overloads.findIndex((it) => it.declaration === taken),
    ),
  );
  return earlier
    .filter(({ parameters }) => parameters.length === call.arguments?.length)
    .map((signature) => call.arguments!.flatMap((value, index) => blameArgument(value, signature, index, checker)))
    .find(
      (culprits) =>
        culprits.length > 0 &&
        culprits.every((it) => it.nulls && !it.unexplained && it.gaps.length === 0 && !literalNull(it.expression)),
    )
    ?.map(({ expression, nulls }) => ({ expression, nulls, gaps: [] }));
}

function blameUse(code: number, node: ts.Node, checker: ts.TypeChecker): Culprit[] {
  return usedAt(code, node).flatMap((expression) => {
    const nulls = nullsIn(checker.getTypeAtLocation(expression), checker);
    return nulls ? [{ expression, nulls, gaps: [] }] : [];
  });
}

/** The project's compiler can see a null that the bundled one narrows away, or a target that is `any` to that one. */
function unseenNull(code: number, message: string, node: ts.Node, checker: ts.TypeChecker): Culprit[] | undefined {
  const isStored = STORE_CODES.includes(code);
  const nulls = isStored ? nullsRefusedIn(message) : nullsNamedIn(/possibly (.*)/.exec(message)?.[1]);
  const [expression] = !nulls ? [] : isStored ? [storedAt(node)] : usedAt(code, node);
  if (!expression || ts.isNonNullExpression(expression)) return undefined;
  const target = isStored ? expectedFor(expression, checker) : undefined;
  // A null that is written there is meant, and another edit may yet widen its target.
  const isTargetUnseen = isStored && (!target || isAny(target)) && !yieldsLiteralNull(expression);
  if (nullsIn(checker.getTypeAtLocation(expression), checker) && !isTargetUnseen) return undefined;
  return [{ expression, nulls, gaps: [], unseen: true }];
}

/** It can also infer less from where a result goes: an `Element`, for `field = querySelector(…)`, if the field is optional. */
function unseenMismatch(code: number, message: string, node: ts.Node, checker: ts.TypeChecker): Culprit[] | undefined {
  // A null in one attribute can reduce all of an element's props to `never`, which no cast of another would fit.
  if (message.endsWith("type 'never'.")) return undefined;
  const expression = STORE_CODES.includes(code) && code !== CODE.noOverloadMatches ? storedAt(node) : undefined;
  const target = expression && expectedFor(expression, checker);
  if (!target || isAny(target) || !checker.isTypeAssignableTo(checker.getTypeAtLocation(expression), target))
    return undefined;
  return [{ expression, target, nulls: 0, gaps: [], unexplained: true, unseen: true }];
}

const nullsNamedIn = (text = ''): Nulls =>
  (text.includes('null') ? NULL : 0) | (text.includes('undefined') ? UNDEFINED : 0);

/** The null that a "not assignable" message names as its direct cause. */
export const nullsRefusedIn = (message: string): Nulls =>
  nullsNamedIn(/^(?:[^\n]*\n\s*)?Type '(null|undefined)' is not assignable/.exec(message)?.[1]);

function usedAt(code: number, node: ts.Node): ts.Expression[] {
  const { parent } = node;
  if (ts.isComputedPropertyName(node) || ts.isSpreadElement(node) || ts.isSpreadAssignment(node))
    return [node.expression];
  if (code === CODE.operatorMismatch && ts.isBinaryExpression(node)) return [node.left, node.right];
  const subject = subjectAt(node, code);
  if (subject) return [subject];
  const pattern = ts.isBindingElement(parent) && code === CODE.noSuchProperty ? parent.parent : node;
  if (ts.isObjectBindingPattern(pattern) || ts.isArrayBindingPattern(pattern)) {
    const { initializer } = pattern.parent;
    return initializer ? [initializer] : [];
  }
  const literal = code === CODE.noSuchProperty && ts.isObjectLiteralElement(parent) ? parent.parent : node;
  const isPattern = ts.isObjectLiteralExpression(literal) || ts.isArrayLiteralExpression(literal);
  if (isPattern && isStore(operatorOf(literal.parent))) return [(literal.parent as ts.BinaryExpression).right];
  return ts.isExpression(node) ? [node] : [];
}

function blameStore(code: number, node: ts.Node, checker: ts.TypeChecker): Culprit[] {
  if (code === CODE.castMismatch && ts.isAssertionExpression(node)) {
    return blameValue(node.expression, checker.getTypeFromTypeNode(node.type), checker);
  }
  const checked = code === CODE.satisfiesMismatch && ts.findAncestor(node, ts.isSatisfiesExpression);
  if (checked) return blameValue(checked.expression, checker.getTypeFromTypeNode(checked.type), checker);
  const value = storedAt(node);
  const call = code === CODE.noOverloadMatches || code === CODE.argumentMismatch ? callAround(node, code) : undefined;
  if (call) {
    // A later argument that null does not explain may be wrong without the flag too. Its own error will tell.
    const isAtArgument = code === CODE.argumentMismatch || (!!call.typeArguments && node.pos > call.expression.end);
    const culprits = blameCall(call, checker).filter(
      ({ expression, unexplained }) => !isAtArgument || !unexplained || expression.pos < node.end,
    );
    // An old compiler marks the whole call that fits no overload, which looks like a wrong argument of the one around it.
    const isInner = culprits.length === 0 && code === CODE.noOverloadMatches && isCall(node);
    return isInner ? blameCall(node, checker) : culprits;
  }
  const element = elementAround(node);
  const owner = ownerOfOverridden(node, checker);
  if (element && (owner || !value || value === element.tagName || code === CODE.noOverloadMatches)) {
    return blameElement(element, checker);
  }
  const whole = owner ?? listWithSpreadAround(node) ?? value;
  const target = whole && expectedFor(whole, checker);
  return target ? blameValue(whole, target, checker) : [];
}

/** In `{ page: 1, ...options }` the compiler points at `page`, although the spread may be what does not fit. */
function ownerOfOverridden(node: ts.Node, checker: ts.TypeChecker): ts.Expression | undefined {
  const member = node.parent;
  const isMember = ts.isObjectLiteralElement(member) || ts.isJsxAttribute(member);
  const name = isMember && member.name === node ? nameOf(member) : undefined;
  if (name === undefined) return undefined;
  const owner = member.parent as ts.ObjectLiteralExpression;
  const overrides = (other: ts.Node): boolean =>
    other.pos > member.pos &&
    (ts.isSpreadAssignment(other) || ts.isJsxSpreadAttribute(other)) &&
    valuesOf(checker.getTypeAtLocation(other.expression)).some((type) => type.getProperty(name));
  return owner.properties.some(overrides) ? owner : undefined;
}

/** Past a spread, the compiler cannot tell the elements of a list apart, and points at any of them. */
function listWithSpreadAround({ parent, pos }: ts.Node): ts.Expression | undefined {
  const isPastSpread =
    ts.isArrayLiteralExpression(parent) && parent.elements.some((it) => ts.isSpreadElement(it) && it.pos <= pos);
  return isPastSpread ? parent : undefined;
}

function expectedFor(value: ts.Expression, checker: ts.TypeChecker): ts.Type | undefined {
  const { parent } = value;
  const isAssigned = ts.isBinaryExpression(parent) && parent.right === value && isStore(parent.operatorToken.kind);
  const expected = checker.getContextualType(value);
  // `null | PromiseLike<null>` is as much a placeholder as `null`.
  const awaited = expected && isReturnedByAsync(value) && checker.getAwaitedType(expected);
  if (awaited && valuesOf(awaited).length === 0) return awaited;
  return expected ?? (isAssigned ? checker.getTypeAtLocation(parent.left) : undefined);
}

function storedAt(node: ts.Node): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression;
  if (ts.isJsxAttribute(parent)) return valueOfAttribute(parent);
  if (ts.isJsxExpression(node) || ts.isSpreadElement(node)) return node.expression;
  if ((parent as ts.NamedDeclaration).name === node && !ts.isPropertyAccessExpression(parent)) {
    return ts.isFunctionExpression(parent)
      ? parent
      : ts.isMethodDeclaration(parent)
        ? (parent.parent as ts.Expression)
        : initializerOf(parent);
  }
  if (ts.isParameter(node)) return node.initializer;
  if (ts.isBinaryExpression(parent) && parent.left === node && isStore(parent.operatorToken.kind)) return parent.right;
  return ts.isExpression(node) ? node : undefined;
}

/** The compiler reports one argument of a call at a time, and for overloads sometimes only the callee. */
function callAround(node: ts.Node, code: number): Call | undefined {
  const outer = withParens(ts.isFunctionExpression(node.parent) ? node.parent : node);
  if (isCall(outer.parent) && outer.parent.expression !== outer) return outer.parent;
  if (code !== CODE.noOverloadMatches) return undefined;
  const owner = ts.findAncestor(
    node.parent,
    (ancestor) => isCall(ancestor) || ts.isJsxOpeningLikeElement(ancestor) || ts.isStatement(ancestor),
  );
  return owner && isCall(owner) ? owner : isCall(node) ? node : undefined;
}
