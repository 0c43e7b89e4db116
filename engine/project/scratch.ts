import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { realPath } from './paths';
import { readText } from './read';
import { isRunning } from './write';

/**
 * An empty temporary folder. A project gets the same one each time, since runners cache by path, and so that what a
 * killed run left behind goes.
 */
export function claimScratch(project: string): string {
  const name = `strictify-${createHash('sha256').update(project).digest('hex').slice(0, 8)}`;
  for (let slot = 0; ; slot++) {
    const folder = path.join(realPath(os.tmpdir()), `${name}-${slot}`);
    if (isAbandoned(folder)) removeScratch(folder);
    try {
      fs.mkdirSync(folder, { mode: 0o700 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') continue;
      throw error;
    }
    fs.writeFileSync(path.join(folder, 'pid'), String(process.pid));
    return folder;
  }
}

/** Links are removed, and never followed. */
export const removeScratch = (folder: string): void =>
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });

function isAbandoned(folder: string): boolean {
  const stats = fs.lstatSync(folder, { throwIfNoEntry: false });
  if (!stats?.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return false;
  const owner = Number(readText(path.join(folder, 'pid')));
  return owner > 0 && (owner === process.pid || !isRunning(owner));
}
