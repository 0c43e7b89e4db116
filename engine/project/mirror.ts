import fs from 'node:fs';
import path from 'node:path';
import { repositoryOf } from './git';
import { foldersUpFrom, isInside, realPath } from './paths';

/** Of the hidden entries of `node_modules`, these hold packages. The others are caches, which a run would write to. */
const INSTALLED = /^(?!\.)|^\.(bin|pnpm|store|prisma|modules\.yaml|package-lock\.json|yarn-state\.yml|yarn-integrity)$/;

/** The folder to copy: it holds these, and the package or workspace that they are in. */
export function treeAround(folders: string[]): string {
  const common = foldersUpFrom(folders[0]).find((above) => folders.every((folder) => isInside(above, folder)))!;
  const has = (folder: string, name: string): boolean => fs.existsSync(path.join(folder, name));
  const top = repositoryOf(common);
  const packages = foldersUpFrom(common).filter((folder) => has(folder, 'package.json'));
  if (top) return packages.findLast((folder) => isInside(top, folder)) ?? common;
  const isWorkspace = (folder: string): boolean =>
    has(folder, 'pnpm-workspace.yaml') ||
    fs.readFileSync(path.join(folder, 'package.json'), 'utf8').includes('"workspaces"');
  return packages.find(isWorkspace) ?? packages[0] ?? common;
}

/** A copy of a tree, at the same path below another folder. Packages are linked, and git's files are left out. */
export class Mirror {
  constructor(
    readonly tree: string,
    private readonly base: string,
  ) {}

  pathOf(file: string): string {
    return path.join(this.base, path.relative(path.parse(file).root, file));
  }

  /** `bytesOf` gives what a file is to hold in the copy, if that is not what it holds now. */
  create(bytesOf: (file: string) => Buffer | undefined): void {
    this.copy(this.tree, bytesOf);
    const top = repositoryOf(this.tree);
    for (const folder of foldersUpFrom(this.tree).slice(1)) {
      // A config can extend one further up, and tests can read the repository's other files.
      const isNear = top !== undefined && isInside(top, folder);
      for (const name of listed(folder).filter((it) => it !== '.git')) {
        const entry = path.join(folder, name);
        if (name === 'node_modules') this.linkPackages(entry);
        else if ((isNear || /^tsconfig.*\.json$/.test(name)) && !isInside(entry, this.tree)) this.link(entry);
      }
    }
  }

  private copy(folder: string, bytesOf: (file: string) => Buffer | undefined): void {
    fs.mkdirSync(this.pathOf(folder), { recursive: true });
    for (const name of listed(folder)) {
      const file = path.join(folder, name);
      if (name === '.git' || isInside(file, this.base)) continue;
      const stats = fs.lstatSync(file);
      if (name === 'node_modules') this.linkPackages(file);
      else if (stats.isSymbolicLink()) this.link(file);
      else if (stats.isDirectory()) this.copy(file, bytesOf);
      else if (stats.isFile()) {
        const bytes = bytesOf(file);
        if (bytes) fs.writeFileSync(this.pathOf(file), bytes, { mode: stats.mode });
        else {
          fs.copyFileSync(file, this.pathOf(file), fs.constants.COPYFILE_FICLONE);
          // Build tools compare times, and have to take the probed files for the newer ones.
          fs.utimesSync(this.pathOf(file), stats.atime, stats.mtime);
        }
      }
    }
  }

  private linkPackages(folder: string): void {
    fs.mkdirSync(this.pathOf(folder), { recursive: true });
    for (const name of listed(folder).filter((it) => INSTALLED.test(it))) {
      if (name.startsWith('@')) this.linkPackages(path.join(folder, name));
      else this.link(path.join(folder, name));
    }
  }

  /** A link into the tree, as to a package of the workspace, leads to the copy. */
  private link(file: string): void {
    const real = realPath(file);
    if (!fs.existsSync(real)) return;
    const isCopied =
      isInside(this.tree, real) && !path.relative(this.tree, real).split(path.sep).includes('node_modules');
    fs.symlinkSync(
      isCopied ? this.pathOf(real) : real,
      this.pathOf(file),
      fs.statSync(real).isDirectory() ? 'junction' : 'file',
    );
  }
}

/** A folder that cannot be read is of no use to the tests either. */
function listed(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}
