import './support/preload';
import { ts } from 'ts-morph';
import type { TypeText } from '../engine/base/site';
import { CIRCULAR_CODES, CODE } from '../engine/language/codes';
import { emitsMetadata } from '../engine/language/metadata';
import { NULL, nullsAcceptedBy, UNDEFINED } from '../engine/language/nulls';
import { reducerGivenTo } from '../engine/language/reducers';
import {
  bare,
  hasModifier,
  isCall,
  isPlainMember,
  isStub,
  literalNull,
  quote,
  returnsOf,
  setterTypeOf,
  symbolAt,
  takesOneTypeArgument,
  typeBranchesOf,
  type Call,
} from '../engine/language/syntax';
import { isInScript } from '../engine/language/templates';
import { orNulls, plainType, typeText } from '../engine/language/type-text';
import type { Proposal, Risk } from './fix';
import { around, LAYER } from './support/brackets';
import { importTypes } from './support/imports';
import { intendedType } from './support/intended-type';
import { resultOf } from './support/result-site';
import { standalone } from './support/standalone';
import type { Context, Problem, Transform } from './transform';

type Annotated = Proposal<'annotate-type'>;

/** Writes down the type of a declaration whose initialiser, such as `[]` or `null`, says too little. */
export const annotateType: Transform<'annotate-type'> = {
  name: 'annotate-type',
  codes: [...CIRCULAR_CODES, CODE.notAssignable, CODE.implicitReturn],

  propose(problem, context) {
    if (CIRCULAR_CODES.includes(problem.code)) return endCircle(problem, context);
    if (problem.code === CODE.implicitReturn) return allowNoResult(problem, context);
    return [...spellOutTypeArguments(problem, context), ...spellOutNextState(problem, context)];
  },

  carryOut(decision, context) {
    if (decision.kind !== 'annotate') return undefined;
    const { code, reason, chain, holder } = decision;
    const call = decision.call && takesOneTypeArgument(decision.call, context.checker) ? decision.call : undefined;
    const typed = (): { type: TypeText; risk: Risk } => {
      const nulls = decision.nulls | (isUnsetVariable(holder) ? UNDEFINED : 0);
      const type = intendedType({ ...decision, nulls }, context.checker);
      return { type, risk: /\bany\b/.test(type.text) ? 'medium' : 'low' };
    };
    if (call) return { code, reason, chain, site: context.siteOf(call.expression), form: 'type-arguments', ...typed() };
    if (decision.call) return undefined;
    const shared = setterTypeOf(holder, context.checker);
    if (shared) {
      const added = decision.nulls & ~nullsAcceptedBy(context.checker.getTypeFromTypeNode(shared));
      const result = resultOf(holder, (holder as ts.GetAccessorDeclaration).name, context.siteOf);
      return { code, reason, chain, ...result, type: orNulls(plainType(shared.getText()), added), risk: 'low' };
    }
    const isResult = isPlainMember(holder) || (isStub(holder) && !ts.isExpression(holder));
    if (isResult && holder.name && !emitsMetadata(holder, context.options)) {
      const { type, risk } = typed();
      const text = hasModifier(holder, ts.ModifierFlags.Async) ? `Promise<${type.text}>` : type.text;
      return { code, reason, chain, ...resultOf(holder, holder.name, context.siteOf), type: { ...type, text }, risk };
    }
    const declaration = ts.isArrayLiteralExpression(holder) ? holder.parent : holder;
    const takesType =
      ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration);
    if (
      !takesType ||
      declaration.type ||
      !(ts.isMemberName(declaration.name) || decision.members) ||
      emitsMetadata(declaration, context.options)
    )
      return undefined;
    const isLostUnderAssertion = code === CODE.implicitAnyVariable && !decision.definite;
    if (isUnsetVariable(declaration) && !isLostUnderAssertion) return undefined;
    const site = context.siteOf(declaration.name);
    const end = (declaration as ts.PropertyDeclaration).questionToken?.end ?? site.end;
    return { code, reason, chain, site: { ...site, end }, form: 'annotation', ...typed() };
  },

  rewrite({ site, form, resultAfter, type: { text, imports } }, file) {
    if (form === 'type-arguments') return [...around(site, '', `<${text}>`, LAYER.cast), ...importTypes(imports, file)];
    if (resultAfter) return [...around(resultAfter, '', `: ${text}`), ...importTypes(imports, file)];
    const isBareParameter = /^\s*=>/.test(file.text.slice(site.end, site.end + 80));
    return [
      ...around(site, isBareParameter ? '(' : '', `: ${text}${isBareParameter ? ')' : ''}`),
      ...importTypes(imports, file),
    ];
  },
};

