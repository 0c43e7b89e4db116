import './support/preload';
import type { Edit, Fix } from './fix';
import { callOn } from './support/brackets';
import { importValue, type ValueImport } from './support/import-value';
import type { ParsedFile } from './support/parsed-file';
import { standalone } from './support/standalone';
import { insertStatement } from './support/statements';
import type { Transform } from './transform';

export type GuardFix = Fix & { text: string } & (
    | {
        /** `text` is a check that goes above the statement in which the site stands. */
        form: 'statement';
        semicolon: boolean;
      }
    | {
        /** `text` names the helper, which is called on the site. */
        form: 'wrap';
        import?: ValueImport;
        /** The site is a method that is called, and this is its `this`. */
        receiver?: string;
      }
    | {
        /** `text` is the whole of the helper's new file. */
        form: 'helper';
      }
  );

/** A check that throws, in place of a `!`. It is opt-in, and planned in engine/behaviour. */
export const guard: Transform = {
  name: 'guard',
  codes: [],

  rewrite(planned, file) {
    const fix = planned as GuardFix;
    if (fix.form === 'helper') return [{ start: 0, end: 0, where: 'before', text: fix.text }];
    if (fix.form === 'statement') return insertStatement(fix.site, fix.text, fix.semicolon, file);
    return [
      ...callOn(fix.site, fix.text, file),
      ...(fix.receiver ? passReceiver(fix, fix.receiver, file) : []),
      ...(fix.import ? importValue(fix.import, file) : []),
    ];
  },
};

/** `method(a)` becomes `method.call(receiver, a)`, since a wrapped method has lost its `this`. */
function passReceiver({ site }: Fix, receiver: string, file: ParsedFile): Edit[] {
  let callee = file.expressionAt(site);
  while (callee?.parent && callee.name !== 'callee') callee = callee.parent;
  const call = callee?.parent?.node;
  if (call?.type !== 'CallExpression' && call?.type !== 'OptionalCallExpression') return [];
  const [start, end] = [call.start!, call.end!];
  const bracket = file.indexInCode('(', call.callee.end!);
  const comma = call.arguments.length === 0 ? '' : /\s/.test(file.text[bracket + 1]) ? ',' : ', ';
  return [
    { start: bracket, end, where: 'before', text: '.call' },
    { start, end: bracket + 1, where: 'after', text: receiver + comma },
  ];
}

export default standalone(guard);
