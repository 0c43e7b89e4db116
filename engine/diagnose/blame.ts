import { ts } from 'ts-morph';
import type { Culprit, Descent } from '../../transforms/transform';
import { CODE, STORE_CODES, TYPE_CODES, USE_CODES } from '../language/codes';
import { BOTH, isAny, NULL, nullsAcceptedBy, nullsIn, UNDEFINED, valuesOf, type Nulls } from '../language/nulls';
import {
  initializerOf,
  isCall,
  isInAssignmentPattern,
  isStore,
  literalNull,
  nameOf,
  operatorOf,
  subjectAt,
  symbolAt,
  typeBranchesOf,
  withParens,
  yieldsLiteralNull,
  type Call,
} from '../language/syntax';
import type { CompilerError } from '../model/types';
import { compareTypes, lightest, weightOf } from './gaps';

const weightOfAll = (culprits: Culprit[]): number =>
  culprits.reduce(
    (sum, { gaps, nulls, unexplained = false }) => sum + weightOf({ gaps, unexplained }) + (nulls ? 1 : 0),
    0,
  );

/** An error points at a name, a keyword or a whole call. This finds the expressions that it is about. */
export function blame({ code, message }: CompilerError, node: ts.Node, checker: ts.TypeChecker): Culprit[] {
  if (code === CODE.notAssignable && isInAssignmentPattern(node)) return [];
  const culprits = STORE_CODES.includes(code)
    ? blameStore(code, node, checker)
    : USE_CODES.includes(code)
      ? blameUse(code, node, checker)
      : [];
  const misled = culprits.every(({ nulls, gaps }) => !nulls && gaps.length === 0) && blameOverload(code, node, checker);
  if (misled || culprits.length) return misled || culprits;
  const element = code === CODE.noOverloadMatches && elementAround(node);
  if (element) return attributesNamedIn(message, element, checker);
  return unseenNull(code, message, node, checker) ?? unseenMismatch(code, node, checker) ?? [];
}

/** Of an element that fits no overload, the checker gives the props of one alone. The message tells of the others. */
function attributesNamedIn(message: string, element: ts.JsxOpeningLikeElement, checker: ts.TypeChecker): Culprit[] {
  return element.attributes.properties.filter(ts.isJsxAttribute).flatMap(({ name }) => {
    const expression = storedAt(name);
    // A null that is written there is meant, and the overload that would take it is missing.
    if (!expression || yieldsLiteralNull(expression)) return [];
    const type = checker.getTypeAtLocation(expression);
    const nulls = nullsIn(type, checker);
    const isNamed = nulls && message.includes(`Type '${checker.typeToString(type)}' is not assignable`);
    return isNamed ? { expression, nulls, gaps: [] } : [];
  });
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

/** The project's compiler can see a null that the bundled one, which narrows better, does not. */
function unseenNull(code: number, message: string, node: ts.Node, checker: ts.TypeChecker): Culprit[] | undefined {
  const isStored = STORE_CODES.includes(code);
  const nulls = isStored ? nullsRefusedIn(message) : nullsNamedIn(/possibly (.*)/.exec(message)?.[1]);
  const [expression] = !nulls ? [] : isStored ? [storedAt(node)] : usedAt(code, node);
  if (!expression || nullsIn(checker.getTypeAtLocation(expression), checker)) return undefined;
  return [{ expression, nulls, gaps: [], unseen: true }];
}

/** It can also infer less from where a result goes: an `Element`, for `field = querySelector(…)`, if the field is optional. */
function unseenMismatch(code: number, node: ts.Node, checker: ts.TypeChecker): Culprit[] | undefined {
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
    const initializer = ts.isVariableDeclaration(pattern.parent) && pattern.parent.initializer;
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
  const value = storedAt(node);
  const call = code === CODE.noOverloadMatches || code === CODE.argumentMismatch ? callAround(node, code) : undefined;
  if (call) {
    const culprits = blameCall(call, checker);
    // An old compiler marks the whole call that fits no overload, which looks like a wrong argument of the one around it.
    const isInner = culprits.length === 0 && code === CODE.noOverloadMatches && isCall(node);
    return isInner ? blameCall(node, checker) : culprits;
  }
  const element = elementAround(node);
  if (element && (!value || value === element.tagName || code === CODE.noOverloadMatches)) {
    return blameElement(element, checker);
  }
  const target = value && expectedFor(value, checker);
  return target ? blameValue(value, target, checker) : [];
}

/** The element whose tag or attribute the node is. */
function elementAround(node: ts.Node): ts.JsxOpeningLikeElement | undefined {
  const owner = ts.findAncestor(
    node.parent,
    (it) => !ts.isPropertyAccessExpression(it) && !ts.isJsxAttribute(it) && !ts.isJsxAttributes(it),
  );
  return owner && ts.isJsxOpeningLikeElement(owner) ? owner : undefined;
}

function expectedFor(value: ts.Expression, checker: ts.TypeChecker): ts.Type | undefined {
  const { parent } = value;
  const isAssigned = ts.isBinaryExpression(parent) && parent.right === value && isStore(parent.operatorToken.kind);
  return checker.getContextualType(value) ?? (isAssigned ? checker.getTypeAtLocation(parent.left) : undefined);
}

function storedAt(node: ts.Node): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression;
  if (ts.isJsxAttribute(parent))
    return parent.initializer && ts.isJsxExpression(parent.initializer) ? parent.initializer.expression : undefined;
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

function blameCall(call: Call, checker: ts.TypeChecker): Culprit[] {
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
    if (!fitsCount && overloads.length > 1) return [];
    return [values.flatMap((value, index) => blameArgument(value, signature, index, checker))];
  });
  return (
    lightest(
      attempts.filter((culprits) => culprits.length),
      weightOfAll,
    ) ?? []
  );
}

