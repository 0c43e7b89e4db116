import type { ts } from 'ts-morph';

/**
 * Where in the source a type comes from. The checker knows what a type is; an edit needs to know where it is written.
 *
 * - `written`: a type node.
 * - `inferred`: a declaration without one. A function stands for its result, an array literal for its elements,
 *   and an element of a tuple literal for itself.
 * - `argument`: the type argument that a call infers. Its node is the argument that it is inferred from.
 * - `value`: an expression or declaration that has parts, but no type of its own to edit.
 * - `call`: a call, as the scope that binds its signature's type parameters.
 */
export interface Place {
  role: 'written' | 'inferred' | 'argument' | 'value' | 'call';
  node: ts.Node;
  /** What the node was reached through, which binds the type parameters in it. */
  scope?: Place;
  views?: Place[];
}

export const written = (node: ts.Node, scope?: Place): Place => ({ role: 'written', node, scope });
export const inferred = (node: ts.Node, scope?: Place): Place => ({ role: 'inferred', node, scope });

/** What the searches for targets and for type arguments need of `Places`, which calls them. */
export interface PlaceFinder {
  checker: ts.TypeChecker;
  value(node: ts.Node): Place;
  of(expression: ts.Node): Place[];
  targetsOf(expression: ts.Node): Place[];
  literalPartOf(expression: ts.Node): Place[];
  ofDeclaration(declaration: ts.Node, scope?: Place): Place[];
  ofDeclarations(declarations: readonly ts.Node[], scope?: Place): Place[];
  suppliersOf(declaration: ts.Node): Place[];
  accessed(node: ts.AccessExpression, access: 'write'): Place[];
  memberOf(type: ts.Type, name: string | undefined, scope: Place, access?: 'read' | 'write'): Place[];
  elementsOf(place: Place, index?: number): Place[];
  argumentsOf(place: Place, generic: ts.Symbol, index: number): Place[];
  awaited(place: Place): Place[];
  viewsOf(place: Place): Place[];
  chainOf(place: Place): Place[];
  signaturesOf(place: Place): Place[];
  parameterOf(signature: ts.SignatureDeclaration, index: number, scope?: Place): Place[];
  resultOf(signature: ts.SignatureDeclaration, scope?: Place): Place;
  returnTargetsOf(fn: ts.SignatureDeclaration): Place[];
  referenced(node: ts.Node): ts.Symbol | undefined;
  typeParameterAt(node: ts.Node): ts.TypeParameterDeclaration | undefined;
  parameterIn(type: ts.Node): ts.TypeParameterDeclaration | undefined;
}
