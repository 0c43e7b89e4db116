import './support/preload';
import { ts } from 'ts-morph';
import { CODE } from '../engine/language/codes';
import { isCall, quote, withParens } from '../engine/language/syntax';
import type { Proposal } from './fix';
import { around } from './support/brackets';
import { partsAssignedFor } from './support/compound-components';
import { destructurerOf, presentIn } from './support/pattern-casts';
import { standalone } from './support/standalone';
import type { Context, Problem, Transform } from './transform';

/**
 * `T` becomes `Required<T>`, or `T & Required<Pick<T, 'key'>>`, for a declaration that always has those members. For a
 * parameter that takes a member apart, and so throws without it, it becomes `T & { key: object }`.
 */
export const narrowType: Transform<'narrow-type'> = {
  name: 'narrow-type',
  codes: [CODE.noSuchProperty, CODE.notIterable, CODE.notATag],

  propose(problem, context) {
    const { code, node } = problem;
    if (code === CODE.notATag) return requireParts(problem, context);
    const { checker } = context;
    const parameter = destructurerOf(node);
    if (!parameter || !ts.isParameter(parameter)) return [];
    const taken = checker.getTypeAtLocation(parameter);
    const present = presentIn(parameter.name, taken, checker);
    const isTaken = (it: ts.TypeNode): boolean =>
      checker.isTypeAssignableTo(taken, checker.getTypeFromTypeNode(it)) &&
      presentIn(parameter.name, checker.getTypeFromTypeNode(it), checker) === present;
    const [type, other] = present
      ? (parameter.type ? [parameter.type] : typesGivenTo(parameter.parent)).filter(isTaken)
      : [];
    if (!type || other || ts.isUnionTypeNode(type) || !context.isEditable(type)) return [];
    const reason = `${quote(parameter.name)} takes a member apart with no test, so every caller has to supply it.`;
    return [{ code, site: context.siteOf(type), reason, risk: 'low', chain: [], present }];
  },

  rewrite({ site, keys, present }, file) {
    // Inside any `| null` that the same type gets.
    if (present) return around(site, '', ` & ${present}`, -1);
    if (!keys) return around(site, 'Required<', '>', -1);
    return around(site, '', ` & Required<Pick<${file.text.slice(site.start, site.end)}, ${keys.join(' | ')}>>`, -1);
  },
};

function requireParts({ code, node }: Problem, context: Context): Proposal<'narrow-type'>[] {
  const parts = partsAssignedFor(node, context.checker);
  if (!parts || !context.isEditable(parts.type)) return [];
  const present = parts.areAll ? undefined : `{ ${parts.names.map((name) => `${name}: object`).join('; ')} }`;
  const reason = `${quote(node)} is assigned when its module loads, and is used as a tag with no test.`;
  return [{ code, site: context.siteOf(parts.type), reason, risk: 'low', chain: [], present }];
}

/** The type arguments of `const View: FC<Props> = fn`, or of `memo<Props>(fn)`. */
function typesGivenTo(fn: ts.Node): readonly ts.TypeNode[] {
  const { parent } = withParens(fn);
  const generic = isCall(parent) ? parent : (parent as ts.VariableDeclaration).type;
  return (generic as ts.TypeReferenceNode | undefined)?.typeArguments ?? [];
}

export default standalone(narrowType);