function blameArgument(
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

function blameElement(element: ts.JsxOpeningLikeElement, checker: ts.TypeChecker): Culprit[] {
  const props = checker.getContextualType(element.attributes);
  const children = ts.isJsxOpeningElement(element) ? element.parent.children.filter(ts.isJsxExpression) : [];
  return [...element.attributes.properties, ...children].flatMap((part) => {
    if (ts.isJsxSpreadAttribute(part)) return props ? blameSpreadProps(part, props, checker) : [];
    const value = storedAt(ts.isJsxAttribute(part) ? part.name : part);
    const target = value && checker.getContextualType(value);
    return target ? blameValue(value, target, checker) : [];
  });
}

/** The checker gives no type for an element's attributes together, so a spread is compared member by member. */
function blameSpreadProps(spread: ts.JsxSpreadAttribute, props: ts.Type, checker: ts.TypeChecker): Culprit[] {
  const { expression, parent, pos } = spread;
  const type = checker.getTypeAtLocation(expression);
  const nulls = nullsIn(type, checker);
  if (nulls) return [{ expression, nulls, gaps: [] }];
  const replaced = new Set(parent.properties.filter((other) => other.pos > pos).map(nameOf));
  const gaps = type.getProperties().flatMap((given) => {
    const wanted = !replaced.has(given.name) && props.getProperty(given.name);
    if (!wanted) return [];
    const member: Descent = {
      to: 'member',
      name: given.name,
      source: given.declarations ?? [],
      target: wanted.declarations ?? [],
    };
    const inner = compareTypes(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(wanted), checker).gaps;
    return inner.map((gap) => ({ ...gap, path: [member, ...gap.path] }));
  });
  return gaps.length ? [{ expression, target: props, nulls: 0, gaps }] : [];
}

/** A spread answers only for the members that it has, and that nothing after it replaces. */
function blameSpread(
  expression: ts.Expression,
  target: ts.Type,
  owner: ts.ObjectLiteralExpression,
  checker: ts.TypeChecker,
): Culprit[] {
  const whole = compareTypes(checker.getTypeAtLocation(owner), target, checker);
  const type = checker.getTypeAtLocation(expression);
  const explicit = new Set([...owner.properties].filter((property) => property.pos > expression.pos).map(nameOf));
  const gaps = whole.gaps.filter(({ path: [first] }) => {
    return (
      first?.to === 'member' &&
      first.name &&
      !explicit.has(first.name) &&
      checker.getNonNullableType(type).getProperty(first.name)
    );
  });
  // Spreading a null is allowed, and makes every member optional.
  const isNeeded = ({ flags, name }: ts.Symbol): boolean => !(flags & ts.SymbolFlags.Optional) && !explicit.has(name);
  const mustSupply = valuesOf(target).some((wanted) => checker.getApparentType(wanted).getProperties().some(isNeeded));
  const nulls = mustSupply && (gaps.length || whole.unexplained) ? nullsIn(type, checker) : 0;
  return nulls ? [{ expression, nulls, gaps: [] }] : gaps.length ? [{ expression: owner, target, nulls: 0, gaps }] : [];
}

/** Descends through literals and branches to the smallest expressions that do not fit. */
function blameValue(
  expression: ts.Expression,
  target: ts.Type,
  checker: ts.TypeChecker,
  refused: Nulls = BOTH,
): Culprit[] {
  const type = checker.getTypeAtLocation(expression);
  if (checker.isTypeAssignableTo(type, target)) return [];
  const { gaps, unexplained } = compareTypes(type, target, checker);
  const nulls = nullsIn(type, checker) & ~nullsAcceptedBy(target) & refused;
  const nested = gaps.filter((gap) => gap.path.length || !gap.nulls);
  const own: Culprit[] = nulls ? [{ expression, target, nulls, gaps: [] }] : [];
  if (!nested.length && !unexplained) return own;
  const inner = partsOf(expression, target, checker);
  return inner.length ? [...own, ...inner] : [{ expression, target, nulls, gaps: nested, unexplained }];
}

function partsOf(expression: ts.Expression, target: ts.Type, checker: ts.TypeChecker): Culprit[] {
  const within = (value: ts.Expression | undefined, expected = value && checker.getContextualType(value)): Culprit[] =>
    value && expected ? blameValue(value, expected, checker) : [];
  if (ts.isObjectLiteralExpression(expression)) {
    const [only, other] = valuesOf(target);
    return expression.properties.flatMap((member) => {
      if (ts.isSpreadAssignment(member)) return blameSpread(member.expression, target, expression, checker);
      const wanted = only && !other ? checker.getPropertyOfType(only, nameOf(member) ?? '') : undefined;
      return within(initializerOf(member), wanted && checker.getTypeOfSymbol(wanted));
    });
  }
  if (ts.isArrayLiteralExpression(expression)) {
    const [only, other] = valuesOf(target);
    const element =
      only && !other && checker.isArrayType(only) ? checker.getTypeArguments(only as ts.TypeReference)[0] : undefined;
    return expression.elements.flatMap((value) =>
      ts.isSpreadElement(value) ? within(value.expression, target) : within(value, element),
    );
  }
  const branches = typeBranchesOf(expression);
  return branches.flatMap((branch) => blameValue(branch, target, checker, 0));
}
