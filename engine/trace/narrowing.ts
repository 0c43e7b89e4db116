import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { BOTH, NULL, nullsNamedBy, UNDEFINED, type Nulls } from '../language/nulls';
import {
  bare,
  isAccess,
  isFunctionLiteral,
  isStore,
  literalNull,
  operatorOf,
  symbolAt,
  textOf,
  withParens,
} from '../language/syntax';
import { signatureCalledBy } from './callee';

const { SyntaxKind } = ts;

/** The binder's control-flow graph. It is not in the compiler's public typings. */
interface FlowNode {
  flags: number;
  node?: ts.Node & {
    switchStatement?: ts.SwitchStatement;
    clauseStart?: number;
    clauseEnd?: number;
  } & Partial<Reduced>;
  antecedent?: FlowNode | FlowNode[];
}
/** Seen from behind a `finally`, its label has only the ways in that did not throw or return. */
interface Reduced {
  target: FlowNode;
  antecedents: FlowNode[];
}
const Flow = (ts as unknown as { FlowFlags: Record<string, number> }).FlowFlags;
const flowAt = (node: ts.Node): FlowNode | undefined => (node as { flowNode?: FlowNode }).flowNode;

const endOf = (fn: ts.Node): FlowNode | undefined => (fn as { endFlowNode?: FlowNode }).endFlowNode;

/** Whether control can run off the end of the function's body, if every call returns. */
export const canFallOff = (fn: ts.Node): boolean =>
  endOf(fn) !== undefined && ts.isBlock((fn as ts.ArrowFunction).body);

/** `reduced` carries what one walk has learnt of the `finally` blocks that it has entered. */
function stepBack(flow: FlowNode, reduced: Map<FlowNode, FlowNode[]>): FlowNode[] {
  if (flow.flags & Flow.ReduceLabel) reduced.set(flow.node!.target!, flow.node!.antecedents!);
  return reduced.get(flow) ?? [flow.antecedent ?? []].flat();
}

/** Which nulls can arrive at a read, were its declared type to admit them. */
export interface Reaching {
  /** From whatever the declaration held before the function's own assignments. */
  declared: Nulls;
  /** From each value assigned on the way. */
  assigned: Map<ts.Expression, Nulls>;
  /** Whether anything but its declaration sets it, or what holds it, on the way. */
  isReassigned?: boolean;
}

const receiverOf = (node: ts.Node): ts.Expression | undefined => (isAccess(node) ? bare(node.expression) : undefined);

function keyOfAccess(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = (node as ts.ElementAccessExpression).argumentExpression;
  return ts.isIdentifier(key) ? `[${key.text}]` : textOf(key);
}

export function isSameReference(a: ts.Node, b: ts.Node): boolean {
  if (ts.isIdentifier(a)) return ts.isIdentifier(b) && a.text === b.text;
  const [left, right] = [receiverOf(a), receiverOf(b)];
  if (!left || !right) return a.kind === SyntaxKind.ThisKeyword && b.kind === a.kind;
  const key = keyOfAccess(a);
  return key !== undefined && key === keyOfAccess(b) && isSameReference(left, right);
}

/**
 * The checker narrows only types that are nullable already. This walks the same control flow to tell what it would do
 * for a type that is not nullable yet.
 */
export class Narrowing {
  constructor(
    protected readonly checker: ts.TypeChecker,
    /** Whether narrowing holds inside the closure. */
    private readonly isSettled: (reference: ts.Expression, closure: ts.Node) => boolean = () => false,
    /** Whether the call never returns, although no `never` says so. */
    private readonly throws: (call: ts.CallExpression) => boolean = () => false,
  ) {}

  /** Whether control can run off the end of the function's body, past no call that never returns. */
  reachesEndOf(fn: ts.Node): boolean {
    const reduced = new Map<FlowNode, FlowNode[]>();
    const met = new Set(canFallOff(fn) ? [endOf(fn)!] : []);
    for (const flow of met) {
      if (flow.flags & Flow.Start) return true;
      if (flow.flags & Flow.Call && this.neverReturns(flow.node!)) continue;
      for (const antecedent of stepBack(flow, reduced)) met.add(antecedent);
    }
    return false;
  }

  neverReturns(call: ts.Node): boolean {
    if (!ts.isCallExpression(call)) return false;
    return this.throws(call) || signatureCalledBy(call, this.checker)?.type?.kind === SyntaxKind.NeverKeyword;
  }

