import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const CHECKOUT = path.resolve(import.meta.dirname, '../../..');

/** Vitest's global setup. Every Node process of the tests inherits the cache, which one small migration fills. */
export function setup(): void {
  if (process.env.COLD) return;
  const folder = path.join(CHECKOUT, 'node_modules/.cache/strictify-tests', process.version);
  const preload = JSON.stringify(path.join(import.meta.dirname, 'code-cache.cjs'));
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${preload}`;
  process.env.TEST_CODE_CACHE = folder;
  if (fs.existsSync(folder)) return;
  fs.mkdirSync(folder, { recursive: true });

  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-cache-'));
  try {
    fs.cpSync(path.join(CHECKOUT, 'examples/lending-library/src'), path.join(cwd, 'src'), { recursive: true });
    fs.copyFileSync(path.join(CHECKOUT, 'examples/lending-library/tsconfig.json'), path.join(cwd, 'tsconfig.json'));
    fs.symlinkSync(path.join(CHECKOUT, 'node_modules'), path.join(cwd, 'node_modules'));
    const env = { ...process.env, TEST_CODE_CACHE_FILL: '1' };
    const main = path.join(CHECKOUT, 'dist/cli/main.js');
    for (const args of [['node_modules/typescript/bin/tsc'], [main, 'plan'], [main, '--dry-run']]) {
      execFileSync(process.execPath, args, { cwd, env, stdio: 'pipe' });
    }
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}
