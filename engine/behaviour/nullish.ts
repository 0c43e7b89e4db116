import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { nullishCoalescing } from '../../transforms/nullish-coalescing';
import type { Draft } from '../draft/draft';
import { nullsIn, valuesOf } from '../language/nulls';
import {
  branchesOf,
  innermost,
  isCall,
  literalNull,
  nameOf,
  nodeCovering,
  operatorOf,
  outermost,
  quote,
  siteOf,
  textOf,
} from '../language/syntax';
import type { Reach } from '../model/options';
import type { Change, Refusals } from './change';
import { falsyValuesOf, type Falsy } from './falsy';

const { SyntaxKind } = ts;

/** A `||` or `||=` of the original program that could be `??` or `??=`. */
export interface Fallback {
  node: ts.BinaryExpression;
  /** The values that `||` replaces and `??` keeps. None when the result cannot differ. */
  differsOn: Falsy[];
}

/** Judges each `||` in the files by its migrated types. It looks for the operator in the text, and walks no tree. */
export function findFallbacks(files: ts.SourceFile[], draft: Draft): Fallback[] {
  const misdeclared = namesThatHideFalsy(draft);
  return files.flatMap((file) =>
    [...file.text.matchAll(/\|\|/g)].flatMap(({ index }): Fallback[] => {
      const token = nodeCovering(file, index, index + 2);
      if (token.kind !== SyntaxKind.BarBarToken && token.kind !== SyntaxKind.BarBarEqualsToken) return [];
      const node = token.parent as ts.BinaryExpression;
      if (token.kind === SyntaxKind.BarBarToken && isCondition(node)) return [];
      if (misdeclared.has(lastName(node.left) ?? '')) return [];
      const migrated = draft.nodeFor(siteOf(token))?.parent;
      const differsOn = migrated && ts.isBinaryExpression(migrated) && judge(migrated, draft.checker);
      return differsOn ? [{ node, differsOn }] : [];
    }),
  );
}

/** One change for each chain of `||`, since its brackets depend on which of its operators are converted. */
export function planNullish(fallbacks: Fallback[], reach: Reach, refusals: Refusals): Change[] {
  const chosen = fallbacks.filter(
    ({ node, differsOn }) => (reach === 'all' || !differsOn.length) && !refusals.codeOf('nullish', siteOf(node)),
  );
  const converted = new Set<ts.Node>(chosen.map(({ node }) => node));
  const clashes = (other: ts.Node): boolean => isLogical(other) && !converted.has(other);
  const chains = new Map<ts.Node, Change>();
  for (const { node, differsOn } of chosen) {
    const operator = siteOf(node.operatorToken);
    const operands = [node.left, node.right].filter(clashes);
    const fix: Fix<'nullish-coalescing'> = {
      transform: nullishCoalescing.name,
      code: 0,
      site: { ...operator, end: operator.start + 2 },
      bracketed: isLogical(node) ? [...operands, ...(clashes(node.parent) ? [node] : [])].map(siteOf) : [],
      reason: differsOn.length
        ? `When ${quote(node.left)} is ${spell(differsOn)}, it is now kept and no longer replaced with ${quote(node.right)}.`
        : `${quote(node.left)} can be null, and \`??\` gives the same result as \`||\` for each of its values.`,
      risk: differsOn.length ? 'medium' : 'low',
      changesBehaviour: differsOn.length > 0,
      chain: [],
    };
    let root: ts.Node = node;
    while (isLogical(root.parent)) root = root.parent;
    if (!chains.has(root)) chains.set(root, { adds: [], removes: [], attempts: [] });
    chains.get(root)!.adds.push(fix);
    chains.get(root)!.attempts.push({ form: 'nullish', site: siteOf(node) });
  }
  return [...chains.values()];
}

const spell = (values: Falsy[]): string =>
  values
    .flatMap((value) => (value === '0' ? ['0', 'NaN'] : value))
    .map((value) => `\`${value}\``)
    .join(' or ');

const isLogical = (node: ts.Node): boolean =>
  operatorOf(node) === SyntaxKind.BarBarToken || operatorOf(node) === SyntaxKind.AmpersandAmpersandToken;