  reaching(reference: ts.Expression, { ignoreTests = false } = {}): Reaching {
    const result: Reaching = { declared: 0, assigned: new Map() };
    const start = flowAt(reference);
    if (!start) return { ...result, declared: BOTH };
    const seen = new Map<FlowNode, Nulls>();
    const reduced = new Map<FlowNode, FlowNode[]>();
    const pending: [FlowNode, Nulls][] = [[start, BOTH]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [flow] = next;
      const before = seen.get(flow) ?? 0;
      let nulls = next[1] & ~before;
      if (!nulls) continue;
      seen.set(flow, before | nulls);
      if (flow.flags & Flow.Start) {
        const closure = flow.node && isFunctionLiteral(flow.node) && flowAt(flow.node);
        if (closure && this.isSettled(reference, flow.node!)) pending.push([closure, nulls]);
        else result.declared |= nulls;
        continue;
      }
      if (flow.flags & Flow.Assignment && this.recordAssignment(flow.node!, reference, nulls, result)) continue;
      if (flow.flags & Flow.Condition && !ignoreTests) {
        nulls &= this.passing(flow.node as ts.Expression, (flow.flags & Flow.TrueCondition) !== 0, reference);
      } else if (flow.flags & Flow.Call) nulls &= this.survivingCall(flow.node!, reference);
      else if (flow.flags & Flow.SwitchClause) nulls &= this.enteringClause(flow.node!, reference);
      for (const antecedent of stepBack(flow, reduced)) pending.push([antecedent, nulls]);
    }
    return result;
  }

  /** Returns whether the assignment decides the reference's value. */
  private recordAssignment(node: ts.Node, reference: ts.Expression, nulls: Nulls, result: Reaching): boolean {
    const declaration = ts.isVariableDeclaration(node) || ts.isBindingElement(node) ? node : undefined;
    const target = declaration?.name ?? bare(node as ts.Expression);
    if (!isSameReference(target, reference)) {
      let prefix = receiverOf(reference);
      while (prefix && !isSameReference(target, prefix)) prefix = receiverOf(prefix);
      if (prefix) result.declared |= nulls;
      if (prefix && !declaration) result.isReassigned = true;
      return prefix !== undefined;
    }
    if (!declaration) result.isReassigned = true;
    const { parent } = withParens(node);
    const stored = isStore(operatorOf(parent)) ? (parent as ts.BinaryExpression).right : undefined;
    const value = ts.isVariableDeclaration(node) ? node.initializer : stored;
    if (value) result.assigned.set(value, nulls | (result.assigned.get(value) ?? 0));
    // A null that a pattern or a loop assigns shows in an error.
    else if (declaration) result.declared |= nulls;
    return true;
  }

  /** The nulls that the reference can still be when the condition has this outcome. */
  passing(expression: ts.Expression, outcome: boolean, reference: ts.Expression, aliases = 0): Nulls {
    const node = bare(expression);
    const passing = (part: ts.Expression, when: boolean): Nulls => this.passing(part, when, reference, aliases);
    if (isSameReference(node, reference) || chainsFrom(node, reference)) return outcome ? 0 : BOTH;
    const aliased = ts.isIdentifier(node) && aliases < MAX_ALIASES && conditionNamedBy(node, this.checker);
    if (aliased) return this.passing(aliased, outcome, reference, aliases + 1);
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) {
      return passing(node.operand, !outcome);
    }
    if (ts.isCallExpression(node)) return this.passingGuard(node, outcome, reference);
    if (!ts.isBinaryExpression(node)) return BOTH;
    const { left, right } = node;
    const operator = node.operatorToken.kind;
    if (operator === SyntaxKind.AmpersandAmpersandToken || operator === SyntaxKind.BarBarToken) {
      const [a, b] = [passing(left, outcome), passing(right, outcome)];
      return outcome === (operator === SyntaxKind.AmpersandAmpersandToken) ? a & b : a | b;
    }
    if (operator === SyntaxKind.InstanceOfKeyword) return outcome ? passing(left, true) : BOTH;
    if (operator === SyntaxKind.EqualsToken) {
      return passing(left, outcome) & passing(right, outcome);
    }
    const comparison = comparisonOf(node);
    if (!comparison) return BOTH;
    const equal = outcome === comparison.equals;
    const isVerdict = right.kind === SyntaxKind.TrueKeyword || right.kind === SyntaxKind.FalseKeyword;
    if (isVerdict && isCondition(bare(left))) return passing(left, equal === (right.kind === SyntaxKind.TrueKeyword));
    const [first, second] = comparison.sides;
    return passingSide(first, equal, reference) ?? passingSide(second, equal, reference) ?? BOTH;
  }

  private passingGuard(call: ts.CallExpression, outcome: boolean, reference: ts.Expression): Nulls {
    const index = call.arguments.findIndex(
      (a) => isSameReference(bare(a), reference) || chainsFrom(bare(a), reference),
    );
    const predicate = index < 0 ? undefined : predicateOf(call, this.checker);
    if (!predicate?.type || predicate.parameterIndex !== index) return BOTH;
    const matches = nullsNamedBy(predicate.type);
    return outcome ? matches : BOTH & ~matches;
  }

  private survivingCall(call: ts.Node, reference: ts.Expression): Nulls {
    if (!ts.isCallExpression(call)) return BOTH;
    if (this.neverReturns(call)) return 0;
    const result = signatureCalledBy(call, this.checker)?.type;
    if (!result || !ts.isTypePredicateNode(result) || !result.assertsModifier) return BOTH;
    if (result.type) return this.passingGuard(call, true, reference);
    const condition = call.arguments[predicateOf(call, this.checker)?.parameterIndex ?? -1];
    return condition ? this.passing(condition, true, reference) : BOTH;
  }

  private enteringClause(data: NonNullable<FlowNode['node']>, reference: ts.Expression): Nulls {
    const { expression, caseBlock } = data.switchStatement!;
    const subject = bare(expression);
    const passingCase = (value: ts.Expression, isMatch: boolean): Nulls =>
      subject.kind === SyntaxKind.TrueKeyword
        ? this.passing(value, isMatch, reference)
        : (passingSide(sideOf(subject, bare(value), false), isMatch, reference) ?? BOTH);
    const missing = (clauses: readonly ts.CaseOrDefaultClause[]): Nulls =>
      clauses.filter(ts.isCaseClause).reduce((nulls, it) => nulls & passingCase(it.expression, false), BOTH);
    const entered = caseBlock.clauses.slice(data.clauseStart, data.clauseEnd);
    const matching = entered.filter(ts.isCaseClause).reduce((nulls, it) => nulls | passingCase(it.expression, true), 0);
    const isDefault = !entered.length || entered.some(ts.isDefaultClause);
    return (
      (matching & missing(caseBlock.clauses.slice(0, data.clauseStart))) | (isDefault ? missing(caseBlock.clauses) : 0)
    );
  }
}

