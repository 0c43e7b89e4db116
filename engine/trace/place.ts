import type { ts } from 'ts-morph';
import { nameOf } from '../language/syntax';

/**
 * Where in the source a type comes from. The checker knows what a type is; an edit needs to know where it is written.
 *
 * - `written`: a type node.
 * - `inferred`: a declaration without one. A function stands for its result, an array literal for its elements.
 * - `value`: an expression or declaration that has parts, but no type of its own to edit.
 * - `call`: a call, as the scope that binds its signature's type parameters.
 */
export interface Place {
  role: 'written' | 'inferred' | 'value' | 'call';
  node: ts.Node;
  /** What the node was reached through, which binds the type parameters in it. */
  scope?: Place;
  views?: Place[];
}

export const written = (node: ts.Node, scope?: Place): Place => ({ role: 'written', node, scope });
export const inferred = (node: ts.Node, scope?: Place): Place => ({ role: 'inferred', node, scope });

export const parametersOf = (signature: ts.SignatureDeclaration): ts.ParameterDeclaration[] =>
  signature.parameters.filter((parameter) => nameOf(parameter) !== 'this');
