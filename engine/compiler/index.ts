import path from 'node:path';
import { Thread } from '../base/thread';
import type { CheckRequest, Compiler } from '../model/types';
import { isAtLeast, locateCompiler } from '../project/packages';
import type { Declaration, Service, Setup } from './service';
import type { Survey } from './survey';

export interface ProjectCompiler extends Compiler {
  survey(): Promise<Survey>;
  declarations(request: CheckRequest): Promise<Declaration[]>;
}

/** A project with no compiler installed is taken to predate the defaults of TypeScript 6, as most loose ones do. */
export const ASSUMED_DIALECT = '5.9';

/** Starts the project's own compiler in a thread, or the bundled one where there is none that strictify can drive. */
export function startCompiler(project: Omit<Setup, 'installed' | 'dialect'>): ProjectCompiler {
  const found = locateCompiler(project.configPath);
  const installed = found && isAtLeast(found.version, 4, 7) ? found : undefined;
  const setup: Setup = { ...project, installed, dialect: found?.version ?? ASSUMED_DIALECT };
  const thread = new Thread<Service & Pick<Compiler, 'checkBothWays'>>(path.join(__dirname, 'worker.js'), setup);
  const compiler: ProjectCompiler = {
    version: setup.dialect,
    async survey() {
      const { version, ...survey } = await thread.call('survey');
      compiler.version = version;
      if (installed) return survey;
      const cause = found ? `TypeScript ${found.version} is older than 4.7` : 'The project has no TypeScript installed';
      const message = `${cause}, so the bundled TypeScript ${version} checked it. Confirm the result with your own build.`;
      return { ...survey, warnings: [{ message }, ...survey.warnings] };
    },
    imports: () => thread.call('imports'),
    check: (request) => thread.call('check', { ...request, texts: new Map(request.texts) }),
    checkBothWays: (request) => thread.call('checkBothWays', request),
    declarations: (request) => thread.call('declarations', request),
    rememberOutput: (files) => thread.call('rememberOutput', files),
    changedOutput: (request) => thread.call('changedOutput', request),
    virtualFiles: (texts) => thread.call('virtualFiles', texts),
    close: () => thread.close(),
  };
  return compiler;
}
