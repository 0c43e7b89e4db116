import type { ts } from 'ts-morph';
import type { CheckRequest, Compiler, CompilerError, Imports, OutputRequest } from '../model/types';
import type { Installed } from '../project/packages';
import type { Survey } from './survey';

export interface Setup {
  cwd: string;
  configPath: string;
  /** Whether a strict check has `strictPropertyInitialization` on. By default, as the config has it. */
  propertyInit?: boolean;
  /** Texts that stand in for the disk. */
  overlay?: ReadonlyMap<string, string>;
  /** Files to compile beside those that the config lists. */
  companions?: string[];
  otherBuilds?: OtherBuild[];
  /** Absolute patterns for the files that the user's settings forbid edits to. */
  frozen?: string[];
  /** The compiler to load. Without one, the bundled compiler stands in. */
  installed?: Installed;
  /** The version whose defaults the config was written for. */
  dialect: string;
}

/** Another config that compiles some of the same files, with other settings for the JavaScript. */
export interface OtherBuild {
  files: Set<string>;
  options: ts.CompilerOptions;
}

/** What the compiler's thread answers. */
export interface Service {
  survey(): Survey & { version: string };
  imports(): Imports;
  check(request: CheckRequest): CompilerError[];
  declarations(request: CheckRequest): Declaration[];
  rememberOutput(files: string[]): void;
  changedOutput(request: OutputRequest): string[];
  virtualFiles(texts: CheckRequest['texts']): Awaited<ReturnType<Compiler['virtualFiles']>>;
}

/** A `.d.ts` file that a build would write. */
export interface Declaration {
  file: string;
  text: string;
  source: string;
}

export function areSameTexts(a: CheckRequest['texts'], b: CheckRequest['texts']): boolean {
  return a === b || (a.size === b.size && [...a].every(([file, text]) => b.get(file) === text));
}