/** The values on which `??` would differ; undefined when the operator does not give a default to a nullable value. */
function judge({ left, right, operatorToken }: ts.BinaryExpression, checker: ts.TypeChecker): Falsy[] | undefined {
  const type = checker.getTypeAtLocation(left);
  if (!nullsIn(type, checker) || !valuesOf(type).length) return undefined;
  // A cast does not change the value.
  const [declared, actual] = [type, checker.getTypeAtLocation(innermost(left))].map((one) =>
    falsyValuesOf(one, checker),
  );
  if (!declared || !actual) return undefined;
  const falsy = new Set([...declared, ...actual]);
  const fallback = innermost(right);
  const same = falsyLiteral(fallback);
  // `owner.text ||= ''` would call a setter that `??=` does not.
  const isStoreVisible = operatorToken.kind === SyntaxKind.BarBarEqualsToken && !ts.isIdentifier(left);
  if (falsy.size === 0 || (falsy.size === 1 && same && falsy.has(same) && !isStoreVisible)) return [];
  // `text || undefined` is there to drop the empty text, and `owner || admin` is logic. Neither is a default.
  if (literalNull(fallback)) return undefined;
  return falsy.has('false') && !isBooleanDefault(fallback, checker) ? undefined : [...falsy];
}

/** No `0`: it differs from `NaN` and `-0`, which it would replace. */
function falsyLiteral(node: ts.Expression): Falsy | undefined {
  if (ts.isStringLiteralLike(node) && node.text === '') return '""';
  if (ts.isBigIntLiteral(node) && node.text === '0n') return '0n';
  return node.kind === SyntaxKind.FalseKeyword ? 'false' : undefined;
}

function isBooleanDefault(fallback: ts.Expression, checker: ts.TypeChecker): boolean {
  if (fallback.kind === SyntaxKind.TrueKeyword || fallback.kind === SyntaxKind.FalseKeyword) return true;
  const isName = ts.isIdentifier(fallback) || ts.isPropertyAccessExpression(fallback);
  const isBoolean = valuesOf(checker.getTypeAtLocation(fallback)).some(({ flags }) => flags & ts.TypeFlags.BooleanLike);
  return isName && isBoolean && /default|fallback/i.test(fallback.getText());
}

/** Whether only the truth of the value counts, or nothing of it. */
function isCondition(node: ts.Node): boolean {
  const value = outermost(node);
  const { parent } = value;
  if (ts.isConditionalExpression(parent) && parent.condition === value) return true;
  if (operatorOf(parent) === SyntaxKind.AmpersandAmpersandToken && (parent as ts.BinaryExpression).left === value)
    return true;
  if (
    isLogical(parent) ||
    ts.isConditionalExpression(parent) ||
    operatorOf(parent) === SyntaxKind.QuestionQuestionToken
  )
    return isCondition(parent);
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isCallExpression(parent)) return textOf(parent.expression) === 'Boolean';
  return (
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent) ||
    ts.isForStatement(parent) ||
    ts.isExpressionStatement(parent)
  );
}

function lastName(value: ts.Expression): string | undefined {
  const node = innermost(value);
  if (ts.isCallExpression(node)) return lastName(node.expression);
  return ts.isPropertyAccessExpression(node) ? node.name.text : textOf(node);
}

/**
 * Without the flag, `ready && item` has the type of `item`. Where the migration casts its `false` away, the place that
 * takes the value is not what its type says. These are the names of such places.
 */
function namesThatHideFalsy(draft: Draft): Set<string> {
  const names = new Set<string>();
  for (const { site } of draft.fixes.filter(({ transform }) => transform === 'precise-cast')) {
    const node = draft.nodeFor(site);
    if (
      !node ||
      !branchesOf(node).length ||
      falsyValuesOf(draft.checker.getTypeAtLocation(node), draft.checker)?.size === 0
    )
      continue;
    let value = outermost(node);
    while (isLogical(value.parent) || ts.isConditionalExpression(value.parent)) value = outermost(value.parent);
    const name = nameOfPlace(value, draft.checker);
    if (name) names.add(name);
  }
  return names;
}

function nameOfPlace(value: ts.Node, checker: ts.TypeChecker): string | undefined {
  const { parent } = value;
  if (ts.isBinaryExpression(parent)) return lastName(parent.left);
  if (isCall(parent))
    return checker.getResolvedSignature(parent)?.parameters[parent.arguments!.indexOf(value as ts.Expression)]?.name;
  const owner = ts.findAncestor(
    parent,
    (node) => ts.isFunctionLike(node) || (node === parent && !ts.isReturnStatement(node)),
  );
  return owner && (nameOf(owner) ?? nameOf(owner.parent));
}
