// git patches a file in the form in which it stores it, which need not be the form in the work tree.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { FileChange } from '../model/types';
import { repositoryOf, runGit } from './git';
import { shown } from './paths';

type Conversion = (bytes: Buffer) => Buffer;

/** The changes after `working-tree-encoding` and the conversion of line ends. Where git cannot tell, as they are. */
export function asGitStores(changes: FileChange[]): FileChange[] {
  const rootOf = ({ file }: FileChange): string | undefined => repositoryOf(path.dirname(file));
  const conversions = new Map<string, Conversion>();
  for (const root of new Set(changes.flatMap((change) => rootOf(change) ?? []))) {
    const edited = changes.filter((change) => change.before && rootOf(change) === root);
    const names = edited.map(({ file }) => shown(root, file));
    const encoded = reencodedAmong(root, names);
    const normalised = edited.some(({ before }) => before!.includes('\r')) ? storedWithLf(root) : new Set<string>();
    names.forEach((name, index) => {
      conversions.set(edited[index].file, (bytes) => {
        const text = encoded.has(name) ? reencode(root, name, bytes) : bytes;
        return normalised.has(name) ? Buffer.from(text.toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : text;
      });
    });
  }
  return changes.map((change) => {
    const { file, before, after } = change;
    const convert = conversions.get(file);
    return convert ? { file, before: before && convert(before), after: after && convert(after) } : change;
  });
}

/** Files with a filter are left out: it can be any program, and converting one would run it. */
function reencodedAmong(root: string, names: string[]): Set<string> {
  const having = (attribute: string): string[] => {
    // A path, the attribute and its value, for each path.
    const fields = fieldsOf(git(root, ['check-attr', '-z', '--stdin', attribute], names.join('\0')));
    return names.filter((_, index) => !['unspecified', 'unset', undefined].includes(fields[index * 3 + 2]));
  };
  const encoded = new Set(having('working-tree-encoding'));
  if (encoded.size > 0) for (const name of having('filter')) encoded.delete(name);
  return encoded;
}

/** A file that was committed with CRLF keeps it, whatever the settings say now. */
function storedWithLf(root: string): Set<string> {
  const setting = git(root, ['config', '--type=bool-or-str', 'core.autocrlf'])?.toString().trim();
  const isAutomatic = setting === 'true' || setting === 'input';
  return new Set(
    fieldsOf(git(root, ['ls-files', '-z', '--eol'])).flatMap((entry) => {
      const [, attribute, name] = /^i\/lf +w\/\S* +attr\/([^\t]*)\t(.*)$/s.exec(entry) ?? [];
      return name && (attribute.trim() ? attribute.startsWith('text') : isAutomatic) ? name : [];
    }),
  );
}

/** By git itself, which knows more encodings than Node does. The object goes to a folder of its own. */
function reencode(root: string, name: string, bytes: Buffer): Buffer {
  const objects = fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-'));
  try {
    const store = ['-c', 'core.autocrlf=false', '-c', 'core.safecrlf=false', 'hash-object', '-w', '--stdin'];
    const id = git(root, [...store, `--path=${name}`], bytes, objects);
    return (id && git(root, ['cat-file', 'blob', id.toString().trim()], undefined, objects)) ?? bytes;
  } finally {
    fs.rmSync(objects, { recursive: true, force: true });
  }
}

const fieldsOf = (output?: Buffer): string[] => output?.toString().split('\0') ?? [];

function git(root: string, args: string[], input?: string | Buffer, objects?: string): Buffer | undefined {
  const run = runGit(root, args, { input, objects });
  return run.status === 0 ? run.stdout : undefined;
}
