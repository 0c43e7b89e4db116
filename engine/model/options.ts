/** `safe` leaves every run that did not throw as it was. `all` may change what the code does. */
export type Reach = 'safe' | 'all';

export interface MigrateOptions {
  /** Where relative paths start, in the options and in the report. By default, the process's working directory. */
  cwd?: string;
  /** The folders, files or globs to migrate. By default, the whole project. */
  paths?: string[];
  /** A config file, or the folder of a `tsconfig.json`. By default, the nearest one above the paths. */
  project?: string;
  /** Work everything out, and write nothing. */
  dryRun?: boolean;
  /** Go on despite uncommitted changes or missing dependencies. */
  force?: boolean;
  /** Whether to turn on `strictPropertyInitialization` too. By default, true. */
  propertyInit?: boolean;
  /** Run these transforms and no others. */
  only?: string[];
  /** Do not run these transforms. */
  skip?: string[];
  /** Write checks that throw in place of `!`. `true` is `'safe'`. */
  guards?: boolean | Reach;
  /** The function that guards call, as `<module>#<name>`. By default, one is written into the project. */
  helper?: string;
  /** Write `callback?.()` in place of `callback!()`, where the result is not used. */
  optionalCalls?: boolean;
  /** Write `??` in place of `||`. `true` is `'safe'`. */
  nullish?: boolean | Reach;
  /** The ids of declarations that must admit null. Their paths start where `strictify.config.json` is, or would be. */
  nullable?: string[];
  /** The ids of declarations that must keep their type. */
  nonNull?: string[];
  /** Files, folders or globs that are never edited, from the same place. */
  frozen?: string[];
  /** Files that `strictify observe` wrote. */
  evidence?: string[];
  /** For a project that has the flag on: replace its suppressions by real fixes, and remove each needless `!`. */
  tidy?: boolean;
  /** Format the changed files with the project's own Prettier or Biome. */
  format?: boolean;
  /** Run the project's own ESLint on the changed files, and report the new problems. */
  lint?: boolean;
  /** Stops the run and leaves the project as it was. */
  signal?: AbortSignal;
}

/** An export, of a file or of a module that every file names alike. */
export interface HelperName {
  name: string;
  file?: string;
  module?: string;
}

/** The changes to the emitted JavaScript that the user asked for. */
export interface Behaviour {
  guards?: Reach;
  helper?: HelperName;
  optionalCalls: boolean;
  nullish?: Reach;
}

/** How many sites each option would change, for those that were not given. The compiler may still refuse a few. */
export interface OptInCounts {
  guards?: { safe: number; all: number };
  optionalCalls?: number;
  nullish?: { safe: number; all: number };
}
