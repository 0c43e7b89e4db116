import type { ts } from 'ts-morph';
import { isDeclarationFile } from '../project/paths';
import type { Declaration } from './service';

/** The last parameter is how the compiler's own builder gets declarations from a program that has errors. */
type ForcedEmit = (...args: [...Parameters<ts.Program['emit']>, force: boolean]) => ts.EmitResult;

export function emitDeclarations(program: ts.Program): Declaration[] {
  const declarations: Declaration[] = [];
  const keep: ts.WriteFileCallback = (file, text, _mark, _onError, sources) => {
    if (isDeclarationFile(file) && sources?.length) declarations.push({ file, text, source: sources[0].fileName });
  };
  (program.emit as ForcedEmit)(undefined, keep, undefined, true, undefined, true);
  return declarations;
}
