import type { CheckRequest, CompilerError } from '../types';
import type { Installed } from './locate';
import type { Survey } from './survey';

export interface Setup {
  cwd: string;
  configPath: string;
  /** Whether a strict check has `strictPropertyInitialization` on. By default, as the config has it. */
  propertyInit?: boolean;
  /** Texts that stand in for the disk. */
  overlay?: ReadonlyMap<string, string>;
  /** The compiler to load. Without one, the bundled compiler stands in. */
  installed?: Installed;
  /** The version whose defaults the config was written for. */
  dialect: string;
}

/** What the compiler's thread answers. */
export interface Service {
  survey(): Survey & { version: string };
  check(request: CheckRequest): CompilerError[];
  declarations(request: CheckRequest): Declaration[];
}

/** A `.d.ts` file that a build would write. */
export interface Declaration {
  file: string;
  text: string;
  source: string;
}

export function areSameTexts(a: CheckRequest['texts'], b: CheckRequest['texts']): boolean {
  return a.size === b.size && [...a].every(([file, text]) => b.get(file) === text);
}
