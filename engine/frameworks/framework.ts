import type { ts } from 'ts-morph';
import type { Site } from '../base/site';
import type { VirtualFile } from '../language/virtual-file';

export type TypeScript = typeof ts;

export interface FrameworkSetup {
  /** The project's own. */
  ts: TypeScript;
  configPath: string;
}

/** The project in one state of its texts and flags. The same state is the same object. */
export interface Build extends ts.CreateProgramOptions {
  host: ts.CompilerHost;
}

export interface TemplateError extends Site {
  code: number;
  message: string;
  /** The source file of its component. */
  owner: string;
}

/** A checker that sees more of a project than `tsc` does. It is the project's own, and runs in the compiler's thread. */
export interface Framework {
  /** Its name and version. */
  checker: string;
  /** The endings of the files that it adds to the program. */
  extensions: string[];
  /** Files that it would write for its own use. */
  generated: ReadonlyMap<string, string>;
  /** Takes the place of the compiler's own function. */
  createProgram: (build: ts.CreateProgramOptions) => ts.Program;
  /** The templates that are files of their own, each with the sources that use it. */
  templatesOf(build: Build, sources: string[]): Map<string, string[]>;
  /** The errors of these sources and their templates that the program's own checker does not report. */
  errorsIn(build: Build, sources: string[], checkpoint: () => void): TemplateError[];
  virtualFiles(build: Build, sources: string[]): VirtualFile[];
  /** Whether the JavaScript of this source is the framework's to make. */
  compiles(file: string, text: string): boolean;
  /** Whether that JavaScript can depend on types that are written in other files. */
  emitsTypes(file: string, text: string): boolean;
  /** All the files that its JavaScript has been made from so far, if the framework can tell. */
  inputsOf?: (file: string) => string[];
  /** The JavaScript of a production build. */
  emit: (build: Build, file: string) => string;
  /** The JavaScript of a development build, where that has checks of its own which follow the types. */
  emitForDevelopment?: (build: Build, file: string) => string;
}
