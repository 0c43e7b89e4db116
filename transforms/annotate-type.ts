import './support/preload';
import { ts } from 'ts-morph';
import type { TypeText } from '../engine/base/site';
import { emitsMetadata } from '../engine/language/metadata';
import { isCall, type Call } from '../engine/language/syntax';
import type { Risk } from './fix';
import { around, LAYER } from './support/brackets';
import { importTypes } from './support/imports';
import { intendedType } from './support/intended-type';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** Writes down the type of a declaration whose initialiser, such as `[]` or `null`, says too little. */
export const annotateType: Transform<'annotate-type'> = {
  name: 'annotate-type',

  carryOut(decision, context) {
    if (decision.kind !== 'annotate') return undefined;
    const { code, reason, chain, holder } = decision;
    const call = inferringCall(holder, context.checker);
    const typed = (): { type: TypeText; risk: Risk } => {
      const type = intendedType(decision, context.checker);
      return { type, risk: /\bany\b/.test(type.text) ? 'medium' : 'low' };
    };
    if (call) return { code, reason, chain, site: context.siteOf(call.expression), form: 'type-arguments', ...typed() };
    const declaration = ts.isArrayLiteralExpression(holder) ? holder.parent : holder;
    const takesType =
      ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration);
    if (
      !takesType ||
      declaration.type ||
      !ts.isMemberName(declaration.name) ||
      emitsMetadata(declaration, context.options)
    )
      return undefined;
    if (ts.isVariableDeclaration(declaration) && !declaration.initializer) return undefined;
    const site = context.siteOf(declaration.name);
    const end = (declaration as ts.PropertyDeclaration).questionToken?.end ?? site.end;
    return { code, reason, chain, site: { ...site, end }, form: 'annotation', ...typed() };
  },

  rewrite({ site, form, type: { text, imports } }, file) {
    if (form === 'type-arguments') return [...around(site, '', `<${text}>`, LAYER.cast), ...importTypes(imports, file)];
    const isBareParameter = /^\s*=>/.test(file.text.slice(site.end, site.end + 80));
    return [
      ...around(site, isBareParameter ? '(' : '', `: ${text}${isBareParameter ? ')' : ''}`),
      ...importTypes(imports, file),
    ];
  },
};

/** The call, such as `useState(null)`, whose one type argument is inferred from the placeholder. */
function inferringCall(holder: ts.Node, checker: ts.TypeChecker): Call | undefined {
  const call = holder.parent;
  if (!isCall(call) || call.typeArguments || ts.isOptionalChain(call)) return undefined;
  const signature = checker.getResolvedSignature(call)?.getDeclaration();
  const [only, other] =
    (signature && ts.isConstructorDeclaration(signature) ? signature.parent : signature)?.typeParameters ?? [];
  const type = signature?.parameters[call.arguments?.indexOf(holder as ts.Expression) ?? -1]?.type;
  const members = type && ts.isUnionTypeNode(type) ? type.types : [type];
  return only && !other && members.some((member) => member?.getText() === only.name.text) ? call : undefined;
}

export default standalone(annotateType);
