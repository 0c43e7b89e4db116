import type { ts } from 'ts-morph';
import type { Fix, Nullability, Site } from '../../transforms/fix';
import type { Cancellation } from '../base/cancellation';
import type { VirtualFile } from '../language/virtual-file';
import type { ChangedFile } from './edits';
import type { Behaviour, OptInCounts } from './options';
import type { Sightings } from './sightings';
import type { VirtualFiles } from './virtual-files';

/** One `tsconfig.json`, loaded. Paths are absolute, with forward slashes. */
export interface Project {
  configPath: string;
  rootFiles: string[];
  /** The user's own files, as the project's compiler lists them. */
  sourceFiles: string[];
  /** The settings with the flags on, spelled so that the bundled compiler reads them as the project's own does. */
  options: ts.CompilerOptions;
  /** The folder with the `lib.*.d.ts` files of the project's own compiler. */
  libFolder?: string;
  /** The decoded text without its byte-order mark, or undefined when there is no such file. */
  readFile: (file: string) => string | undefined;
  /** Whether the file is the user's own source: not a dependency, not build output. */
  isSource: (file: string) => boolean;
  /** Whether this run may edit the file, and so must leave it free of strict errors. */
  isInScope: (file: string) => boolean;
  /** Whether the file is this run's own, and not one of an earlier step. By default all in scope are. */
  isGiven?: (file: string) => boolean;
  /** Whether `readFile` gives the file with some suppressions out of force. */
  isMasked?: (file: string) => boolean;
  /** The ordinary build has the flag off. Unless this run turns it on, every edit must compile both ways. */
  staged: boolean;
  /** Whether the flag stays off even if no error is left. */
  isHeldBack?: () => boolean;
  /** Whether the file is compiled under other settings too, where its errors may be others. */
  hasOtherSettings?: (file: string) => boolean;
  /** The framework's checker, where that has the last word in place of `tsc`. */
  checker?: string;
  /** Whether the file's JavaScript can depend on types that are written in other files. */
  emitsTypes?: (file: string) => boolean;
  /** The files of the program that stand in for templates. */
  virtual?: VirtualFiles;
  references?: readonly ts.ProjectReference[];
  /** What the run has worked out for other projects, and that is not on disk. `readFile` gives it too. */
  overlay?: { over(disk: Lookups): Required<Lookups> };
}

export interface CompilerError extends Site {
  code: number;
  /** In English, with the lines of a message chain joined by newlines. */
  message: string;
  /** For an error that only a framework's checker reports: the source file of its component. */
  owner?: string;
  /** No comment in TypeScript can silence it. */
  inTemplate?: boolean;
  /** For one that was moved into a virtual file: where it stands in the original template. */
  source?: Site;
}

export interface CheckRequest {
  /** Whether the flags are on. */
  strict: boolean;
  /** With them, all else that `--strict` turns on. */
  allStrict?: boolean;
  /** Texts that stand in for what `Project.readFile` gives. */
  texts: ReadonlyMap<string, string>;
  /** Report on these files only. By default, on every source file. */
  files?: string[];
  /** A file that has some of these need be checked only as far as it takes to find them again. */
  around?: CompilerError[];
  /** For a check that may prove needless before it is done. */
  cancellation?: Cancellation;
}

export interface BothWaysRequest extends Pick<CheckRequest, 'texts' | 'files'> {
  looseTexts: CheckRequest['texts'];
  /** Files whose errors are only counted, so that an older error which one of them hides is of no concern. */
  counted?: string[];
  /** Where the count is not wanted: the other files. The counted ones follow only until one has an error of the flag's. */
  needed?: string[];
}

/** The strict errors, and those that are there without the flags too: found so by a check, or certain by their code. */
export interface BothWays extends Record<'strict' | 'checked' | 'certain', CompilerError[]> {
  /** Those of the counted files that were not checked. */
  skipped?: string[];
}

export interface OutputRequest extends Pick<CheckRequest, 'texts'> {
  files: string[];
  /** Compile each file with no regard to the others. It serves to search for a cause, and proves nothing. */
  quickly?: boolean;
  /** Compare the development build, where a framework's has checks that follow the types. */
  forDevelopment?: boolean;
}

/** How the files of a program, its libs aside, come by each other's types. */
export interface Imports {
  byFile: Map<string, string[]>;
  /** Every file sees these without an import. */
  globals: string[];
}

