import type { FileChange, Project, Solution, Warning } from '../model/types';
import type { WayToDisk } from '../project/pending';
import type { Hold, LintReport, Summary } from './format';

export interface SolvedProject {
  /** `readFile` must still give the text that was solved, so build the report before writing. */
  project: Pick<Project, 'configPath' | 'readFile' | 'isInScope' | 'checker'> & { unchecked?: Summary['unchecked'] };
  compilerVersion: string;
  solution: Solution;
  /** For a file that was edited for another project first. */
  toDisk?: WayToDisk;
}

/** Everything that a run worked out, whether or not it is written. */
export interface Run {
  cwd: string;
  dryRun: boolean;
  /** Whether `strictNullChecks` is on after the run, or would be. */
  flagOn: boolean;
  /** Why it is not. None for a run that only checks. */
  holds?: Hold[];
  /** Every file that the run writes: sources, `tsconfig.json`, new and deleted files. */
  changes: FileChange[];
  /** The user's settings file, or where it would be. None for a run that only checks. */
  settings?: { file: string; values: object };
  formatter?: Summary['formatter'];
  lint?: LintReport;
  /** Beyond those of the solutions. */
  warnings: Warning[];
}
