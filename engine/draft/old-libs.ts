const ITERABLES = /^(interface (?:Async)?Iterable(?:Iterator)?<T)>/gm;

/**
 * The bundled compiler reads the project's own libs. It knows `Iterable` only with the three type parameters that it has
 * had since 5.6, and would otherwise take all that comes out of a map, a set or a generator for `any`.
 */
export const forBundledCompiler = (lib: string, text: string): string =>
  /\/lib\.\w+\.(async)?iterable\.d\.ts$/.test(lib) ? text.replace(ITERABLES, '$1, TReturn = any, TNext = any>') : text;
