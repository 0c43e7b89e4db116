import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));

export const toolFolder = (name: string): string => path.join(here, 'node_modules', name);

/** Vitest's global setup. It installs the tools once, and again when their lockfile changes. */
export function setup(): void {
  const lockfile = fs.readFileSync(path.join(here, 'package-lock.json'), 'utf8');
  const stamp = toolFolder('.installed');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === lockfile) return;
  execSync('npm ci --prefer-offline --no-audit --no-fund', { cwd: here, stdio: 'pipe' });
  fs.writeFileSync(stamp, lockfile);
}
