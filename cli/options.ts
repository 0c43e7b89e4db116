import type { Options } from 'yargs';
import type { MigrateOptions } from '../engine/options';

/** `--only a,b --only c`. A yargs array would swallow the paths that follow it. */
const commaList = (values: string | string[]): string[] =>
  [values]
    .flat()
    .flatMap((value) => String(value).split(','))
    .map((name) => name.trim());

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
    default: true,
    describe: 'Turn on strictPropertyInitialization too; --no-property-init leaves it off',
  },
  only: { type: 'string', requiresArg: true, coerce: commaList, describe: 'Run only these transforms (a,b,c)' },
  skip: { type: 'string', requiresArg: true, coerce: commaList, describe: 'Do not run these transforms (a,b,c)' },
} as const satisfies Record<string, Options>;

export type EngineArguments = Pick<MigrateOptions, 'project' | 'force' | 'propertyInit' | 'only' | 'skip'>;

export function engineOptionsOf({ project, force, propertyInit, only, skip }: EngineArguments): MigrateOptions {
  return { project, force, propertyInit, only, skip };
}
