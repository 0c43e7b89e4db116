// Migrates a temporary copy of an example, shows the diff, and proves that it compiles to the same JavaScript.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const typescript = path.join(checkout, 'node_modules/typescript');
const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-demo-'));

function run(command, ...args) {
  const { status, error } = spawnSync(command, args, { cwd: copy, stdio: 'inherit' });
  if (status !== 0) throw error ?? new Error(`${[command, ...args].join(' ')} exited with ${status}`);
}

function compile() {
  run(process.execPath, path.join(typescript, 'bin/tsc'));
  const dist = path.join(copy, 'dist');
  return fs.readdirSync(dist).map((name) => fs.readFileSync(path.join(dist, name), 'utf8'));
}

try {
  fs.cpSync(path.join(checkout, 'examples/lending-library'), copy, {
    recursive: true,
    filter: (file) => !['node_modules', 'dist'].includes(path.basename(file)),
  });
  run('git', 'init', '--quiet');
  run('git', 'add', '.');
  const settings = ['user.name=demo', 'user.email=demo@example.com', 'commit.gpgsign=false'];
  run('git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message', 'Before');
  fs.mkdirSync(path.join(copy, 'node_modules'));
  fs.symlinkSync(typescript, path.join(copy, 'node_modules/typescript'), 'junction');
  const before = compile();

  console.log('$ strictify ./src\n');
  run(process.execPath, path.join(checkout, 'dist/cli/main.js'), './src');
  console.log('\n$ git diff\n');
  run('git', '--no-pager', 'diff', '--unified=1');
  console.log('\n$ tsc\n');
  if (!isDeepStrictEqual(compile(), before)) throw new Error('The emitted JavaScript has changed.');
  console.log('No errors with the flag on, and the same JavaScript as before.');
} catch (error) {
  console.error(`The demo failed: ${error.message}`);
  process.exitCode = 1;
} finally {
  fs.rmSync(copy, { recursive: true, force: true });
}
