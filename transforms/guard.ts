import './support/preload';
import type { Edit, Explained } from './fix';
import { callOn } from './support/brackets';
import { importValue } from './support/import-value';
import type { ParsedFile } from './support/parsed-file';
import { standalone } from './support/standalone';
import { insertStatement } from './support/statements';
import type { Transform } from './transform';

/** A check that throws, in place of a `!`. It is opt-in, and planned in engine/behaviour. */
export const guard: Transform<'guard'> = {
  name: 'guard',

  rewrite(fix, file) {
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
function passReceiver({ site }: Explained, receiver: string, file: ParsedFile): Edit[] {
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
