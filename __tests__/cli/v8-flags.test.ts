import path from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, run } from '../support/sandbox';

const SCRIPT = `
require(${JSON.stringify(path.join(CHECKOUT, 'dist/cli/v8-flags.js'))}).tuneV8();
new (require('node:worker_threads').Worker)('console.log(typeof globalThis.gc)', { eval: true });
`;

// V8 only prints its complaint about a flag, and carries on.
test('V8 knows every flag, and on Node 20 a later thread can collect its garbage', () => {
  const { stdout, stderr } = run(process.execPath, ['-e', SCRIPT], CHECKOUT);
  expect([stdout, stderr]).toEqual([process.versions.node.startsWith('20.') ? 'function\n' : 'undefined\n', '']);
});
