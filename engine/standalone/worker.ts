import type { GuardFix } from '../../transforms/guard';
import { behaviourOf } from '../behaviour/settings';
import { guardDependencies } from '../project/dependencies';
import { loadProject } from '../project/load';
import { realPath } from '../project/paths';
import { selectTransforms } from '../selection';
import { solve } from '../solve';
import { serve } from '../thread';
import { digest, type PlanRequest, type TransformPlan } from './plan';

/** The same edits as `strictify --only <transform>` makes on the whole project. */
async function plan(request: PlanRequest): Promise<TransformPlan> {
  const options = { allows: await selectTransforms(request), behaviour: behaviourOf(request, request.cwd) };
  const project = await loadProject({ ...request, paths: [] });
  try {
    guardDependencies(project, !!request.force);
    const { files } = await solve(project, project.compiler, options);
    const result: TransformPlan = { sources: {} };
    for (const [file, text] of project.inputs) result.sources[realPath(file)] = { before: digest(text) };
    for (const [file, { original, text, edits }] of files) {
      if (!project.isSource(file)) result.helper = { file, text };
      else
        result.sources[realPath(file)] = {
          before: digest(original),
          after: digest(text),
          edits: edits.map(({ edit }) => edit),
          needsHelper: edits.some(({ fix }) => (fix as GuardFix).form === 'wrap'),
        };
    }
    return result;
  } finally {
    await project.compiler.close();
  }
}

serve(() => ({ plan }));
