import type { Argv } from 'yargs';
import { StrictifyError } from '../engine/base/refusal';
import { suggest } from '../engine/base/suggest';

const SEE_HELP = 'See `strictify --help`.';
const LISTS = new Set(['_', 'paths', 'only', 'skip', 'evidence']);

/** yargs has this method, and its typings lack it. */
type WithOptions = Argv & { getOptions(): { key: Record<string, boolean>; boolean: string[] } };

const asFlag = (name: string): string => (name.length === 1 ? `-${name}` : `--${name}`);

/** One of yargs's complaints as a single clear message. */
export function usageError(message: string, parser: Argv, args: string[]): StrictifyError {
  const unknown = /^Unknown arguments?: ([^,]+)/.exec(message)?.[1];
  if (unknown === undefined) return new StrictifyError(`${message.replace(/\s*\n\s*/g, ' ')}. ${SEE_HELP}`);
  const isNegated = args.includes(`--no-${unknown}`);
  const isFlag = isNegated || args.some((arg) => arg.startsWith('-') && arg.includes(unknown));
  if (!isFlag) return new StrictifyError(`Unexpected argument ${unknown}. ${SEE_HELP}`);
  const known = Object.keys((parser as WithOptions).getOptions().key).filter(
    (name) => name.length > 1 && name !== 'paths',
  );
  const guess = suggest(unknown, known);
  const spell = (name: string): string => asFlag(isNegated ? `no-${name}` : name);
  return new StrictifyError(`Unknown option ${spell(unknown)}. ${guess ? `Did you mean ${spell(guess)}?` : SEE_HELP}`);
}

/** yargs lets these through: a repeated option becomes an array, a negated one false, and `--dry-run=yes` false. */
export function checkValues(parsed: Record<string, unknown>, parser: Argv, args: string[]): true {
  const { key, boolean } = (parser as WithOptions).getOptions();
  for (const name of Object.keys(key)) {
    const flag = asFlag(name);
    if (boolean.includes(name)) {
      const valued = args.find((arg) => arg.startsWith(`${flag}=`) && !/=(true|false)$/.test(arg));
      if (valued) throw new StrictifyError(`${flag} takes no value. Write ${flag} alone.`);
    } else if (parsed[name] === false || parsed[name] === '') {
      throw new StrictifyError(`${flag} needs a value. ${SEE_HELP}`);
    } else if (Array.isArray(parsed[name]) && !LISTS.has(name)) {
      throw new StrictifyError(`${flag} is given more than once. Give it once.`);
    }
  }
  return true;
}
