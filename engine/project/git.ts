import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { listOf, StrictifyError } from '../base/refusal';
import type { FileChange, Warning } from '../model/types';
import { foldersUpFrom, isInside, realPath, shown, withSlashes } from './paths';

/** The top of the work tree that holds a folder. In a submodule or a linked work tree, `.git` is a file. */
export const repositoryOf = (folder: string): string | undefined =>
  foldersUpFrom(folder).find((above) => fs.existsSync(path.join(above, '.git')));

interface Guarded {
  cwd: string;
  configPath: string;
  /** The files that may be edited as they are. */
  exempt: Set<string>;
}

/** Refuses to edit what git could not bring back, and warns where there is no git at all. */
export function guardUncommitted(project: Guarded, changes: FileChange[], force: boolean): Warning[] {
  const repositories = new Map<string, Repository | undefined>();
  const uncommitted: string[] = [];
  let hasUndo = true;
  for (const { file, before } of changes) {
    if (!before) continue;
    const real = realPath(file);
    const root = repositoryOf(path.dirname(real));
    if (!root) hasUndo = false;
    if (!root || force) continue;
    if (!repositories.has(root)) repositories.set(root, openRepository(root, project.configPath));
    const repository = repositories.get(root);
    if (!repository) hasUndo = false;
    const doubt = repository?.doubtAbout(real);
    if (doubt && !project.exempt.has(file))
      uncommitted.push(`${shown(project.cwd, file)}${doubt === 'changed' ? '' : ` (${doubt})`}`);
  }
  if (uncommitted.length > 0) {
    throw new StrictifyError(
      `These files need edits and have uncommitted changes:${listOf(uncommitted)}\n` +
        'Nothing was written. Commit or stash them, or pass --force to edit them as they are.',
    );
  }
  return hasUndo ? [] : [{ message: 'The edited files are not under git, so there is no undo.' }];
}

interface Repository {
  doubtAbout(file: string): 'changed' | 'not tracked' | 'hidden from git status' | undefined;
}

/** Undefined when the project merely sits in an ignored folder of some other repository. */
function openRepository(root: string, configPath: string): Repository | undefined {
  // Both commands print a status, a space and a path.
  const listed = git(root, 'ls-files', '-z', '-v');
  if (!listed) return undefined;
  const tags = new Map(listed.map((entry) => [entry.slice(2), entry[0]]));
  const nameOf = (file: string): string => shown(root, file).normalize();
  const folder = path.dirname(configPath);
  const isIgnored = (): boolean => !!git(root, 'check-ignore', '--', `./${shown(root, folder)}`)?.length;
  if (!tags.has(nameOf(configPath)) && repositoryOf(folder) === root && isIgnored()) return undefined;
  const status = git(
    root,
    'status',
    '--porcelain',
    '-z',
    '--untracked-files=no',
    '--no-renames',
    '--ignore-submodules',
  );
  const changed = new Set(status?.map((entry) => entry.slice(3)));
  return {
    doubtAbout(file) {
      const tag = tags.get(nameOf(file));
      if (changed.has(nameOf(file))) return 'changed';
      if (tag === undefined) return 'not tracked';
      return tag === 'H' ? undefined : 'hidden from git status';
    },
  };
}

/** Those of a project's files that git ignores: something generates them. None if it ignores the whole project. */
export function ignoredAmong(files: string[], configPath: string): Set<string> {
  const folder = path.dirname(configPath);
  const root = repositoryOf(folder);
  if (!root) return new Set();
  // A folder that is ignored as a whole is listed once, with a slash at its end.
  const listed = listFiles(root, '--others', '--ignored', '--exclude-standard', '--directory') ?? [];
  const ignored = new Set(listed.map((name) => path.resolve(root, name)));
  const isIgnored = (file: string): boolean => foldersUpFrom(realPath(file).normalize()).some((it) => ignored.has(it));
  return new Set(ignored.size === 0 || isIgnored(configPath) ? [] : files.filter(isIgnored));
}

/** The files of the repository that a sparse checkout leaves out. */
export function notCheckedOut(folder: string): string[] {
  const root = repositoryOf(folder);
  const skipped = ((root && listFiles(root, '-t')) || []).filter((entry) => entry.startsWith('S '));
  return skipped.map((entry) => withSlashes(path.join(root!, entry.slice(2)))).filter((file) => !fs.existsSync(file));
}

/** What `git ls-files` prints, or undefined where git cannot tell. The guard before writing reports that. */
export function listFiles(root: string, ...args: string[]): string[] | undefined {
  try {
    return git(root, 'ls-files', '-z', ...args);
  } catch (error) {
    if (error instanceof StrictifyError) return undefined;
    throw error;
  }
}

/** The entries that a command prints, or undefined outside a repository. */
function git(root: string, ...args: string[]): string[] | undefined {
  const run = runGit(root, args);
  const [stdout, stderr] = [String(run.stdout), String(run.stderr)];
  if (run.status === 0 || run.status === 1) return stdout.normalize().split('\0').filter(Boolean);
  if (stderr.includes('not a git repository')) return undefined;
  const cause = run.error ? 'git is not on the PATH' : stderr.split('\n')[0];
  throw new StrictifyError(
    `Cannot tell whether the files in ${root} are committed: ${cause}\nMend that, or pass --force to edit them anyway.`,
  );
}

/** The index is not refreshed, and the repository's file monitor, which can be any program, is not run. */
export function runGit(cwd: string, args: string[], { input, objects }: GitInput = {}): SpawnSyncReturns<Buffer> {
  // A hook that calls strictify passes on variables that point at its own repository.
  const unset = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const env = { ...process.env, ...unset, LC_ALL: 'C', GIT_OBJECT_DIRECTORY: objects };
  return spawnSync('git', ['--no-optional-locks', '-c', 'core.fsmonitor=', ...args], {
    cwd,
    env,
    input,
    maxBuffer: Infinity,
  });
}

type GitInput = { input?: string | Buffer; objects?: string };

/** The folder and those above it, the nearest first, as far as its repository reaches. */
export function foldersInRepository(folder: string): string[] {
  const top = repositoryOf(folder);
  return foldersUpFrom(folder).filter((above) => !top || isInside(top, above));
}
