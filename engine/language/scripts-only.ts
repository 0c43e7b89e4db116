import type { ts } from 'ts-morph';

/** One script for each file and nothing else, also where the config leaves the emitting to another tool. */
export const SCRIPTS_ONLY: ts.CompilerOptions = {
  noEmit: false,
  noEmitOnError: false,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  composite: false,
  incremental: false,
  sourceMap: false,
  inlineSourceMap: false,
  inlineSources: false,
  outFile: undefined,
  removeComments: true,
};
