import path from 'node:path';
import type { ts } from 'ts-morph';
import type { StrictPlugin } from '../../gate/strict-plugin';
import type { Unchecked } from '../frameworks';
import type { CompilerError, Flags, Warning } from '../model/types';
import { frozenTest } from '../project/frozen';
import { ignoredAmong } from '../project/git';
import { filesBesideLibs, type Api } from './api';
import { toErrors } from './diagnostics';
import { refuseDeepNesting } from './limits';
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
  /** The files of the config that only a framework can read. */
  componentFiles: string[];
  checker?: string;
  /** The templates that are files of their own, each with the sources that use it. */
  templates?: Map<string, string[]>;
  /** The sources whose JavaScript can depend on types that are written in other files. */
  typeEmitters?: string[];
  unchecked?: Unchecked[];
  strictPlugin?: StrictPlugin;
}

interface FileSurvey {
  sourceFiles: string[];
  /** The other files of the program, the compiler's libs aside. */
  foreignFiles: string[];
  /** Those of the other files that would be sources, if git did not ignore them. */
  ignoredFiles: string[];
  /** Those that would be, if the settings did not freeze them. */
  frozenFiles: string[];
  /** The source files and the config, as the compiler read them. */
  texts: Map<string, string>;
  /** The first of each file that has any. */
  syntaxErrors: CompilerError[];
}

export function surveyFiles(
  api: Api,
  program: ts.Program,
  configPath: string,
  readFile: (file: string) => string | undefined,
  frozenPatterns?: string[],
): FileSurvey {
  const files = filesBesideLibs(api, program);
  const own = files.filter(sourceTest(program, path.dirname(configPath)));
  const ignored = ignoredAmong(
    own.map((file) => file.fileName),
    configPath,
  );
  const frozen = new Set(own.map((file) => file.fileName).filter(frozenTest(frozenPatterns)));
  const sources = new Set(own.filter(({ fileName }) => !ignored.has(fileName) && !frozen.has(fileName)));
  sources.forEach(refuseDeepNesting);
  return {
    sourceFiles: [...sources].map((file) => file.fileName),
    foreignFiles: files.filter((file) => !sources.has(file)).map((file) => file.fileName),
    ignoredFiles: [...ignored],
    frozenFiles: [...frozen],
    texts: new Map([...sources].map((file) => [file.fileName, readFile(file.fileName)!])),
    syntaxErrors: [...sources].flatMap((file) => toErrors(api.ts, program.getSyntacticDiagnostics(file)).slice(0, 1)),
  };
}
