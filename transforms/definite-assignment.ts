import './support/preload';
import { ts } from 'ts-morph';
import { CODE, UNSET_CODES } from '../engine/language/codes';
import { quote, symbolAt } from '../engine/language/syntax';
import { around } from './support/brackets';
import { importTypes } from './support/imports';
import { intendedType } from './support/intended-type';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

/** `name: T` becomes `name!: T`, for a field or variable that is assigned where the compiler cannot see. */
export const definiteAssignment: Transform<'definite-assignment'> = {
  name: 'definite-assignment',
  codes: UNSET_CODES,

  // `let count;` has to be given its type too.
  carryOut(decision, context) {
    if (decision.kind !== 'annotate' || !decision.definite) return undefined;
    const { code, reason, chain, holder } = decision;
    const site = context.siteOf((holder as ts.VariableDeclaration).name);
    return { code, reason, chain, site, risk: 'medium', type: intendedType(decision, context.checker) };
  },

  propose({ code, node }, context) {
    const declaration = code === CODE.noInitializer ? node.parent : symbolAt(node, context.checker)?.valueDeclaration;
    if (!declaration || !canBeDefinite(declaration) || !context.isEditable(declaration)) return [];
    const site = context.siteOf(declaration.name);
    const name = quote(declaration.name);
    return [
      {
        code,
        site,
        reason: `${name} is never tested, so it is taken to be assigned before it is read.`,
        risk: ts.isPropertyDeclaration(declaration) ? 'low' : 'medium',
        chain: [{ ...site, kind: 'unset', note: `${name} has no initial value` }],
      },
    ];
  },

  rewrite: ({ site, type }, file) => [
    ...around(site, '', type ? `!: ${type.text}` : '!'),
    ...importTypes(type?.imports, file),
  ],
};

function canBeDefinite(node: ts.Node): node is ts.PropertyDeclaration | ts.VariableDeclaration {
  const isDeclared =
    ts.isPropertyDeclaration(node) || (ts.isVariableDeclaration(node) && ts.isVariableStatement(node.parent.parent));
  return isDeclared && node.type !== undefined && !node.initializer && !node.exclamationToken;
}

export default standalone(definiteAssignment);
