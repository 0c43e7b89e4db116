import { ts } from 'ts-morph';
import { initializerOf, isCall, isStore, leavesOf, operatorOf, walk, withParens } from '../language/syntax';
import { isControlConfig } from './angular-forms';
import { takesListOrItems } from './callee';
import { isFiltered, nullsDroppedBy } from './filters';
import type { Links } from './links';
import type { Places } from './places';
import type { Slots } from './slots';
import { throwerCalledBy } from './throwers';

/** Whether the expression's value is handed to a declared type. */
export function isStored(node: ts.Node): boolean {
  const { parent } = node;
  if (isCall(parent)) return parent.expression !== node && !ts.isSpreadElement(node);
  if (ts.isBinaryExpression(parent)) return parent.right === node && isStore(parent.operatorToken.kind);
  if (ts.isArrowFunction(parent)) return parent.body === node;
  if (ts.isJsxExpression(parent)) return !ts.isJsxFragment(parent.parent);
  if (ts.isArrayLiteralExpression(parent)) return !ts.isSpreadElement(node);
  return ts.isReturnStatement(parent) || ts.isYieldExpression(parent) || initializerOf(parent) === node;
}

function isName(node: ts.Identifier): boolean {
  const { name, propertyName, label } = node.parent as ts.BindingElement & ts.LabeledStatement;
  return !ts.isShorthandPropertyAssignment(node.parent) && (name === node || propertyName === node || label === node);
}

/** Whether the expression's value is read from a declaration, a call, a promise or a cast. */
export function isRead(node: ts.Node): node is ts.Expression {
  if (ts.isIdentifier(node) && isName(node)) return false;
  const { parent } = withParens(node);
  if (operatorOf(parent) === ts.SyntaxKind.EqualsToken && (parent as ts.BinaryExpression).left === withParens(node))
    return false;
  return (
    ts.isIdentifier(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isAssertionExpression(node)
  );
}

/** One walk over a file that tells each slot where it is read and written, and ties slots together. */
export function scan(file: ts.SourceFile, places: Places, slots: Slots, links: Links, found: Found): void {
  walk(file, (node) => {
    if ((ts.isPropertyDeclaration(node) || ts.isParameter(node)) && ts.getDecorators(node)) found.decorated.push(node);
    if (ts.isCallChain(node) && node.questionDotToken) found.optionalCalls.push(node);
    if (ts.isCallExpression(node) && throwerCalledBy(node, places.checker)) found.throwingCalls.push(node);
    if (ts.isCallExpression(node) && takesListOrItems(node, places.checker)) found.listCalls.push(node);
    if (ts.isCallExpression(node) && isFiltered(node)) noteFilter(node, places, slots);
    if (ts.isArrayLiteralExpression(node) && isControlConfig(node, places.checker)) found.controlConfigs.push(node);
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) links.heritage(node);
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)) return false;
    if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node)) {
      if (node.body) links.overloads(node);
      if (ts.isObjectLiteralExpression(node.parent)) links.assignment(node, places.targetsOf(node));
    }
    if (
      ts.isBindingElement(node) ||
      ts.isVariableDeclaration(node) ||
      (ts.isParameter(node) && ts.isSetAccessor(node.parent))
    ) {
      links.suppliers(node);
    }
    if (ts.isSpreadElement(node)) links.spread(node);
    if (!ts.isExpression(node) || (ts.isIdentifier(node) && isName(node))) return true;
    if (isRead(node)) {
      for (const place of places.of(node)) {
        // An async function's result is a promise; only what is awaited can be its null.
        const isPromise = ts.isCallExpression(node) && place.role === 'inferred' && places.awaited(place)[0] === place;
        if (!isPromise) for (const slot of slots.readAt(place)) if (slot.reads.at(-1) !== node) slot.reads.push(node);
      }
    }
    if (isStored(node)) {
      const targets = places.targetsOf(node);
      for (const target of [...targets, ...places.literalPartOf(node)]) {
        const slot = slots.storedAt(target);
        slots.noteStore(target, node);
        if (typeof slot === 'object' && slot.stores.at(-1) !== node) slot.stores.push(node);
      }
      if (targets.length) for (const branch of leavesOf(node)) links.assignment(branch, targets);
    }
    return true;
  });
}

/** A filter that drops nulls is a test of its list's elements. */
function noteFilter(node: ts.CallExpression, places: Places, slots: Slots): void {
  const nulls = nullsDroppedBy(node, places.checker);
  if (!nulls) return;
  const elements = places.elementsOf(places.value((node.expression as ts.PropertyAccessExpression).expression));
  for (const slot of elements.flatMap((place) => slots.readAt(place)))
    slot.test = { node, nulls: nulls | (slot.test?.nulls ?? 0), explicit: false, throws: false };
}

/** What the walk comes across that evidence starts from. */
export interface Found {
  decorated: (ts.PropertyDeclaration | ts.ParameterDeclaration)[];
  optionalCalls: ts.CallExpression[];
  throwingCalls: ts.CallExpression[];
  listCalls: ts.CallExpression[];
  controlConfigs: ts.ArrayLiteralExpression[];
}
