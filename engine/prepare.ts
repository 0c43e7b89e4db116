import { behaviourOf } from './behaviour/settings';
import type { MigrateOptions } from './options';
import { changesFor, isClean } from './project/changes';
import { guardDependencies, guardReferences } from './project/dependencies';
import { guardUncommitted } from './project/git';
import { loadProject } from './project/load';
import { withUntouchableErrors } from './project/untouchable';
import type { WriteRequest } from './project/write';
import type { Report } from './report';
import { selectTransforms } from './selection';
import { solve } from './solve';
import type { Progress } from './types';

export type Request = Omit<MigrateOptions, 'signal'> & { cwd: string };

export interface Migration extends WriteRequest {
  report: Report;
}

/** All of a migration but the writing. */
export async function prepare(request: Request, onProgress: (progress: Progress) => void): Promise<Migration> {
  const { paths = [], dryRun = false, force = false } = request;
  const allows = await selectTransforms(request);
  const behaviour = behaviourOf(request, request.cwd);
  onProgress({ stage: 'load' });
  const project = await loadProject({ ...request, paths });
  const { cwd, compiler } = project;
  try {
    const warnings = [...project.warnings, ...guardDependencies(project, force)];

    const solution = await withUntouchableErrors(
      project,
      await solve(project, compiler, { allows, behaviour, onProgress }),
    );
    warnings.push(...guardReferences(solution, force));
    const changes = changesFor(project, solution);
    if (!dryRun) warnings.push(...guardUncommitted(project, changes, force));

    onProgress({ stage: 'report' });
    const { buildReport } = await import('./report/index.js');
    const flagOn = isClean(solution) || project.configured.strictNullChecks;
    const projects = [{ project, solution, compilerVersion: compiler.version }];
    const report = await buildReport({ cwd, dryRun, projects, flagOn, changes, warnings });
    return { cwd, report, changes, inputs: project.inputs };
  } finally {
    await compiler.close();
  }
}
