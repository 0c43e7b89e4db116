import './support/preload';
import { ts } from 'ts-morph';
import { CODE } from '../engine/language/codes';
import { quote } from '../engine/language/syntax';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import type { Context, Problem, Transform } from './transform';

/** `<T>` becomes `<T extends {}>`. Without the flag, that is what a type parameter with no constraint meant. */
export const constrainGeneric: Transform<'constrain-generic'> = {
  name: 'constrain-generic',
  codes: [CODE.notAssignable, CODE.noSuchProperty, CODE.constraintUnmet],

  propose(problem, context) {
    return suspects(problem, context).flatMap((type) => {
      const [declaration, merged] = type.isTypeParameter() ? (type.symbol.declarations ?? []) : [];
      if (!declaration || merged || !ts.isTypeParameterDeclaration(declaration) || declaration.constraint) return [];
      // A class's parameter is part of every use of the class, so one expression in it is no reason to narrow it.
      const isLocal = ts.isFunctionLike(declaration.parent) || problem.code === CODE.constraintUnmet;
      if (!isLocal || ts.isInferTypeNode(declaration.parent) || !context.isEditable(declaration)) return [];
      const reason = `${quote(declaration.name)} is used where null and undefined do not fit.`;
      return { code: problem.code, site: context.siteOf(declaration.name), reason, risk: 'low' as const, chain: [] };
    });
  },

  rewrite: (fix) => around(fix.site, '', ' extends {}'),
};

function suspects({ code, node, culprits }: Problem, { checker }: Context): ts.Type[] {
  if (code === CODE.constraintUnmet) return [checker.getTypeAtLocation(node)];
  if (code === CODE.noSuchProperty)
    return ts.isPropertyAccessExpression(node.parent) ? [checker.getTypeAtLocation(node.parent.expression)] : [];
  return culprits.flatMap(({ expression, target }) => {
    const type = checker.getTypeAtLocation(expression);
    const wouldFit = target && checker.isTypeAssignableTo(checker.getNonNullableType(type), target);
    return wouldFit ? [type] : [];
  });
}

export default standalone(constrainGeneric);
