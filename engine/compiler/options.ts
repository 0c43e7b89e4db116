import type { ts } from 'ts-morph';
import type { Flags } from '../model/types';
import { isAtLeast } from '../project/packages';

// The numbers of the compiler's enums, which are the same in every version. Importing them would load a compiler.
const TARGET = { es5: 1, es2015: 2, es2022: 9, es2023: 10, esnext: 99 };
const MODULE = { commonjs: 1, system: 4, es2015: 5, node16: 100, node20: 102, nodenext: 199, preserve: 200 };
const RESOLUTION = { classic: 1, node10: 2, node16: 3, nodenext: 99, bundler: 100 };

/** Each flag on its own: the second has an effect only once the first is on. */
export function flagsOf(options: ts.CompilerOptions, strictByDefault: boolean): Flags {
  const strict = options.strict ?? strictByDefault;
  return {
    strictNullChecks: options.strictNullChecks ?? strict,
    strictPropertyInitialization: options.strictPropertyInitialization ?? strict,
  };
}

/** The settings that turn the flags on or off, whatever the config says. */
export function flagSettings(
  options: ts.CompilerOptions,
  strict: boolean,
  propertyInit: boolean,
): Record<string, boolean> {
  return {
    strictNullChecks: strict,
    strictPropertyInitialization: strict && propertyInit,
    ...(!strict && { exactOptionalPropertyTypes: false }),
    // It would pass off any project as clean.
    ...('noCheck' in options && { noCheck: false }),
  };
}

/** What `tsc --strict` adds to the flags. A setting that the config has by name stays. */
export const allStrictSettings = (options: ts.CompilerOptions, propertyInit: boolean): Record<string, boolean> => ({
  strict: true,
  strictPropertyInitialization: propertyInit || (options.strictPropertyInitialization ?? true),
});

export function withFlags(options: ts.CompilerOptions, strict: boolean, propertyInit: boolean): ts.CompilerOptions {
  return { ...options, ...flagSettings(options, strict, propertyInit) };
}

/** Spells out the defaults that TypeScript 6 changed, so that it reads the settings as the given version does. */
export function pinDefaults(options: ts.CompilerOptions, version: string): ts.CompilerOptions {
  if (isAtLeast(version, 6)) return options;
  const isNodeModule = Number(options.module) >= MODULE.node16 && Number(options.module) !== MODULE.preserve;
  const target: number = options.target || defaultTarget(options.module, isNodeModule);
  const module = options.module ?? (target >= TARGET.es2015 ? MODULE.es2015 : MODULE.commonjs);
  const moduleResolution = options.moduleResolution ?? defaultResolution(module, isNodeModule);
  const esModuleInterop = options.esModuleInterop ?? module >= MODULE.node16;
  return {
    ...options,
    target,
    module,
    moduleResolution,
    esModuleInterop,
    allowSyntheticDefaultImports:
      options.allowSyntheticDefaultImports ??
      (esModuleInterop || module === MODULE.system || moduleResolution === RESOLUTION.bundler),
    strict: options.strict ?? false,
    alwaysStrict: options.alwaysStrict ?? options.strict ?? false,
    types: options.types ?? ['*'],
    libReplacement: options.libReplacement ?? true,
    noUncheckedSideEffectImports: options.noUncheckedSideEffectImports ?? false,
    ignoreDeprecations: '6.0',
  };
}

function defaultTarget(module: number | undefined, isNodeModule: boolean): number {
  if (module === MODULE.nodenext) return TARGET.esnext;
  if (module === MODULE.node20) return TARGET.es2023;
  return isNodeModule ? TARGET.es2022 : TARGET.es5;
}

function defaultResolution(module: number, isNodeModule: boolean): number {
  if (module === MODULE.commonjs) return RESOLUTION.node10;
  if (module === MODULE.nodenext) return RESOLUTION.nodenext;
  if (module === MODULE.preserve) return RESOLUTION.bundler;
  return isNodeModule ? RESOLUTION.node16 : RESOLUTION.classic;
}
