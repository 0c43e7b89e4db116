import fs from 'node:fs';
import path from 'node:path';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import {
  propertyInitOf,
  RECORD_SUFFIX,
  recordFileOf,
  withoutSupportingEntries,
  type RecordContent,
} from '../../gate/record';
import { StrictifyError } from '../base/refusal';
import { shown } from '../project/paths';
import { configMatcher } from '../project/patterns';
import type { Target } from '../project/scope';
import { withSettings } from '../project/turn-on';
import { withEntries, withoutEntries, withoutSupport, withSupportingEntries } from './lists';
import { filesWithGlobals, listedBy } from './reach';

const LISTS = ['include', 'files', 'exclude'] as const;

export const isRecord = (file: string): boolean => file.endsWith(RECORD_SUFFIX);

/** The config of the project that a record belongs to. Any other config is its own. */
export function configOfRecord(config: string): string {
  const owner = config.replace(RECORD_SUFFIX, '.json');
  return isRecord(config) && fs.existsSync(owner) ? owner : config;
}

/** A config beside the project's own that lists what is migrated. docs/incremental.md describes the format. */
export class ProgressRecord {
  readonly file: string;
  /** None before the first step. */
  readonly text?: string;
  /** Whether the listed files are held to `strictPropertyInitialization` too, if the record says. */
  readonly propertyInit?: boolean;
  readonly covers: (file: string) => boolean;
  private readonly folder: string;
  private readonly content: RecordContent;

  constructor(
    private readonly cwd: string,
    private readonly configPath: string,
    readFile: (file: string) => string | undefined,
  ) {
    this.file = recordFileOf(configPath);
    this.folder = path.posix.dirname(configPath);
    this.text = readFile(this.file);
    this.content = this.text === undefined ? { include: [] } : parseRecord(shown(cwd, this.file), this.text);
    this.propertyInit = propertyInitOf(this.content);
    let isListed: ((file: string) => boolean) | undefined;
    this.covers = (file) => this.text !== undefined && (isListed ??= listedBy(this.folder, this.content))(file);
  }

  /** The text with these targets listed too. All else in it stays. */
  extendedBy(targets: Target[], sourceFiles: string[], propertyInit: boolean): string | undefined {
    const entries = targets.flatMap((target) => this.entriesFor(target, sourceFiles));
    if (entries.length === 0) return this.text;
    const { files, include, exclude = [] } = this.content;
    let text = this.text ?? blankRecord(path.basename(this.configPath), propertyInit);
    if (this.propertyInit && !propertyInit) text = withSettings(text, { strictPropertyInitialization: false });

    const migrated = new Set(sourceFiles.filter((file) => targets.some(({ reach }) => reach(file))));
    const isStale = (entry: string): boolean => {
      const file = path.posix.join(this.folder, entry);
      return migrated.has(file) || !fs.existsSync(file);
    };
    text = withoutSupport(text, isStale);

    const lifted = exclude.filter((entry) => {
      const excluded = sourceFiles.filter(configMatcher(this.folder, [entry.replace('${configDir}', '.')], 'exclude'));
      return excluded.length > 0 && excluded.every((file) => migrated.has(file));
    });
    text = withoutEntries(text, 'exclude', lifted);

    // A record that names its files one by one goes on doing so. `include` is kinder to one that is deleted later.
    const isFile = (entry: string): boolean => migrated.has(path.posix.join(this.folder, entry));
    const named = files?.length ? entries.filter(isFile) : [];
    const isListed = configMatcher(this.folder, include ?? (files ? [] : ['.']));
    const isNew = (entry: string): boolean =>
      isFile(entry)
        ? !this.covers(path.posix.join(this.folder, entry))
        : !isListed(path.posix.join(this.folder, entry, 'any/file'));
    text = withEntries(text, 'files', named.filter(isNew));
    text = withEntries(
      text,
      'include',
      entries.filter((entry) => !named.includes(entry) && isNew(entry) && (files || include)),
    );

    // Only `files` overrules an exclusion that has to stay, or reaches into a hidden folder.
    const { covers } = new ProgressRecord(this.cwd, this.configPath, () => text);
    const excluded = [...migrated].filter((file) => !covers(file)).map((file) => shown(this.folder, file));
    const globals = filesWithGlobals(this.configPath, sourceFiles)
      .filter((file) => !covers(file) && !migrated.has(file))
      .map((file) => shown(this.folder, file));
    if (excluded.length + globals.length > 0 && !files && !include) text = withEntries(text, 'include', ['**/*']);
    return withSupportingEntries(withEntries(text, 'files', excluded), globals);
  }

  /** The target itself where a config reads it the same way, so that it covers new files. Else what it expands to. */
  private entriesFor(target: Target, sourceFiles: string[]): string[] {
    const reached = sourceFiles.map(target.reach);
    const whole = shown(this.folder, target.path);
    const isListed = configMatcher(this.folder, [whole]);
    const isSame = !whole.endsWith('**') && sourceFiles.every((file, index) => isListed(file) === !!reached[index]);
    const paths = [...new Set(reached.filter((reach) => reach !== undefined))];
    const entries = isSame && paths.length > 0 ? [whole] : paths.map((reach) => shown(this.folder, reach));
    // The compiler takes a name with a dot in it for that of a file.
    const isDottedFolder = (entry: string): boolean =>
      /^[^*?]*\.[^/*?]*$/.test(entry) && !sourceFiles.includes(path.posix.join(this.folder, entry));
    return entries.map((entry) => (isDottedFolder(entry) ? path.posix.join(entry, '**/*') : entry));
  }
}

/**
 * git joins two conflicts that are at most three lines apart, and the lines of both sides would then repeat a key. The
 * comments keep the lists further apart than that. The empty `files` also keeps the project's from being inherited.
 */
const blankRecord = (configName: string, propertyInit: boolean): string => `{
  "extends": ${JSON.stringify(`./${configName}`)},
  "compilerOptions": {
    "strictPropertyInitialization": ${propertyInit},
    "strictNullChecks": true,
    "noEmit": true
  },
  "files": [
  ],
  // What is migrated to strictNullChecks.
  // After a merge conflict, keep the lines of both sides.
  "include": [
  ]
}
`;

/** Without the entries that are there for the compiler's sake alone. */
function parseRecord(name: string, text: string): RecordContent {
  const errors: ParseError[] = [];
  const content: unknown = parse(text, errors, { allowTrailingComma: true });
  const broken = (cause: string, cure = 'Mend it'): Error =>
    new StrictifyError(`${name}, which lists what is migrated, is broken: ${cause}. ${cure}, and run strictify again.`);
  if (/^<{7} /m.test(text)) throw broken('it has a merge conflict', 'Keep the lines of both sides');
  if (errors.length > 0) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    throw broken(`${printParseErrorCode(errors[0].error)} at line ${line}`);
  }
  if (typeof content !== 'object' || !content || Array.isArray(content)) throw broken('it is not a JSON object');
  for (const list of LISTS) {
    const entries: unknown = (content as RecordContent)[list] ?? [];
    if (!Array.isArray(entries) || entries.some((entry) => typeof entry !== 'string'))
      throw broken(`"${list}" is not a list of paths`);
  }
  return withoutSupportingEntries(content, text);
}
