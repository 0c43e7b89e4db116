// It loads no compiler, so that a mistyped option is refused at once.
import fs from 'node:fs';
import path from 'node:path';
import { StrictifyError } from '../base/refusal';
import type { Behaviour, HelperName, MigrateOptions, Reach } from '../model/options';
import { realPath } from '../project/paths';

const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '/index.ts', '/index.tsx'];

/** Naming a transform in `only` asks for it, as its own option does. */
export function behaviourOf(options: MigrateOptions, cwd: string): Behaviour {
  const asked = <T>(transform: string, value: T): T | boolean =>
    !options.skip?.includes(transform) && options.only?.includes(transform) !== false && (value || !!options.only);
  const guards = reachOf('guards', asked('guard', options.guards));
  if (options.helper !== undefined && !guards)
    throw new StrictifyError('--helper names the function that guards call. Add --guards, or leave it out.');
  return {
    guards,
    helper: options.helper === undefined ? undefined : parseHelper(String(options.helper), cwd),
    optionalCalls: !!asked('optional-call', options.optionalCalls),
    nullish: reachOf('nullish', asked('nullish-coalescing', options.nullish)),
  };
}

export const changesBehaviour = (behaviour?: Behaviour): boolean =>
  !!(behaviour?.guards || behaviour?.optionalCalls || behaviour?.nullish);

function reachOf(option: string, value: unknown): Reach | undefined {
  if (typeof value === 'boolean') return value ? 'safe' : undefined;
  if (value === 'safe' || value === 'all') return value;
  throw new StrictifyError(`--${option} is safe or all, not "${String(value)}". Write --${option} or --${option}=all.`);
}

function parseHelper(text: string, cwd: string): HelperName {
  const [, module, name] = /^(.+)#([\p{ID_Start}$_][\p{ID_Continue}$]*)$/u.exec(text) ?? [];
  if (!name)
    throw new StrictifyError(
      `--helper takes <module>#<name>, such as ./src/assert#defined, and "${text}" is not that.`,
    );
  const given = path.resolve(cwd, module);
  const stem = given.replace(/\.[cm]?[jt]sx?$/, '');
  const file = [...(/\.[cm]?tsx?$/.test(given) ? [given] : []), ...SOURCE_ENDINGS.map((end) => stem + end)].find(
    fs.existsSync,
  );
  if (file) return { name, file: realPath(file) };
  if (!module.startsWith('.') && !path.isAbsolute(module)) return { name, module };
  throw new StrictifyError(
    `There is no TypeScript file at ${module} in ${cwd}. Give --helper a path from there, or a package.`,
  );
}
