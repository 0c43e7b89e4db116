import type { ts } from 'ts-morph';
import type { TypeText } from '../../engine/base/site';
import { isInScript } from '../../engine/language/templates';
import type { Risk } from '../fix';

export interface Cast {
  expression: ts.Expression;
  type: TypeText;
  reason: string;
  risk: Risk;
}

export const mapText = (type: TypeText | undefined, change: (text: string) => string): TypeText | undefined =>
  type && { ...type, text: change(type.text) };

/** A type with `never` in it compiles, and says nothing true. */
export const isHollow = ({ text }: TypeText): boolean => /\bnever\b/.test(text);

export function castOf(expression: ts.Expression, type: TypeText | undefined, risk: Risk, reason: string): Cast[] {
  if (!type || isHollow(type)) return [];
  // In a template, vue-tsc takes the members of a type literal for the component's.
  return !isInScript(expression) && /\{ /.test(type.text) ? [] : [{ expression, type, reason, risk }];
}
