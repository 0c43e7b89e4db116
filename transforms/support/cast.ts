import type { ts } from 'ts-morph';
import type { TypeText } from '../../engine/base/site';
import type { Risk } from '../fix';

export interface Cast {
  expression: ts.Expression;
  type: TypeText;
  reason: string;
  risk: Risk;
}

export const mapText = (type: TypeText | undefined, change: (text: string) => string): TypeText | undefined =>
  type && { ...type, text: change(type.text) };

// A cast to `never` compiles, and says nothing true.
export const castOf = (expression: ts.Expression, type: TypeText | undefined, risk: Risk, reason: string): Cast[] =>
  type && !/\bnever\b/.test(type.text) ? [{ expression, type, reason, risk }] : [];