const isUnsetVariable = (node: ts.Node): boolean => ts.isVariableDeclaration(node) && !node.initializer;

/** In a loop, a destructured name can depend on the narrowing of what it is taken from. A written type ends that. */
function endCircle({ code, node }: Problem, context: Context): Annotated[] {
  const { checker } = context;
  const declaration = ts.isBindingElement(node.parent) ? node.parent.parent.parent : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type || !declaration.initializer) return [];
  const source = symbolAt(declaration.initializer, checker);
  const type = source && typeText(checker.getTypeOfSymbol(source).getNonNullableType(), declaration, checker);
  const reason = `The type of ${quote(node)} depends on itself, unless it is written down.`;
  return type
    ? [{ code, reason, chain: [], risk: 'low', site: context.siteOf(declaration.name), form: 'annotation', type }]
    : [];
}

/** A function that leaves early by `return null` gave `any`, of which `noImplicitReturns` asks nothing. Nor does it of `void`. */
function allowNoResult({ code, node }: Problem, context: Context): Annotated[] {
  const fn = ts.findAncestor(node, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;
  if (!fn || fn.type || fn.asteriskToken || ts.isAccessor(fn) || emitsMetadata(fn, context.options)) return [];
  const nulls = returnsOf(fn).map((result) => (result ? literalNull(result) : UNDEFINED));
  const bracket = fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  if (!bracket || nulls.includes(0)) return [];
  const given = nulls.includes(NULL) ? 'void | null' : 'void';
  const type = plainType(hasModifier(fn, ts.ModifierFlags.Async) ? `Promise<${given}>` : given);
  const reason = 'The function gives nothing but a null, and can end without a value.';
  return [{ code, reason, chain: [], risk: 'low', ...resultOf(fn, fn.name ?? bracket, context.siteOf), type }];
}

/** Writes what the bundled compiler infers for a call, where the project's own does not. */
function spellOutTypeArguments({ code, culprits }: Problem, context: Context): Annotated[] {
  const { checker } = context;
  const calls = culprits.flatMap(({ expression, unseen, target }) => (unseen && target ? callsGiving(expression) : []));
  return calls.flatMap((call) => {
    const isOpen = !call.typeArguments && isInScript(call) && takesOneTypeArgument(call, checker);
    const signature = isOpen && checker.getResolvedSignature(call);
    const [inferred] = (signature && checker.getTypeArgumentsForResolvedSignature(signature)) || [];
    const type = inferred && typeText(inferred, call, checker);
    const reason = `With the flag on, the compiler no longer infers the type of ${quote(call)} from where it goes.`;
    const site = context.siteOf(call.expression);
    return type ? { code, reason, chain: [], risk: 'low', site, form: 'type-arguments', type } : [];
  });
}

/** With the flag on, a reducer's inferred result can lack nulls that its state admits, and is then taken for the state. */
function spellOutNextState({ code, node }: Problem, context: Context): Annotated[] {
  const call = isCall(node.parent) ? node.parent : undefined;
  const { checker } = context;
  const { state, results = [] } = (call && reducerGivenTo(call, checker)) ?? {};
  if (!state?.type || ts.isTypeLiteralNode(state.type) || !context.isEditable(state)) return [];
  const wanted = checker.getTypeFromTypeNode(state.type);
  if (!results.every((result) => checker.isTypeAssignableTo(checker.getTypeAtLocation(result), wanted))) return [];
  const reason = `The result has to be of the same type as ${quote(state.name)}.`;
  const type = plainType(state.type.getText());
  return [{ code, reason, chain: [], risk: 'low', ...resultOf(state.parent, state.name, context.siteOf), type }];
}

function callsGiving(value: ts.Expression): Call[] {
  const inner = bare(value);
  return isCall(inner) ? [inner] : typeBranchesOf(inner).flatMap(callsGiving);
}

export default standalone(annotateType);
