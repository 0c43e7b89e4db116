import type { ts } from 'ts-morph';
import { isAtLeast, type Installed } from '../project/packages';
import type { Framework, FrameworkSetup } from './framework';

/** A kind of code that reads a project's types and that `tsc` never sees. */
export interface Known {
  /** As a sentence starts with it. */
  what: string;
  /** The ending of its files, or else a test for a source that uses it. */
  sign: string | RegExp;
  /** The package that checks it. */
  checker: string;
  command: string;
  /** None for a checker that strictify cannot drive at all. */
  driver?: {
    versions: string;
    /** `versionOf` looks up the project's other packages. */
    supports(version: string, versionOf: (name: string) => string): boolean;
    module(): Promise<{ load(setup: FrameworkSetup, checker: Installed): Framework | Promise<Framework> }>;
  };
}

/** `ScriptKind.Deferred`. Importing it would load a compiler. */
const DEFERRED = 7;

export const KNOWN: Known[] = [
  {
    what: 'The Angular templates',
    sign: /^(?=[^]*['"]@angular\/core['"])[^]*@(\w+\.)?(Component|Directive|Injectable|NgModule|Pipe|Service)\s*\(/,
    checker: '@angular/compiler-cli',
    command: 'npx ng build',
    driver: {
      versions: 'Angular 14 to 22',
      supports: (version) => isAtLeast(version, 14) && !isAtLeast(version, 23),
      module: () => import('./angular/index.js'),
    },
  },
  {
    what: 'The .vue files',
    sign: '.vue',
    checker: 'vue-tsc',
    command: 'npx vue-tsc --noEmit',
    driver: {
      versions: 'vue-tsc 2.1 to 3 with Vue 3.4 or 3.5',
      supports: (version, versionOf) =>
        isAtLeast(version, 2, 1) && !isAtLeast(version, 4) && /^3\.[45]\./.test(versionOf('vue')),
      module: () => import('./vue/index.js'),
    },
  },
  { what: 'The .svelte files', sign: '.svelte', checker: 'svelte-check', command: 'npx svelte-check' },
  { what: 'The .astro files', sign: '.astro', checker: '@astrojs/check', command: 'npx astro check' },
];

const extensionsOf = (some: Known[]): string[] => some.flatMap(({ sign }) => (typeof sign === 'string' ? sign : []));

/** The endings of the files that a config can list and that only a framework can read. */
export const COMPONENT_EXTENSIONS = extensionsOf(KNOWN);
/** Those of them that strictify can migrate. */
export const READABLE_EXTENSIONS = extensionsOf(KNOWN.filter(({ driver }) => driver));

/** As the compiler's functions for configs take them. */
export const asExtraExtensions = (extensions: string[]): ts.FileExtensionInfo[] =>
  extensions.map((extension) => ({ extension, isMixedContent: true, scriptKind: DEFERRED }));

export const isComponentFile = (file: string): boolean => COMPONENT_EXTENSIONS.some((ending) => file.endsWith(ending));
