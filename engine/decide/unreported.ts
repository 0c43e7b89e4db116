// The nulls that a function returns although the compiler reports nothing.
import { ts } from 'ts-morph';
import { CODE } from '../language/codes';
import { BOTH, isAny, nullsNamedBy, UNDEFINED, type Nulls } from '../language/nulls';
import { bare, literalNull, nullBranchesOf, overloadsOf, quote, returnsOf } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import { canFallOff } from '../trace/narrowing';
import { testOf } from '../trace/usage';
import type { Slot } from '../trace/vertices';
import { COST } from './costs';
import { testsOn } from './evidence';

export function admitUnreported(result: Slot, graph: FlowGraph): void {
  const start = (slot: Slot, nulls: Nulls, at: ts.Node, note: string, price?: number): void => {
    const added = nulls & slot.widenable & ~slot.declared;
    graph.addOrigin(slot, {
      nulls: added,
      kind: 'declared',
      note,
      code: CODE.notAssignable,
      at,
      presumed: true,
      price,
    });
  };
  const isExpected = (nulls: Nulls): boolean =>
    nulls !== 0 && testsOn(result, graph).some((test) => test.nulls & nulls);

  const passThrough = graph.passThroughOf(result);
  if (passThrough?.returnsLiteral) {
    const { parameter, test, returnsLiteral } = passThrough;
    start(parameter, test.nulls === BOTH ? returnsLiteral : test.nulls, test.node, `${quote(test.node)} expects that`);
  }
  for (const store of result.stores) {
    const branches = [store, ...nullBranchesOf(store)];
    const lookup = branches.find((it) => isLookup(it, graph));
    if (lookup && isExpected(UNDEFINED))
      start(
        result,
        UNDEFINED,
        lookup,
        `${quote(lookup)} can find nothing, and callers expect that`,
        COST.unreportedNull,
      );
    // A branch of type `any` swallows the null of the other.
    const literal = branches.slice(1).find(literalNull);
    if (literal && isAny(graph.checker.getTypeAtLocation(store)))
      start(result, literalNull(literal), literal, `the code writes ${quote(literal)}`, COST.unreportedNull);
  }
  const body = result.reads.length > 0 ? bodyBehindOverload(result, graph.checker) : undefined;
  if (body && isExpected(nullsReturnedBy(body))) {
    start(
      result,
      nullsReturnedBy(body),
      body.name ?? body,
      'its body can return nothing, and callers expect that',
      COST.unreportedNull,
    );
  }
}

/** A read by key, directly or through a constant. The compiler takes it to find something. */
function isLookup(value: ts.Expression, graph: FlowGraph): boolean {
  const [variable] = ts.isIdentifier(value) ? graph.slotsReadBy(value) : [];
  const isUntested =
    variable?.inferred && variable.stores.length === 1 && !variable.reads.some((it) => testOf(it, graph.checker));
  const node = bare(isUntested ? variable.stores[0] : value);
  if (!ts.isElementAccessExpression(node) || ts.isStringLiteralLike(node.argumentExpression)) return false;
  const type = graph.checker.getTypeAtLocation(node.expression).getNonNullableType();
  return graph.checker.getIndexInfosOfType(type).length > 0 && !graph.checker.isTupleType(type);
}

/** None if another overload says that it gives nothing, which accounts for the body's nulls. */
function bodyBehindOverload(result: Slot, checker: ts.TypeChecker): ts.SignatureDeclaration | undefined {
  const overload = ts.findAncestor(result.node, ts.isFunctionLike) as ts.FunctionLikeDeclaration;
  const family = overload.body ? [] : overloadsOf(overload, checker);
  const body = family.find((it) => 'body' in it && it.body);
  return family.some((it) => it !== body && it.type && nullsNamedBy(checker.getTypeFromTypeNode(it.type)))
    ? undefined
    : body;
}

function nullsReturnedBy(fn: ts.SignatureDeclaration): Nulls {
  const returned = returnsOf(fn).flatMap((it) => (it ? [it, ...nullBranchesOf(it)] : [it]));
  const fallsOff = canFallOff(fn) && returned.length > 0;
  return returned.reduce((all, it) => all | (it ? literalNull(it) : UNDEFINED), fallsOff ? UNDEFINED : 0);
}
