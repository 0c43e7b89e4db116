import fs from 'node:fs';
import path from 'node:path';

/** The top of the git work tree that holds the path, if any. In a linked work tree or a submodule `.git` is a file. */
export function repositoryRoot(start: string): string | undefined {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, '.git'))) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}
