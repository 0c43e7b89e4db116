import { ts } from 'ts-morph';
import { enclosingFunction, isCall, isFunctionLiteral, nameOf, withParens } from '../language/syntax';
import type { Slot } from '../trace/vertices';

const TEARDOWN = /dispose|destroy|unmount|unsubscribe|teardown|cleanup|release|detach|finaliz/i;
/** The hooks of test runners. */
const AFTER_TESTS = /^(after(Each|All)?|teardown|suiteTeardown|onTestFinished)$/;

/** Whether the node runs when its object's or closure's life is over. */
export function isInTeardown(node: ts.Node, checker: ts.TypeChecker): boolean {
  const isNamed = (owner: ts.Node): boolean => ts.isFunctionLike(owner) && TEARDOWN.test(nameOf(owner) ?? '');
  const fn = enclosingFunction(node);
  return (
    ts.findAncestor(node, isNamed) !== undefined ||
    (fn !== undefined && isFunctionLiteral(fn) && isCleanupCallback(fn, checker))
  );
}

/** A function without a name of its own goes by what it is stored in or passed as. */
function isCleanupCallback(fn: ts.ArrowFunction | ts.FunctionExpression, checker: ts.TypeChecker): boolean {
  const { parent } = withParens(fn);
  if (ts.isCallExpression(parent) && AFTER_TESTS.test(parent.expression.getText().split('.').at(-1)!)) return true;
  if (fn.parameters.length) return false;
  // An effect or a subscription hands back its clean-up.
  if (ts.isReturnStatement(parent)) return isCallback(enclosingFunction(parent));
  if (!isCall(parent)) return TEARDOWN.test(nameOf(parent) ?? '');
  const parameter = checker.getResolvedSignature(parent)?.parameters[parent.arguments?.indexOf(fn) ?? -1];
  return TEARDOWN.test(parameter?.name ?? '');
}

const isCallback = (fn?: ts.Node): boolean => fn !== undefined && isCall(fn.parent);

/** Whether a method that the constructor always calls always assigns the field. */
export function isSetUpByConstructor(field: Slot, owner: ts.ClassLikeDeclaration): boolean {
  const body = owner.members.find(
    (member): member is ts.ConstructorDeclaration => ts.isConstructorDeclaration(member) && !!member.body,
  )?.body;
  const called = (body?.statements ?? []).flatMap((statement) => {
    const callee =
      ts.isExpressionStatement(statement) &&
      ts.isCallExpression(statement.expression) &&
      statement.expression.expression;
    return callee && ts.isPropertyAccessExpression(callee) && callee.expression.kind === ts.SyntaxKind.ThisKeyword
      ? callee.name.text
      : [];
  });
  return field.stores.some((store) => {
    const method = store.parent.parent.parent?.parent;
    return (
      ts.isExpressionStatement(store.parent.parent) && method?.parent === owner && called.includes(nameOf(method) ?? '')
    );
  });
}
