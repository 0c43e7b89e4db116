import fs from 'node:fs';
import path from 'node:path';
import { startCompiler, type ProjectCompiler } from '../compiler';
import type { Survey } from '../compiler/survey';
import { StrictifyError } from '../refusal';
import type { Project, Warning } from '../types';
import { findConfig } from './find-config';
import { realPath } from './paths';
import { createReader } from './read';
import { filesUnder, resolvePaths } from './scope';

export interface LoadRequest {
  cwd: string;
  paths: string[];
  /** A config file, or the folder of a `tsconfig.json`. By default, the nearest one above the paths. */
  project?: string;
  /** Whether `strictPropertyInitialization` is turned on too. It is by default. */
  propertyInit?: boolean;
}

export interface LoadedProject extends Project, Pick<Survey, 'configured' | 'foreignFiles' | 'syntaxErrors'> {
  /** Absolute, with symbolic links followed. */
  cwd: string;
  sourceFiles: string[];
  /** The source files and the config, as they were read. */
  inputs: Map<string, string>;
  propertyInit: boolean;
  warnings: Warning[];
  /** It has parsed the project already. The caller closes it. */
  compiler: ProjectCompiler;
}

/** Finds the project, and has its own compiler read it. */
export async function loadProject(request: LoadRequest): Promise<LoadedProject> {
  const cwd = realPath(path.resolve(request.cwd));
  if (!fs.existsSync(cwd)) throw new StrictifyError(`The working directory ${cwd} does not exist.`);
  const paths = resolvePaths(cwd, request.paths);
  const configPath = findConfig(cwd, paths, request.project);
  const propertyInit = request.propertyInit ?? true;
  const compiler = startCompiler({ cwd, configPath, propertyInit });
  try {
    const { texts, ...survey } = await compiler.survey();
    const sources = new Set(survey.sourceFiles);
    const scope = filesUnder(cwd, paths, survey.sourceFiles, configPath);
    const syntaxErrors = survey.syntaxErrors.filter((error) => scope.has(error.file));
    for (const error of syntaxErrors) scope.delete(error.file);
    return {
      ...survey,
      cwd,
      configPath,
      propertyInit,
      compiler,
      syntaxErrors,
      inputs: texts,
      readFile: createReader(texts),
      isSource: (file) => sources.has(file),
      isInScope: (file) => scope.has(file),
      staged: scope.size < sources.size,
    };
  } catch (error) {
    await compiler.close();
    throw error;
  }
}
