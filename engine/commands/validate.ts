import { StrictifyError } from '../base/refusal';
import { suggest } from '../base/suggest';
import type { MigrateOptions } from '../model/options';

const KINDS = {
  'a string': (value: unknown) => typeof value === 'string',
  'a boolean': (value: unknown) => typeof value === 'boolean',
  'an array of strings': (value: unknown) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  'a boolean, "safe" or "all"': (value: unknown) => typeof value === 'boolean' || value === 'safe' || value === 'all',
  'an AbortSignal': (value: unknown) => value instanceof AbortSignal,
};

const EXPECTED: Record<keyof MigrateOptions, keyof typeof KINDS> = {
  cwd: 'a string',
  paths: 'an array of strings',
  project: 'a string',
  dryRun: 'a boolean',
  force: 'a boolean',
  propertyInit: 'a boolean',
  only: 'an array of strings',
  skip: 'an array of strings',
  guards: 'a boolean, "safe" or "all"',
  helper: 'a string',
  optionalCalls: 'a boolean',
  nullish: 'a boolean, "safe" or "all"',
  signal: 'an AbortSignal',
};

/** A caller in plain JavaScript who writes `dryrun` must not find the project edited. */
export function validateOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new StrictifyError("migrate takes an object of options, such as { paths: ['src'] }.");
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(EXPECTED, name)) {
      const guess = suggest(name, Object.keys(EXPECTED));
      throw new StrictifyError(`There is no option "${name}".${guess ? ` Did you mean "${guess}"?` : ''}`);
    }
    const kind = EXPECTED[name as keyof MigrateOptions];
    if (value !== undefined && !KINDS[kind](value)) throw new StrictifyError(`The option "${name}" must be ${kind}.`);
  }
}
