// The public JSON format, described in docs/reports.md. Fields may be added; anything else needs a new `version`.
import type { Nullability, OtherChoice, Risk, Step } from '../../transforms/fix';
import type { OptInCounts } from '../model/options';

/** A range of a file as it was before the run. Lines and columns count from 1, and the end is exclusive. */
export interface Location {
  /** Relative to the working directory, with forward slashes. */
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** The first line of a range, split around it. Indentation is dropped and very long lines are cut short. */
export interface Excerpt {
  before: string;
  text: string;
  after: string;
}

export interface ChainStep extends Location {
  kind: Step['kind'];
  note: string;
  excerpt: Excerpt;
}

/** One edited line. Without its `added` parts it is the old text, and without its `removed` parts the new. */
export interface PreviewLine {
  line: number;
  parts: { text: string; change?: 'added' | 'removed' }[];
}

export interface ReportedFix extends Location {
  transform: string;
  code: number;
  reason: string;
  risk: Risk;
  /** Present on an opt-in edit that can change what the code does. */
  changesBehaviour?: true;
  /** With evidence, on a hatch that had a probe: how often runs met a value there, and a null. */
  observed?: { values: number; nulls: number };
  preview: PreviewLine[];
  chain: ChainStep[];
}

/** The declaration or decision behind some edits. */
export interface ReportedCause extends Location {
  /** With `decision`, for a declaration of the project whose type the run decided. A setting can overrule it. */
  id?: string;
  decision?: Nullability;
  evidence: string;
  /** Only for the largest decisions. */
  otherChoice?: OtherChoice;
  /** How many of its fixes are in `assertions`. */
  hatches: number;
  /** Indexes into `fixes`. No fix has two causes. */
  fixes: number[];
}

export type FindingRule =
  'null-reaches-use' | 'inconsistent-check' | 'falsy-default' | 'uncalled-function' | 'unsound-alias';

/** A likely bug in the project's own code. */
export interface Finding extends Location {
  rule: FindingRule;
  /** Reports of earlier releases lack it. */
  confidence?: 'high' | 'low';
  message: string;
  excerpt: Excerpt;
  chain: ChainStep[];
}

export interface RemainingError extends Location {
  code: number;
  message: string;
  why: string;
}

/** An exported declaration, or a member of one, whose type is not what it was. */
export interface ChangedExport extends Location {
  name: string;
  before: string;
  after: string;
}

export interface ErrorCounts {
  errorsBefore: number;
  errorsAfter: number;
}

/** One thing that keeps the flag off. */
export interface Hold {
  reason: string;
  /** What finishes the job, from the working directory. */
  command: string;
}

export interface Summary extends ErrorCounts {
  filesChanged: number;
  /** Only in the report of `strictify check`. */
  filesChecked?: number;
  /** Errors that the project has with the flag off too. They are in no other count. */
  looseErrors: number;
  /** Strict errors in the files that the run was not asked to migrate. */
  errorsOutOfScope: number;
  /** @internal That count was cut short, which happens for the text report alone. */
  isCountPartial?: true;
  /** Whether `strictNullChecks` is on after the run, or would be. */
  flagOn: boolean;
  /** Why it is not. Reports of earlier releases, and those of `strictify check`, lack this and the next. */
  flagHeldBy?: Hold[];
  /** How many edited source files were compiled before and after, and give the same JavaScript, opt-in edits aside. */
  filesWithSameJavaScript?: number;
  /** Code that the flag applies to and that the run could not check. None of the counts covers it. */
  unchecked?: { reason: string; command: string }[];
  /** How many Vue components check a prop otherwise in development. Their production build is the same. */
  componentsWithOtherPropChecks?: number;
  /** The project's formatter. The counts are there with `--format`: the files that pass it, and those that did not before. */
  formatter?: { name: string; filesFormatted?: number; filesUnformatted?: number };
  byDirectory: (ErrorCounts & { directory: string })[];
  byFile: (ErrorCounts & { file: string })[];
  byCode: (ErrorCounts & { code: number })[];
  byTransform: { transform: string; fixes: number }[];
  optIn: OptInCounts;
}

/** The problems that ESLint finds in the changed files after the run, and did not before. */
export interface LintReport {
  filesLinted: number;
  /** The most frequent first. Lines and columns are those after the run. */
  rules: {
    rule: string;
    cure: string;
    problems: { file: string; line: number; column: number; severity: 'error' | 'warning'; message: string }[];
  }[];
}

export interface Report {
  version: 1;
  dryRun: boolean;
  summary: Summary;
  projects: (ErrorCounts & { config: string; compilerVersion: string; checker?: string })[];
  /** The likeliest first. */
  findings: Finding[];
  /** By file and position. */
  fixes: ReportedFix[];
  /** Indexes into `fixes` of those that overrule the compiler, the most doubtful first. */
  assertions: number[];
  /** The largest first. Reports of earlier releases lack this and the next. */
  causes?: ReportedCause[];
  /** The settings file, or where one would go, and what it holds. The path of an id starts at its folder. */
  settings?: { file: string; values: Record<string, unknown> };
  /** With `--lint`. */
  lint?: LintReport;
  changedExports: ChangedExport[];
  remaining: RemainingError[];
  files: { file: string; change: 'edited' | 'created' | 'deleted' }[];
  warnings: ({ message: string } & Partial<Location>)[];
}
