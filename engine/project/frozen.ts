import { configMatcher } from './patterns';

/** Whether the user's settings forbid edits to a file. The patterns are absolute, and read as a config's `exclude` is. */
export const frozenTest = (patterns: string[] = []): ((file: string) => boolean) =>
  patterns.length > 0 ? configMatcher('/', patterns, 'exclude') : () => false;
