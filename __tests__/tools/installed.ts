import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));

export const toolFolder = (name: string): string => path.join(here, 'node_modules', name);

/** Vitest's global setup. */
export const setup = (): void => install(here);

/** The packages of one version of a framework, or of a kind of tool. Each folder serves one test file, which installs it when first run. */
export function frameworkPackages(name: string): string {
  install(path.join(here, name));
  return path.join(here, name, 'node_modules');
}

/** Once, and again when the lockfile changes. */
function install(folder: string): void {
  const lockfile = fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8');
  const stamp = path.join(folder, 'node_modules/.installed');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === lockfile) return;
  execSync('npm ci --prefer-offline --no-audit --no-fund', { cwd: folder, stdio: 'pipe' });
  fs.writeFileSync(stamp, lockfile);
}
