import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, run, temporaryFolder } from '../support/sandbox';

test('the lint refuses an import that points up, a circle, and a file on no floor', () => {
  const cwd = temporaryFolder();
  const files = {
    'engine/base/low.ts': "import '../solve/high';\n",
    'engine/solve/high.ts': "import type { Other } from './other';\nexport type High = Other[];\n",
    'engine/solve/other.ts': "import type { High } from './high';\nexport type Other = High[];\n",
    'engine/solve/fine.ts': "import '../base/low';\n",
    'engine/loose.ts': "import './base/low';\n",
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const config = path.join(CHECKOUT, '.dependency-cruiser.cjs');
  const { status, stdout } = run(path.join(CHECKOUT, 'node_modules/.bin/depcruise'), ['-c', config, 'engine'], cwd);
  expect(status).toBe(3);
  expect(stdout).toMatch(/imports-point-down.*engine\/base\/low\.ts/);
  expect(stdout).toMatch(/no-circle.*engine\/solve\//);
  expect(stdout).toMatch(/on-no-floor.*engine\/loose\.ts/);
});
