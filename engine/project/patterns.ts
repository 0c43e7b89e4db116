import path from 'node:path';
import { minimatch, Minimatch } from 'minimatch';
import { withSlashes } from './paths';

const WILDCARD = /[*?]/;
const LITERAL_OTHERWISE = { dot: true, nobrace: true, noext: true, nonegate: true, nocomment: true };

/** Tests absolute paths against the `include`, `files` or `exclude` of a config in this folder. */
export function configMatcher(folder: string, entries: string[], kind?: 'exclude'): (file: string) => boolean {
  const absolute = entries.map((entry) => withSlashes(path.resolve(folder, entry.replaceAll('\\', '/'))));
  const names = new Set(absolute);
  const patterns = absolute
    .filter((entry) => WILDCARD.test(entry))
    .map((entry) => new Minimatch(entry.replace(/[[\]]/g, '\\$&'), LITERAL_OTHERWISE));
  // In `include` a wildcard stands for files only. In `exclude` it takes folders too.
  const isMatch = (file: string): boolean => patterns.some((pattern) => pattern.match(file));
  return (file) => {
    const upward = pathsUpFrom(file);
    return upward.some((above) => names.has(above)) || (kind === 'exclude' ? upward.some(isMatch) : isMatch(file));
  };
}

export const isGlob = (given: string): boolean => /[*?]|\{.*,.*\}/.test(given);

/** The folder that holds all that an absolute glob can match. */
export function globBase(glob: string): string {
  const segments = withSlashes(glob).split('/');
  const first = segments.findIndex((segment) => /[*?{]/.test(segment));
  return `${segments.slice(0, first).join('/')}/`;
}

/** What a shell would expand the glob to on the way to this file: the file, or the outermost folder that matches. */
export function globMatcher(glob: string): (file: string) => string | undefined {
  // Square brackets are more often part of a folder's name than of a pattern.
  const escaped = withSlashes(glob).replace(/[[\]]/g, '\\$&');
  const isMatch = minimatch.filter(escaped.replace(/\/$/, ''), { ...LITERAL_OTHERWISE, nobrace: false });
  return (file) => pathsUpFrom(file).findLast((above) => isMatch(above));
}

function pathsUpFrom(file: string): string[] {
  const segments = file.split('/');
  return segments.map((_, dropped) => segments.slice(0, segments.length - dropped).join('/')).filter(Boolean);
}
