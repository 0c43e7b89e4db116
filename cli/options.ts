import type { Options } from 'yargs';
import type { MigrateOptions } from '../engine/model/options';

/** `--only a,b --only c`. A yargs array would swallow the paths that follow it. */
const commaList = (values: string | string[]): string[] =>
  [values]
    .flat()
    .flatMap((value) => String(value).split(','))
    .map((name) => name.trim());

/** `off` is for overruling the settings file. */
const REACHES = ['safe', 'all', 'off'] as const;

/** Gives a bare `--guards` or `--nullish` its value, or yargs would take the path that follows for one. */
export function withDefaultReach(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const isBare = (arg: string, index: number): boolean =>
    index < end && /^--(guards|nullish)$/.test(arg) && !REACHES.some((reach) => reach === args[index + 1]);
  return args.map((arg, index) => (isBare(arg, index) ? `${arg}=safe` : arg));
}

/** For yargs: the options that decide what a migration does, shared by every command that works one out. */
export const engineOptions = {
  project: {
    alias: 'p',
    type: 'string',
    requiresArg: true,
    defaultDescription: 'the nearest above the paths',
    describe: 'The tsconfig.json, or its folder',
  },
  force: { type: 'boolean', describe: 'Go on despite uncommitted changes or missing dependencies' },
  'property-init': {
    type: 'boolean',
    defaultDescription: 'true',
    describe: 'Turn on strictPropertyInitialization too; --no-property-init leaves it off',
  },
  only: { type: 'string', requiresArg: true, coerce: commaList, describe: 'Run only these transforms (a,b,c)' },
  skip: { type: 'string', requiresArg: true, coerce: commaList, describe: 'Do not run these transforms (a,b,c)' },
  evidence: {
    type: 'string',
    requiresArg: true,
    coerce: (files: string | string[]): string[] => [files].flat(),
    describe: 'A file that `strictify observe` wrote; may be given several times',
  },
  guards: { type: 'string', choices: REACHES, describe: 'Write checks that throw in place of !; alone, it is safe' },
  helper: { type: 'string', requiresArg: true, describe: 'Your own function for guards to call, as <module>#<name>' },
  'optional-calls': { type: 'boolean', describe: 'Write callback?.() in place of callback!()' },
  nullish: { type: 'string', choices: REACHES, describe: 'Write ?? in place of ||; alone, it is safe' },
} as const satisfies Record<string, Options>;

/** For yargs: the options of the commands that only read a project. */
export const readingOptions = {
  project: engineOptions.project,
  force: { type: 'boolean', describe: 'Go on despite missing dependencies' },
} as const satisfies Record<string, Options>;

export type EngineArguments = Pick<
  MigrateOptions,
  'project' | 'force' | 'propertyInit' | 'only' | 'skip' | 'evidence' | 'helper' | 'optionalCalls'
> &
  Partial<Record<'guards' | 'nullish', (typeof REACHES)[number]>>;

export function engineOptionsOf(args: EngineArguments): MigrateOptions {
  const { project, force, propertyInit, only, skip, evidence, helper, optionalCalls } = args;
  const [guards, nullish] = [args.guards, args.nullish].map((reach) => reach !== 'off' && reach);
  return { project, force, propertyInit, only, skip, evidence, guards, helper, optionalCalls, nullish };
}
