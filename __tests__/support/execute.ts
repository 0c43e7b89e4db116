import path from 'node:path';
import vm from 'node:vm';
import ts from 'typescript';

export type Exports = Record<string, (value: unknown, log: (event: string) => number) => unknown>;

export interface Observation {
  result?: unknown;
  /** The kind of error. A guard has its own message. */
  threw?: string;
  effects: string[];
}

/** Compiles and loads a module out of a project's files. */
export function load(files: Record<string, string>, file: string): Exports {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2020 };
  const { outputText } = ts.transpileModule(files[file], { compilerOptions });
  const require = (specifier: string) =>
    load(files, path.posix.join(path.posix.dirname(file), specifier.replace(/(\.js)?$/, '.ts')));
  const exports = {};
  vm.compileFunction(outputText, ['exports', 'require'])(exports, require);
  return exports;
}

/** Calls a function with a value and with a log for its side effects. */
export function observe(fn: Exports[string], value: unknown): Observation {
  const effects: string[] = [];
  try {
    return { result: fn(structuredClone(value), (event) => effects.push(event)), effects };
  } catch (error) {
    return { threw: (error as Error).name, effects };
  }
}