/** As many as the compiler follows. */
export const MAX_ALIASES = 5;

/** In `const isKnown = user !== null`, the name narrows as the condition does. */
const conditionNamedBy = memoized((name: ts.Identifier, checker: ts.TypeChecker): ts.Expression | undefined => {
  const declaration = symbolAt(name, checker)?.valueDeclaration;
  const isAlias = declaration && ts.isVariableDeclaration(declaration) && !declaration.type;
  return isAlias && declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : undefined;
});

/** Whether it gives nothing but `true` or `false`. */
const isCondition = (node: ts.Expression): boolean =>
  ts.isBinaryExpression(node)
    ? !!comparisonOf(node)
    : ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken;

/** The nulls that the reference can be when this side of a comparison equals the other, or not. None if it is not about it. */
function passingSide({ subject, matches }: Side, equal: boolean, reference: ts.Expression): Nulls | undefined {
  const tested = operatorOf(subject) === SyntaxKind.EqualsToken ? (subject as ts.BinaryExpression).left : subject;
  if (isSameReference(tested, reference)) return equal ? matches : BOTH & ~matches;
  if (chainsFrom(tested, reference)) return equal === ((matches & UNDEFINED) !== 0) ? BOTH : 0;
  return undefined;
}

export function predicateOf(call: ts.CallExpression, checker: ts.TypeChecker): ts.TypePredicate | undefined {
  const signature = checker.getResolvedSignature(call);
  return signature && checker.getTypePredicateOfSignature(signature);
}

/** Whether the node is an optional chain that stops when the reference is null. */
export function chainsFrom(node: ts.Node, reference: ts.Expression): boolean {
  while (ts.isOptionalChain(node)) {
    node = node.expression;
    if (isSameReference(node, reference)) return true;
  }
  return false;
}

/** An operand, without its `typeof`, and the nulls for which it equals the other. */
interface Side {
  subject: ts.Expression;
  matches: Nulls;
}

interface Comparison {
  /** False for `!=` and `!==`. */
  equals: boolean;
  sides: Side[];
}

function sideOf(subject: ts.Expression, other: ts.Expression, isLoose: boolean): Side {
  if (!ts.isTypeOfExpression(subject))
    return { subject, matches: isLoose && literalNull(other) ? BOTH : literalNull(other) };
  const name = textOf(other);
  return {
    subject: bare(subject.expression),
    matches: name === 'undefined' ? UNDEFINED : name === 'object' ? NULL : 0,
  };
}

export function comparisonOf({ left, right, operatorToken: { kind } }: ts.BinaryExpression): Comparison | undefined {
  const loose = kind === SyntaxKind.EqualsEqualsToken || kind === SyntaxKind.ExclamationEqualsToken;
  const strict = kind === SyntaxKind.EqualsEqualsEqualsToken || kind === SyntaxKind.ExclamationEqualsEqualsToken;
  if (!loose && !strict) return undefined;
  return {
    equals: kind === SyntaxKind.EqualsEqualsToken || kind === SyntaxKind.EqualsEqualsEqualsToken,
    sides: [sideOf(bare(left), bare(right), loose), sideOf(bare(right), bare(left), loose)],
  };
}
