import './support/preload';
import { ts } from 'ts-morph';
import { LAYER, around } from './support/brackets';
import type { Risk } from './fix';
import { importTypes } from './support/imports';
import { intendedType } from './support/intended-type';
import { emitsMetadata } from '../engine/language/metadata';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** Writes down the type of a declaration whose initialiser, such as `[]` or `null`, says too little. */
export const annotateType: Transform = {
  name: 'annotate-type',
  codes: [2322, 2339, 2345, 7022],

  carryOut(decision, context) {
    if (decision.kind !== 'annotate') return undefined;
    const { code, reason, chain, holder } = decision;
    const call = inferringCall(holder, context.checker);
    if (call) {
      const { text, imports } = intendedType(decision, context.checker);
      return {
        code,
        reason,
        chain,
        site: context.siteOf(call.expression),
        risk: riskOf(text),
        text: `<${text}>`,
        imports,
      };
    }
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
    const { text, imports } = intendedType(decision, context.checker);
    const { start, ...site } = context.siteOf(declaration.name);
    const end = (declaration as ts.PropertyDeclaration).questionToken?.end ?? site.end;
    return {
      code,
      reason,
      chain,
      site: { ...site, start, end },
      risk: riskOf(text),
      text,
      imports,
    };
  },

  rewrite({ site, text, imports }, file) {
    if (text!.startsWith('<') && /^\s*\(/.test(file.text.slice(site.end, site.end + 80))) {
      return [...around(site, '', text!, LAYER.cast), ...importTypes(imports, file)];
    }
    const isBareParameter = /^\s*=>/.test(file.text.slice(site.end, site.end + 80));
    return [
      ...around(site, isBareParameter ? '(' : '', `: ${text}${isBareParameter ? ')' : ''}`),
      ...importTypes(imports, file),
    ];
  },
};

const riskOf = (type: string): Risk => (/\bany\b/.test(type) ? 'medium' : 'low');

/** The call, such as `useState(null)`, whose one type argument is inferred from the placeholder. */
function inferringCall(holder: ts.Node, checker: ts.TypeChecker): ts.CallExpression | ts.NewExpression | undefined {
  const call = holder.parent;
  if (!(ts.isCallExpression(call) || ts.isNewExpression(call)) || call.typeArguments || ts.isOptionalChain(call))
    return undefined;
  const signature = checker.getResolvedSignature(call)?.getDeclaration();
  const [only, other] =
    (signature && ts.isConstructorDeclaration(signature) ? signature.parent : signature)?.typeParameters ?? [];
  const type = signature?.parameters[call.arguments?.indexOf(holder as ts.Expression) ?? -1]?.type;
  const members = type && ts.isUnionTypeNode(type) ? type.types : [type];
  return only && !other && members.some((member) => member?.getText() === only.name.text) ? call : undefined;
}

export default standalone(annotateType);
