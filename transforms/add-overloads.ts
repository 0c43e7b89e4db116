import './support/preload';
import { ts } from 'ts-morph';
import { UNDEFINED } from '../engine/language/nulls';
import { orNulls, plainType } from '../engine/language/type-text';
import { around } from './support/brackets';
import { lineStart } from './support/comments';
import { standalone } from './support/standalone';
import { startsLine } from './support/statements';
import type { Transform } from './transform';

/** Two signatures above a function that gives a null only for a null, so that its other callers need no edit. */
export const addOverloads: Transform<'add-overloads'> = {
  name: 'add-overloads',

  carryOut(decision, context) {
    if (decision.kind !== 'overload') return undefined;
    const { code, reason, chain, fn, parameter, nullsAt } = decision;
    const head = fn.getSourceFile().text.slice(fn.getStart(), fn.parameters.pos);
    const widened = (type: ts.TypeNode): string => orNulls(plainType(type.getText()), nullsAt(type)).text;
    const signature = (isPresent: boolean): string => {
      const parameters = fn.parameters.map((it, index) => {
        if (isPresent && it === parameter) return `${it.name.getText()}: ${withoutNulls(it.type!)}`;
        const isBefore = isPresent && index < fn.parameters.indexOf(parameter);
        const isOptional = fn.parameters.slice(index).every((later) => later.questionToken ?? later.initializer);
        if (isOptional && !isBefore) return `${it.name.getText()}?: ${widened(it.type!)}`;
        return `${it.name.getText()}: ${orNulls(plainType(widened(it.type!)), (it.questionToken ?? it.initializer) ? UNDEFINED : 0).text}`;
      });
      return `${head}${parameters.join(', ')}): ${isPresent ? fn.type!.getText() : widened(fn.type!)}`;
    };
    const { start, file } = context.siteOf(fn);
    const site = { file, start, end: context.siteOf(fn.name!).end };
    const end = fn.body!.getText().includes(';') ? ';' : '';
    return { code, reason, chain, site, risk: 'low', signatures: [signature(true) + end, signature(false) + end] };
  },

  rewrite({ site, signatures }, { text, lineEnd }) {
    const gap = startsLine(text, site.start) ? lineEnd + text.slice(lineStart(text, site.start), site.start) : '; ';
    return around(
      site,
      signatures
        .map((signature) => signature + gap)
        .join('')
        .replaceAll(';; ', '; '),
      '',
    );
  },
};

const withoutNulls = (type: ts.TypeNode): string =>
  (ts.isUnionTypeNode(type) ? type.types : [type])
    .map((member) => member.getText())
    .filter((member) => member !== 'null' && member !== 'undefined')
    .join(' | ');

export default standalone(addOverloads);
