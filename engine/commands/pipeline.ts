import fs from 'node:fs';
import { behaviourOf } from '../behaviour/settings';
import { Projects } from '../monorepo/projects';
import { Walk, type Walked, type WalkOptions } from './walk';
import type { MigrateOptions } from '../model/options';
import { changesFor } from '../project/changes';
import { guardUncommitted } from '../project/git';
import type { LoadRequest } from '../compiler/open';
import type { WriteRequest } from '../project/write';
import { anticipateReport, assembleReport, type Report } from '../report';
import { selectTransforms } from './selection';
import type { Progress } from '../model/types';

export type Request = Omit<MigrateOptions, 'signal'> & { cwd: string };

export interface Migration extends WriteRequest {
  report: Report;
}

/** A guess, for speed alone: with the flag on there is seldom anything to load the engine for. */
function looksMigrated(configPath: string): boolean {
  try {
    return /"strictNullChecks"\s*:\s*true/.test(fs.readFileSync(configPath, 'utf8'));
  } catch {
    return false;
  }
}

/** For the time in which this thread is idle, while the compiler's own parses the project. */
async function warmUp(configPath: string): Promise<void> {
  await import('../solve/rounds.js');
  (await import('../draft/parse-ahead.js')).parseAhead(configPath);
}

/** Edits that were made for a flag which then stays off may not suit the ordinary build, so that walk is done again. */
async function walkAll(request: LoadRequest, options: WalkOptions): Promise<Walked & { projects: Projects }> {
  for (const heldBack: string[] = []; ;) {
    const projects = await Projects.find(request);
    if (heldBack.length === 0 && !looksMigrated(projects.root)) setImmediate(() => void warmUp(projects.root));
    const walked = await new Walk(projects, options, heldBack).run();
    if (walked.letDown.length === 0) return { ...walked, projects };
    heldBack.push(...walked.letDown);
  }
}

/** All of a migration but the writing. */
export async function prepare(request: Request, onProgress: (progress: Progress) => void): Promise<Migration> {
  const { paths = [], dryRun = false, force = false, propertyInit } = request;
  const allows = await selectTransforms(request);
  const behaviour = behaviourOf(request, request.cwd);
  onProgress({ stage: 'load' });
  const options = { allows, behaviour, onProgress, whileVerifying: anticipateReport, propertyInit, force };
  const { projects, parts, warnings, flagOn, holds, exempt } = await walkAll({ ...request, paths }, options);
  const { cwd, root, pending } = projects;
  const changes = changesFor(cwd, pending);
  if (!dryRun) warnings.push(...guardUncommitted({ cwd, configPath: root, exempt }, changes, force));
  const report = assembleReport({ cwd, dryRun, flagOn, holds, changes, warnings }, parts, (file) =>
    pending.inputs.get(file),
  );
  return { cwd, report, changes, inputs: pending.inputs };
}
