import { ts } from 'ts-morph';
import { BOTH, NULL, nullsNamedBy, UNDEFINED, type Nulls } from '../language/nulls';
import {
  bare,
  isAccess,
  isFunctionLiteral,
  isStore,
  literalNull,
  operatorOf,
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
    private readonly checker: ts.TypeChecker,
    /** Whether the variable keeps its value, so that narrowing holds inside closures. */
    private readonly isConstant: (reference: ts.Identifier) => boolean = () => false,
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
        if (closure && ts.isIdentifier(reference) && this.isConstant(reference)) pending.push([closure, nulls]);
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
      return prefix !== undefined;
    }
    const { parent } = withParens(node);
    const stored = isStore(operatorOf(parent)) ? (parent as ts.BinaryExpression).right : undefined;
    const value = ts.isVariableDeclaration(node) ? node.initializer : stored;
    if (value) result.assigned.set(value, nulls | (result.assigned.get(value) ?? 0));
    else if (declaration || !(ts.isBinaryExpression(parent) || 'operand' in parent)) result.declared |= nulls;
    return true;
  }

  /** The nulls that the reference can still be when the condition has this outcome. */
  passing(expression: ts.Expression, outcome: boolean, reference: ts.Expression): Nulls {
    const node = bare(expression);
    if (isSameReference(node, reference) || chainsFrom(node, reference)) return outcome ? 0 : BOTH;
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) {
      return this.passing(node.operand, !outcome, reference);
    }
    if (ts.isCallExpression(node)) return this.passingGuard(node, outcome, reference);
    if (!ts.isBinaryExpression(node)) return BOTH;
    const { left, right } = node;
    const operator = node.operatorToken.kind;
    if (operator === SyntaxKind.AmpersandAmpersandToken || operator === SyntaxKind.BarBarToken) {
      const [a, b] = [this.passing(left, outcome, reference), this.passing(right, outcome, reference)];
      return outcome === (operator === SyntaxKind.AmpersandAmpersandToken) ? a & b : a | b;
    }
    if (operator === SyntaxKind.InstanceOfKeyword) return outcome ? this.passing(left, true, reference) : BOTH;
    if (operator === SyntaxKind.EqualsToken) {
      return this.passing(left, outcome, reference) & this.passing(right, outcome, reference);
    }
    const comparison = comparisonOf(node);
    if (!comparison) return BOTH;
    const equal = outcome === comparison.equals;
    for (const { subject, matches } of comparison.sides) {
      const tested = operatorOf(subject) === SyntaxKind.EqualsToken ? (subject as ts.BinaryExpression).left : subject;
      if (isSameReference(tested, reference)) return equal ? matches : BOTH & ~matches;
      if (chainsFrom(tested, reference)) return equal === ((matches & UNDEFINED) !== 0) ? BOTH : 0;
    }
    return BOTH;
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
    if (!isSameReference(bare(expression), reference)) return BOTH;
    const matched = (clauses: readonly ts.CaseOrDefaultClause[]): Nulls =>
      clauses.reduce((nulls, clause) => nulls | (ts.isCaseClause(clause) ? literalNull(clause.expression) : 0), 0);
    const entered = caseBlock.clauses.slice(data.clauseStart, data.clauseEnd);
    const isDefault = !entered.length || entered.some(ts.isDefaultClause);
    return matched(entered) | (isDefault ? BOTH & ~matched(caseBlock.clauses) : 0);
  }
}

export function predicateOf(call: ts.CallExpression, checker: ts.TypeChecker): ts.TypePredicate | undefined {
  const signature = checker.getResolvedSignature(call);
  return signature && checker.getTypePredicateOfSignature(signature);
}

/** Whether the node is an optional chain that stops when the reference is null. */
function chainsFrom(node: ts.Node, reference: ts.Expression): boolean {
  while (ts.isOptionalChain(node)) {
    node = node.expression;
    if (isSameReference(node, reference)) return true;
  }
  return false;
}

interface Comparison {
  /** False for `!=` and `!==`. */
  equals: boolean;
  /** Each operand, without its `typeof`, and the nulls for which it equals the other. */
  sides: { subject: ts.Expression; matches: Nulls }[];
}

export function comparisonOf({ left, right, operatorToken: { kind } }: ts.BinaryExpression): Comparison | undefined {
  const loose = kind === SyntaxKind.EqualsEqualsToken || kind === SyntaxKind.ExclamationEqualsToken;
  const strict = kind === SyntaxKind.EqualsEqualsEqualsToken || kind === SyntaxKind.ExclamationEqualsEqualsToken;
  if (!loose && !strict) return undefined;
  const side = (subject: ts.Expression, other: ts.Expression): Comparison['sides'][number] => {
    if (!ts.isTypeOfExpression(subject))
      return { subject, matches: loose && literalNull(other) ? BOTH : literalNull(other) };
    const name = textOf(other);
    return {
      subject: bare(subject.expression),
      matches: name === 'undefined' ? UNDEFINED : name === 'object' ? NULL : 0,
    };
  };
  return {
    equals: kind === SyntaxKind.EqualsEqualsToken || kind === SyntaxKind.EqualsEqualsEqualsToken,
    sides: [side(bare(left), bare(right)), side(bare(right), bare(left))],
  };
}
