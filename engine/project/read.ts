import fs from 'node:fs';
import { entryOf } from '../base/memoized';
import { StrictifyError } from '../base/refusal';
import { decode } from './encoding';

const NO_SUCH_FILE = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG']);

/** The decoded text, or undefined when there is no such file. */
export function readText(file: string): string | undefined {
  try {
    return decode(fs.readFileSync(file));
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    if (NO_SUCH_FILE.has(code)) return undefined;
    throw new StrictifyError(`Cannot read ${file} (${code}). Make it readable, or exclude it in tsconfig.json.`);
  }
}

/** Reads each file once, so that a whole run sees one state of it. */
export function createReader(
  known: Iterable<[string, string]> = [],
  read = readText,
): (file: string) => string | undefined {
  const texts = new Map<string, string | undefined>(known);
  return (file) => entryOf(texts, file, () => read(file));
}
