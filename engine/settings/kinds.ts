import { suggest } from '../base/suggest';
import type { MigrateOptions } from '../model/options';

const KINDS = {
  'a string': (value: unknown) => typeof value === 'string',
  'a boolean': (value: unknown) => typeof value === 'boolean',
  'an array of strings': (value: unknown) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  'a boolean, "safe" or "all"': (value: unknown) => typeof value === 'boolean' || value === 'safe' || value === 'all',
  'an AbortSignal': (value: unknown) => value instanceof AbortSignal,
};

type Kinds<Name extends string> = Record<Name, keyof typeof KINDS>;

/** The options that the settings file can hold. */
export const SETTING_KINDS = {
  nullable: 'an array of strings',
  nonNull: 'an array of strings',
  frozen: 'an array of strings',
  evidence: 'an array of strings',
  propertyInit: 'a boolean',
  only: 'an array of strings',
  skip: 'an array of strings',
  guards: 'a boolean, "safe" or "all"',
  helper: 'a string',
  optionalCalls: 'a boolean',
  nullish: 'a boolean, "safe" or "all"',
} satisfies Kinds<string>;

export const OPTION_KINDS: Kinds<keyof MigrateOptions> = {
  cwd: 'a string',
  paths: 'an array of strings',
  project: 'a string',
  dryRun: 'a boolean',
  force: 'a boolean',
  tidy: 'a boolean',
  // These run the project's code, which a file in the project must not be able to ask for.
  format: 'a boolean',
  lint: 'a boolean',
  ...SETTING_KINDS,
  signal: 'an AbortSignal',
};

export type SettingValues = Pick<MigrateOptions, keyof typeof SETTING_KINDS>;

/** What is wrong with the first entry that is unknown or of the wrong kind, if any is. */
export function problemAmong(values: object, kinds: Kinds<string>, noun: string): string | undefined {
  for (const [name, value] of Object.entries(values)) {
    if (!Object.hasOwn(kinds, name)) {
      const guess = suggest(name, Object.keys(kinds));
      const cure = guess ? `Did you mean "${guess}"?` : `The ${noun}s are ${Object.keys(kinds).join(', ')}.`;
      return `There is no ${noun} "${name}". ${cure}`;
    }
    if (value !== undefined && !KINDS[kinds[name]](value)) return `The ${noun} "${name}" must be ${kinds[name]}.`;
  }
  return undefined;
}