/** The project's own compiler, which has the last word. It works off the main thread, one request after another. */
export interface Compiler {
  version: string;
  imports(): Promise<Imports>;
  /** Syntactic and semantic errors, with positions in the texts that were checked. */
  check(request: CheckRequest): Promise<CompilerError[]>;
  /** One request, since the caller may be busy when the first check ends. */
  checkBothWays(request: BothWaysRequest): Promise<BothWays>;
  /** Emits these files as they are now, ahead of `changedOutput`. It only saves time. */
  rememberOutput(files: string[]): Promise<void>;
  /** Those of the files whose JavaScript the texts change. */
  changedOutput(request: OutputRequest): Promise<string[]>;
  /** The TypeScript that the framework's checker makes of the templates, and the other files that it needs. */
  virtualFiles(texts: CheckRequest['texts']): Promise<{ files: VirtualFile[]; generated: CheckRequest['texts'] }>;
  close(): Promise<void>;
}

export interface Progress {
  stage: string;
  round?: number;
  errors?: number;
}

/** The user's word on one declaration. */
export interface Ruling {
  /** As the user wrote it. */
  id: string;
  /** Absolute, with symbolic links followed. */
  file: string;
  name: string;
  decision: Nullability;
}

export interface SolveOptions {
  rulings?: Ruling[];
  sightings?: Sightings;
  /** Whether the named transform may run. By default all may. */
  allows?: (transform: string) => boolean;
  behaviour?: Behaviour;
  /** Whether the `!` that the code already has are weighed too. */
  tidies?: boolean;
  /** The run has been through these files already, so only an error in them is reason to look again. */
  isFollowUp?: boolean;
  /** Nobody will read how many errors are left outside the given paths, so a step need not find them all. */
  skipsCount?: boolean;
  onProgress?: (progress: Progress) => void;
  /** Called with a plan that is likely to be final, while this thread would otherwise wait for the compiler. */
  whileVerifying?: (plan: TypesOnly, project: Project) => Promise<void>;
}

/** The plan before the suppressions and the opt-in edits, neither of which changes what can be null. */
export interface TypesOnly {
  readonly files: Map<string, ChangedFile>;
  /** The bundled compiler's strict view of it. Built on demand. */
  readonly program: ts.Program;
}

export interface Warning {
  message: string;
  site?: Site;
}

/** What the engine worked out for one project. Every position is one of the original text. */
export interface Solution {
  fixes: Fix[];
  files: Map<string, ChangedFile>;
  /** Strict errors in scope, beyond the loose ones. */
  errorsBefore: CompilerError[];
  /** Errors that the project has with the flag off too. */
  looseErrors: CompilerError[];
  remaining: (CompilerError & { why: string })[];
  /** Strict errors left in the source files that are out of scope. */
  errorsOutOfScope: CompilerError[];
  /** There may be more of those, in files that were not checked. */
  isCountPartial?: boolean;
  /** The files out of scope in which an error in scope has its fix. */
  awaited: string[];
  /** Whether the edits are known to compile with the flag off too. */
  compilesLoose: boolean;
  /** Makes a solution of the same plan, for a flag that has been held back since. It keeps the whole program alive. */
  finishAgain?: () => Promise<Solution>;
  /** The edited files whose JavaScript was compared and is the same, opt-in edits aside. */
  proven: string[];
  /** The components whose development-time checks of props follow a changed type. */
  otherPropChecks?: string[];
  /** What the files of `typesOnly` stand for, in a project with templates. */
  virtual?: VirtualFiles;
  warnings: Warning[];
  optIn?: OptInCounts;
  /** None when there was nothing to plan. */
  typesOnly?: TypesOnly;
  /** Milliseconds by stage. */
  timings: Record<string, number>;
}

/** One file's bytes on disk. A new file has no `before`, and a deleted one no `after`. */
export interface FileChange {
  /** Absolute. */
  file: string;
  before?: Buffer;
  after?: Buffer;
}

/** The two flags, as a config leaves them. */
export interface Flags {
  strictNullChecks: boolean;
  strictPropertyInitialization: boolean;
}

export interface Lookups {
  fileExists(file: string): boolean;
  directoryExists?(folder: string): boolean;
  realpath?(file: string): string;
}
