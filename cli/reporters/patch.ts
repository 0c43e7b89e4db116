import fs from 'node:fs';
import path from 'node:path';
import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { compareText } from '../../engine/base/sorted';
import type { FileChange } from '../../engine/model/types';
import { repositoryOf } from '../../engine/project/git';
import { asGitStores } from '../../engine/project/git-form';
import { isInside, realPath, shown } from '../../engine/project/paths';

/** The search for a shortest diff is quadratic in the number of changed lines. Past this, the whole file is replaced. */
const MAX_CHANGED_LINES = 4000;

/**
 * A patch for `git apply`. It is made of the bytes that git stores, one Latin-1 character each, so no encoding is lost.
 * Paths start at the top of the repository, as those of `git diff` do.
 */
export function renderPatch(changes: FileChange[], cwd: string): Buffer {
  // git does not patch through a symbolic link, so name the file behind it.
  const real = changes.map((change) => ({ ...change, file: realFile(change.file) }));
  real.sort((a, b) => compareText(a.file, b.file));
  const root = patchRoot(real, realPath(cwd));
  return Buffer.from(
    asGitStores(real)
      .map((change) => filePatch(change, shown(root, change.file)))
      .join(''),
    'latin1',
  );
}

/** A file that is yet to be made has no real path, but its folder has. */
const realFile = (file: string): string => realPath(path.join(realPath(path.dirname(file)), path.basename(file)));

/** A patch cannot name a file above its root, so the root is the nearest folder that holds them all. */
function patchRoot(changes: FileChange[], cwd: string): string {
  let root = (changes.length > 0 && repositoryOf(changes[0].file)) || cwd;
  while (root !== path.dirname(root) && !changes.every(({ file }) => isInside(root, file))) root = path.dirname(root);
  return root;
}

function filePatch({ file, before, after }: FileChange, name: string): string {
  if (before && after?.equals(before)) return '';
  const [from, to] = [quotePath(`a/${name}`), quotePath(`b/${name}`)];
  const lines = [`diff --git ${from} ${to}`];
  if (!before) lines.push('new file mode 100644');
  if (!after) lines.push(`deleted file mode ${isExecutable(file) ? '100755' : '100644'}`);
  const hunks = hunksOf(before?.toString('latin1') ?? '', after?.toString('latin1') ?? '');
  // A tab marks the end of a name that holds a space.
  const end = name.includes(' ') ? '\t' : '';
  if (hunks.length > 0) lines.push(`--- ${before ? from + end : '/dev/null'}`, `+++ ${after ? to + end : '/dev/null'}`);
  const body = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  return `${[...lines, ...body].join('\n')}\n`;
}

const isExecutable = (file: string): boolean => ((fs.statSync(file, { throwIfNoEntry: false })?.mode ?? 0) & 0o100) > 0;

const range = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`;

function hunksOf(before: string, after: string): StructuredPatchHunk[] {
  const options = { context: 3, maxEditLength: MAX_CHANGED_LINES };
  const shortest = structuredPatch('', '', before, after, undefined, undefined, options);
  if (shortest) return shortest.hunks;
  const [removed, added] = [before, after].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const signed = (sign: string, line: string): string[] =>
    line.endsWith('\n') ? [sign + line.slice(0, -1)] : [sign + line, '\\ No newline at end of file'];
  const lines = [...removed.flatMap((line) => signed('-', line)), ...added.flatMap((line) => signed('+', line))];
  return [{ oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines }];
}

/** git's quoting: anything but plain ASCII is written as octal bytes, between double quotes. */
function quotePath(name: string): string {
  const bytes = Buffer.from(name).toString('latin1');
  const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === bytes ? bytes : `"${escaped}"`;
}
