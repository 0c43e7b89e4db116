import path from 'node:path';
import { StrictifyError } from '../base/refusal';
import type { Nullability } from '../../transforms/fix';
import type { Ruling } from '../model/types';
import { realPath, withSlashes } from '../project/paths';
import { findSettings, readSettings, SETTINGS_NAME, type SettingsFile } from './file';
import type { SettingValues } from './kinds';

/** What the user has laid down, in settings files and in the options of `migrate`. */
export interface Settings {
  /** The file of the project that was named, which need not exist. Ids start at its folder. */
  own: SettingsFile;
  rulings: Ruling[];
  /** Absolute patterns. */
  frozen: string[];
}

/** `named` is the config that the run is for. A monorepo's other projects can each have a file of their own. */
export function settingsFor(cwd: string, named: string, others: string[], given: SettingValues): Settings {
  const found = findSettings(named);
  const own = found ? readSettings(cwd, found) : { file: `${path.posix.dirname(named)}/${SETTINGS_NAME}`, values: {} };
  const more = new Set(others.flatMap((config) => findSettings(config) ?? []).filter((file) => file !== found));
  // Of two that name one declaration, the later wins.
  const sources = [...[...more].map((file) => readSettings(cwd, file)), own, { file: own.file, values: given }];
  const rulings = new Map(sources.flatMap(rulingsIn).map((ruling) => [`${ruling.file}#${ruling.name}`, ruling]));
  const frozen = sources.flatMap(({ file, values }) => (values.frozen ?? []).map((entry) => from(file, entry)));
  return { own, rulings: [...rulings.values()], frozen };
}

/** The options, with the file's defaults for those that were not given. */
export function withDefaults<Options extends SettingValues>(options: Options, { own }: Settings): Options {
  const { helper, evidence, ...rest } = own.values;
  const defaults = { ...rest, evidence: evidence?.map((file) => from(own.file, file)) };
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
  const merged = { ...defaults, ...given };
  // A team can name its helper for the runs that ask for guards.
  const { guards, only, skip } = merged;
  const hasGuards = (only ? only.includes('guard') : guards) && !skip?.includes('guard');
  if (helper !== undefined && hasGuards) merged.helper ??= helper.startsWith('.') ? from(own.file, helper) : helper;
  return merged;
}

const from = (settingsFile: string, entry: string): string =>
  withSlashes(path.resolve(path.dirname(settingsFile), entry));

function rulingsIn({ file, values: { nullable = [], nonNull = [] } }: SettingsFile): Ruling[] {
  const both = nullable.find((id) => nonNull.includes(id));
  if (both) throw new StrictifyError(`"${both}" is in both "nullable" and "nonNull". Take it out of one.`);
  const rulingOf = (id: string, decision: Nullability): Ruling => {
    const [, source, name] = /^(.+?\.\w+)#(.+)$/s.exec(id) ?? [];
    if (name) return { id, decision, name, file: realPath(from(file, source)) };
    throw new StrictifyError(
      `"${id}" in "${decision}" is not an id. Write a path and a chain of names, such as "src/cart.ts#Cart.owner". ` +
        '`strictify why <file>:<line>` prints the id behind an edit.',
    );
  };
  return [...nullable.map((id) => rulingOf(id, 'nullable')), ...nonNull.map((id) => rulingOf(id, 'nonNull'))];
}
