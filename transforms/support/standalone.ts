import type { API, FileInfo, Options } from 'jscodeshift';
import type { Transform } from '../transform';

export type Codemod = (file: FileInfo, api: API, options: Options) => Promise<string | undefined>;

/** The transform as jscodeshift's own runner calls it. */
export function standalone({ name }: Transform): Codemod {
  return async (file, _api, options) => {
    // The engine imports the transforms, so it is loaded only when the runner calls one.
    const { runStandalone } = await import('../../engine/standalone/index.js');
    return runStandalone(name, file, options);
  };
}
