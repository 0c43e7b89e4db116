export interface MigrateOptions {
  /** Where relative paths start, in the options and in the report. By default, the process's working directory. */
  cwd?: string;
  /** The folders and files to migrate. By default, the whole project. */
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
  /** Stops the run and leaves the project as it was. */
  signal?: AbortSignal;
}
