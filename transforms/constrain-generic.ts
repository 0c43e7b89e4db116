import './support/preload';
import { ts } from 'ts-morph';
import { around } from './support/brackets';
import { standalone } from './support/standalone';
import { quote } from '../engine/language/syntax';
import type { Context, Problem, Transform } from './transform';

/** `<T>` becomes `<T extends {}>`. Without the flag, that is what a type parameter with no constraint meant. */
export const constrainGeneric: Transform = {
  name: 'constrain-generic',
  codes: [2322, 2339, 2344, 2345, 2769],

  propose(problem, context) {
    return suspects(problem, context).flatMap((type) => {
      const [declaration, merged] = type.isTypeParameter() ? (type.symbol.declarations ?? []) : [];
      if (!declaration || merged || !ts.isTypeParameterDeclaration(declaration) || declaration.constraint) return [];
      // A class's parameter is part of every use of the class, so one expression in it is no reason to narrow it.
      const isLocal = ts.isFunctionLike(declaration.parent) || problem.code === 2344;
      if (!isLocal || ts.isInferTypeNode(declaration.parent) || !context.isEditable(declaration)) return [];
      const reason = `${quote(declaration.name)} is used where null and undefined do not fit.`;
      return { code: problem.code, site: context.siteOf(declaration.name), reason, risk: 'low' as const, chain: [] };
    });
  },

  rewrite: (fix) => around(fix.site, '', ' extends {}'),
};

function suspects({ code, node, culprits }: Problem, { checker }: Context): ts.Type[] {
  if (code === 2344) return [checker.getTypeAtLocation(node)];
  if (code === 2339)
    return ts.isPropertyAccessExpression(node.parent) ? [checker.getTypeAtLocation(node.parent.expression)] : [];
  return culprits.flatMap(({ expression, target }) => {
    const type = checker.getTypeAtLocation(expression);
    const wouldFit = target && checker.isTypeAssignableTo(checker.getNonNullableType(type), target);
    return wouldFit ? [type] : [];
  });
}

export default standalone(constrainGeneric);
