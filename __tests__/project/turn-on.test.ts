import { expect, test } from 'vitest';
import { withSettings } from '../../dist/engine/project/turn-on.js';

const inOptions = (body: string): string => `{\n  "compilerOptions": {${body}}\n}\n`;

test.each([
  ['a flag that is off', inOptions(' "on": /* soon */ false '), inOptions(' "on": /* soon */ true ')],
  ['a repeated key', inOptions('"on": false, "on": null'), inOptions('"on": false, "on": true')],
  ['one line', inOptions(' "a": 1 '), inOptions(' "a": 1, "on": true ')],
  ['a trailing comment', inOptions('\n    "a": 1 // why\n  '), inOptions('\n    "a": 1, // why\n    "on": true\n  ')],
  ['a trailing comma', inOptions('\n\t"a": 1, /* } */\n'), inOptions('\n\t"a": 1, /* } */\n\t"on": true,\n')],
  ['a comma on its own line', inOptions('\n "a": 1\n ,\n'), inOptions('\n "a": 1\n ,\n "on": true,\n')],
  ['a flag in a comment', inOptions('\n    // "on": true\n  '), inOptions('\n    "on": true\n    // "on": true\n  ')],
  ['empty options', inOptions(''), inOptions('\n    "on": true\n  ')],
  ['null for options', '{ "compilerOptions": null }', '{ "compilerOptions": { "on": true } }'],
  [
    'no options',
    '{\r\n\t"files": []\r\n}',
    '{\r\n\t"files": [],\r\n\t"compilerOptions": {\r\n\t\t"on": true\r\n\t}\r\n}',
  ],
  ['an empty object', '{}\n', inOptions('\n    "on": true\n  ')],
  ['only a comment', '// Defaults', `// Defaults\n${inOptions('\n    "on": true\n  ')}`],
])('turns a flag on in a config with %s', (_, before, after) => {
  expect(withSettings(before, { on: true })).toBe(after);
});
