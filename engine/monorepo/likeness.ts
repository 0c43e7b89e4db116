// How the settings of two configs that share files compare.
import type { ts } from 'ts-morph';

/** Settings that decide what JavaScript a file becomes. */
const OF_OUTPUT = [
  'target',
  'module',
  'jsx',
  'useDefineForClassFields',
  'experimentalDecorators',
  'emitDecoratorMetadata',
  'downlevelIteration',
  'verbatimModuleSyntax',
];

/** Settings that have no say in which errors a file has. */
const UNCHECKED =
  /^(configFile|outDir|outFile|rootDir|noEmit|incremental|tsBuildInfo|.*[sS]ourceMap|inlineSources|sourceRoot|mapRoot|declaration(Map|Dir)|removeComments|pretty|pathsBasePath|strictNullChecks|strictPropertyInitialization)/;

/** These bring in globals, and seldom change an error in a file that compiles under both. */
const OF_ENVIRONMENT = /^(types|typeRoots|module|moduleResolution|target|lib)$/;

function agree(a: ts.CompilerOptions, b: ts.CompilerOptions, matters: (name: string) => boolean): boolean {
  return Object.keys({ ...a, ...b }).every(
    (name) => !matters(name) || JSON.stringify(a[name]) === JSON.stringify(b[name]),
  );
}

/** Whether one config's build says all that the other's would. */
export const buildAlike = (a: ts.CompilerOptions, b: ts.CompilerOptions): boolean =>
  agree(a, b, (name) => !UNCHECKED.test(name));

/** Whether a shared file can be expected to have the same errors under both. */
export const checkAlike = (a: ts.CompilerOptions, b: ts.CompilerOptions): boolean =>
  agree(a, b, (name) => !UNCHECKED.test(name) && !OF_ENVIRONMENT.test(name));

/** The other config's settings for the JavaScript, unless they are the same. */
export function otherOutput(own: ts.CompilerOptions, other: ts.CompilerOptions): ts.CompilerOptions | undefined {
  if (agree(own, other, (name) => OF_OUTPUT.includes(name))) return undefined;
  return Object.fromEntries(OF_OUTPUT.map((name) => [name, other[name]]));
}
