import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import type { Draft } from '../draft/draft';
import { fixKey } from '../draft/rewriter';
import { CODE } from '../language/codes';
import { isAny, membersOf, nullsAcceptedBy, nullsNamedBy, UNDEFINED, valuesOf } from '../language/nulls';
import {
  bare,
  dottedPathOf,
  isCall,
  isFunctionLiteral,
  literalNull,
  symbolAt,
  typeBranchesOf,
  withParens,
} from '../language/syntax';
import { isStored } from '../trace/scan';

/** Finds the fixes that later ones have made needless. One that comes back is dropped again only for certain. */
export class Pruner {
  private readonly droppedOnce = new Set<string>();
  private readonly pinned = new Set<string>();

  pin(fix: Parameters<typeof fixKey>[0]): void {
    this.pinned.add(fixKey(fix));
  }

  needlessIn(draft: Draft, files?: ReadonlySet<string>): Fix[] {
    return draft.fixes.filter((fix) => {
      const key = fixKey(fix);
      const hasReturned = this.droppedOnce.has(key);
      if (
        files?.has(fix.site.file) === false ||
        this.pinned.has(key) ||
        !isNeedless(fix, draft, hasReturned ? 'certain' : 'possible')
      )
        return false;
      return (hasReturned ? this.pinned : this.droppedOnce).add(key);
    });
  }
}

/**
 * `certain`: the value's own type needs no fix. `likely`: or its target now takes it. `possible`: or it is a `!` under a
 * cast, or a cast on a name or a result, whose removal can cause an error elsewhere. That is for a caller whose later
 * checks would bring it back.
 */
type Confidence = 'certain' | 'likely' | 'possible';

/** Whether the draft's types show that the fix is no longer needed. The next check has the last word. */
export function isNeedless(fix: Fix, draft: Draft, confidence: Confidence = 'likely'): boolean {
  if (!['non-null-assertion', 'precise-cast', 'definite-assignment'].includes(fix.transform)) return false;
  const node = draft.nodeFor(fix.site);
  if (!node) return false;
  const { checker } = draft;
  if (fix.transform === 'definite-assignment') {
    const { type } = node.parent as ts.VariableDeclaration;
    return !fix.type && type !== undefined && (nullsNamedBy(checker.getTypeFromTypeNode(type)) & UNDEFINED) !== 0;
  }
  const wrapper = withParens(node).parent;
  if (!ts.isNonNullExpression(wrapper) && !ts.isAsExpression(wrapper)) return false;
  // Under a `!`, the checker gives a variable whose type evolves the asserted type, and so cannot tell.
  if (ts.isNonNullExpression(wrapper) && isUntypedVariable(node, checker)) return false;
  const type = checker.getTypeAtLocation(node);
  if (ts.isNonNullExpression(wrapper) && !mayBeNull(type))
    return fix.code !== CODE.usedBeforeAssigned || !isDeclaredUnset(node, checker);
  if (ts.isNonNullExpression(wrapper) && confidence === 'possible' && isCoveredByCast(wrapper, type, checker))
    return true;
  const whole = choiceAround(wrapper);
  const expected = confidence !== 'certain' && isStored(whole) && checker.getContextualType(whole);
  if (!expected || (expected.isUnion() && narrowsTarget(whole))) return false;
  if (ts.isNonNullExpression(wrapper))
    return nullsNamedBy(type) !== 0 && !(nullsNamedBy(type) & ~nullsAcceptedBy(expected));
  // A cast that adds to the value's type keeps the compiler from narrowing. On a name or a result it is seldom there for that.
  const isName = dottedPathOf(node, bare) !== undefined && !literalNull(node);
  const isWorthATry =
    confidence === 'possible' && (isName || isCall(node) || ts.isAwaitExpression(node) || isFunctionLiteral(node));
  return (
    checker.isTypeAssignableTo(type, expected) &&
    (isWorthATry || !checker.isTypeAssignableTo(type, checker.getTypeAtLocation(wrapper)))
  );
}

/** The `a ? b : c` that the value is a branch of, or else the value. */
function choiceAround(value: ts.Expression): ts.Expression {
  const { parent } = withParens(value);
  return ts.isConditionalExpression(parent) && parent.condition !== withParens(value) ? choiceAround(parent) : value;
}

/** In `{ id: user.id! } as Row` the cast takes the null too, so long as the two types overlap without the `!`. */
function isCoveredByCast(assertion: ts.Expression, type: ts.Type, checker: ts.TypeChecker): boolean {
  const { parent } = withParens(wholeAround(assertion));
  if (!ts.isAsExpression(parent) || ts.isConstTypeReference(parent.type)) return false;
  return valuesOf(type).length > 0 || isAny(checker.getTypeFromTypeNode(parent.type));
}

/** The outermost object literal or choice that takes a part of its type from the value, or else the value. */
function wholeAround(value: ts.Expression): ts.Expression {
  const { parent } = withParens(value);
  if (ts.isPropertyAssignment(parent) && parent.initializer === value) return wholeAround(parent.parent);
  return ts.isExpression(parent) && typeBranchesOf(parent).includes(value) ? wholeAround(parent) : value;
}

function mayBeNull(type: ts.Type): boolean {
  const open = ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable;
  const isOpen = (member: ts.Type): boolean =>
    member.isIntersection() ? member.types.some(isOpen) : (member.flags & open) !== 0;
  return nullsNamedBy(type) !== 0 || membersOf(type).some(isOpen);
}

function isUntypedVariable(node: ts.Node, checker: ts.TypeChecker): boolean {
  const declaration = ts.isIdentifier(node) && symbolAt(node, checker)?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return false;
  return (
    ts.isVariableStatement(declaration.parent.parent) &&
    (!declaration.initializer || literalNull(declaration.initializer) !== 0)
  );
}

function isDeclaredUnset(node: ts.Node, checker: ts.TypeChecker): boolean {
  const declaration = symbolAt(node, checker)?.valueDeclaration;
  return declaration !== undefined && ts.isVariableDeclaration(declaration) && !declaration.exclamationToken;
}

/** An assertion on what is assigned to a variable also narrows it, which its later uses may rely on. */
function narrowsTarget({ parent }: ts.Node): boolean {
  return ts.isBinaryExpression(parent) || ts.isVariableDeclaration(parent);
}
