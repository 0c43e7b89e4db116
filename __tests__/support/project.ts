import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import path from 'node:path';

const CLI = path.resolve(import.meta.dirname, '../../dist/cli/main.js');

export const TSCONFIG = `${JSON.stringify(
  { compilerOptions: { strict: false, target: 'es2020', lib: ['es2020'], types: [], noEmit: true }, include: ['src'] },
  undefined,
  2,
)}\n`;

export function strictify(cwd: string, ...args: string[]): SpawnSyncReturns<Buffer> {
  return spawnSync(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, FORCE_COLOR: undefined } });
}
