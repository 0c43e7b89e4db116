import path from 'node:path';
import type { ts } from 'ts-morph';
import type { CompilerError, Warning } from '../types';
import type { Api } from './api';
import { toErrors } from './diagnostics';
import { refuseDeepNesting } from './limits';
import type { Flags } from './options';
import { sourceTest } from './sources';

/** What the compiler knows of a project once it has parsed it, before any check. */
export interface Survey extends FileSurvey {
  rootFiles: string[];
  /** With the flags on, for the bundled compiler. */
  options: ts.CompilerOptions;
  configured: Flags;
  propertyInit: boolean;
  references?: readonly ts.ProjectReference[];
  libFolder?: string;
  warnings: Warning[];
}

interface FileSurvey {
  sourceFiles: string[];
  /** The other files of the program, the compiler's libs aside. */
  foreignFiles: string[];
  /** The source files and the config, as the compiler read them. */
  texts: Map<string, string>;
  /** The first of each file that has any. */
  syntaxErrors: CompilerError[];
}

export function surveyFiles({ ts, libFolder }: Api, program: ts.Program, configPath: string): FileSurvey {
  const files = program.getSourceFiles().filter((file) => !file.fileName.startsWith(`${libFolder}/lib.`));
  const sources = new Set(files.filter(sourceTest(program, path.dirname(configPath))));
  sources.forEach(refuseDeepNesting);
  return {
    sourceFiles: [...sources].map((file) => file.fileName),
    foreignFiles: files.filter((file) => !sources.has(file)).map((file) => file.fileName),
    texts: new Map([...sources].map((file) => [file.fileName, file.text])),
    syntaxErrors: [...sources].flatMap((file) => toErrors(ts, program.getSyntacticDiagnostics(file)).slice(0, 1)),
  };
}
