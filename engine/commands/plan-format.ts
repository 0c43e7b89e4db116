// The public JSON format of `strictify plan`, described in docs/incremental.md. Fields may be added.

export interface Workload {
  /** Strict errors, as the code stands now. */
  errors: number;
  files: number;
  lines: number;
  /** The files elsewhere that import one of these. */
  dependents: number;
}

export interface PlanStep extends Workload {
  /** What to give `strictify`, relative to the working directory. */
  paths: string[];
  /** Each stands for those of its own files that are in the step, without its subdirectories. */
  directories: (Workload & { directory: string })[];
}

export interface Plan {
  version: 1;
  summary: {
    files: number;
    migratedFiles: number;
    errors: number;
    /** Left by earlier steps, for later ones to remove. */
    suppressions: number;
    flagOn: boolean;
  };
  steps: PlanStep[];
  /** The arguments of the next `strictify` command. There is none when all is done. */
  next: string[] | null;
  warnings: { message: string }[];
}
