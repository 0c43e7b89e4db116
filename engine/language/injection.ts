import { ts } from 'ts-morph';

/** Whether Angular's compiler reads the parameter's type as what to inject. It takes `T | null`, and no other union. */
export function isInjected(node: ts.Node): node is ts.ParameterDeclaration {
  if (!ts.isParameter(node) || !ts.isConstructorDeclaration(node.parent)) return false;
  return ts.getDecorators(node.parent.parent) !== undefined && node.getSourceFile().text.includes('@angular/core');
}

/** Whether a `?` can say that the parameter may be undefined: no required one follows it. */
export const canBeOmitted = (parameter: ts.ParameterDeclaration): boolean =>
  !parameter.initializer &&
  parameter.parent.parameters.every((it) => it.pos <= parameter.pos || it.questionToken || it.initializer);
