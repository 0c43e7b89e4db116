// Runs TypeStat with its two fixes for strictNullChecks.
import fs from 'node:fs';
import path from 'node:path';
import { measureSuccess } from './measure.mjs';
import { HOME, install } from './projects.mjs';

export const TYPESTAT_VERSION = '0.8.18';
const CONFIG = {
  // Without it, TypeStat finds no file and reports success.
  include: ['src/**/*.ts'],
  fixes: { incompleteTypes: true, strictNonNullAssertions: true },
  types: { strictNullChecks: true },
};

export function measureTypeStat({ root, ts }) {
  // It has a folder of its own, so that the project's dependencies stay as they are.
  const folder = path.join(HOME, `typestat-${TYPESTAT_VERSION}-${ts.version}`);
  const bin = path.join(folder, 'node_modules/.bin/typestat');
  if (!fs.existsSync(bin)) install(folder, [`typestat@${TYPESTAT_VERSION}`, `typescript@${ts.version}`]);
  fs.writeFileSync(path.join(root, 'typestat.json'), JSON.stringify(CONFIG));
  return measureSuccess(root, bin, '--config', 'typestat.json');
}
