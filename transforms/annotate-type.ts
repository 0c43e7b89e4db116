import './support/preload';
import { ts } from 'ts-morph';
import { around } from './support/brackets';
import { importTypes } from './support/imports';
import { intendedType } from './support/intended-type';
import { emitsMetadata } from './support/metadata';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** Writes down the type of a declaration whose initialiser, such as `[]` or `null`, says too little. */
export const annotateType: Transform = {
  name: 'annotate-type',
  codes: [2322, 2339, 2345, 7022],

  carryOut(decision, context) {
    if (decision.kind !== 'annotate') return undefined;
    const { code, reason, chain, holder } = decision;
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
      risk: /\bany\b/.test(text) ? 'medium' : 'low',
      text,
      imports,
    };
  },

  rewrite({ site, text, imports }, file) {
    const isBareParameter = /^\s*=>/.test(file.text.slice(site.end, site.end + 80));
    return [
      ...around(site, isBareParameter ? '(' : '', `: ${text}${isBareParameter ? ')' : ''}`),
      ...importTypes(imports, file),
    ];
  },
};

export default standalone(annotateType);
