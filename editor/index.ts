// The package's `main`. tsserver looks no further for a plugin, while Node follows `exports` to the API.
import { createRequire } from 'node:module';
import type * as Api from '../engine';
import { createPlugin } from './plugin';

const api = (): typeof Api => createRequire(__filename)('../engine/index.js') as typeof Api;

// A tool that ignores `exports` finds the API here too, and only then is the engine loaded.
export = Object.defineProperties(createPlugin, {
  migrate: { get: () => api().migrate },
  StrictifyError: { get: () => api().StrictifyError },
});
