import fs from 'node:fs';
import path from 'node:path';
import { StrictifyError } from '../base/refusal';
import type { Project, Warning } from '../model/types';
import { Overlay } from '../project/overlay';
import { realPath } from '../project/paths';
import { createReader } from '../project/read';
import { startCompiler, type ProjectCompiler } from '.';
import type { Survey } from './survey';

export interface LoadRequest {
  cwd: string;
  paths: string[];
  /** A config file, or the folder of a `tsconfig.json`. By default, the nearest one above the paths. */
  project?: string;
  /** Whether `strictPropertyInitialization` is turned on too. It is by default. */
  propertyInit?: boolean;
}

export interface LoadedProject
  extends
    Project,
    Pick<
      Survey,
      'configured' | 'foreignFiles' | 'frozenFiles' | 'ignoredFiles' | 'strictPlugin' | 'syntaxErrors' | 'unchecked'
    > {
  /** Absolute, with symbolic links followed. */
  cwd: string;
  /** The source files and the config, as they were read. */
  inputs: Map<string, string>;
  /** The sources that use a template, or else the file itself. */
  sourcesBehind: (file: string) => string[];
  propertyInit: boolean;
  warnings: Warning[];
  /** It has parsed the project already. The caller closes it. */
  compiler: ProjectCompiler;
}

export function workingFolder(given: string): string {
  const cwd = realPath(path.resolve(given));
  if (fs.existsSync(cwd)) return cwd;
  throw new StrictifyError(`The working directory ${cwd} does not exist.`);
}

/** Has the project's own compiler read it. Every source file that parses is in scope. */
export async function openProject(setup: Parameters<typeof startCompiler>[0]): Promise<LoadedProject> {
  const compiler = startCompiler(setup);
  try {
    const { texts, templates, typeEmitters = [], ...survey } = await compiler.survey();
    const sources = new Set(survey.sourceFiles);
    const broken = new Set(survey.syntaxErrors.map(({ file }) => file));
    const emitters = new Set(typeEmitters);
    const overlay = new Overlay(setup.overlay);
    return {
      ...survey,
      cwd: setup.cwd,
      configPath: setup.configPath,
      compiler,
      overlay,
      inputs: texts,
      readFile: createReader(texts, overlay.readFile),
      isSource: (file) => sources.has(file),
      isInScope: (file) => sources.has(file) && !broken.has(file),
      emitsTypes: (file) => emitters.has(file),
      sourcesBehind: (file) => templates?.get(file) ?? [file],
      staged: !survey.configured.strictNullChecks,
    };
  } catch (error) {
    await compiler.close();
    throw error;
  }
}
