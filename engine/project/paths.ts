import fs from 'node:fs';
import path from 'node:path';

/** The compiler's spelling of a path. Outside Windows a backslash is an ordinary character. */
export function withSlashes(file: string, platform: path.PlatformPath = path): string {
  return file.split(platform.sep).join('/');
}

/** Whether the path is the folder, or lies below it. */
export function isInside(folder: string, file: string, platform: path.PlatformPath = path): boolean {
  const relative = platform.relative(folder, file);
  return relative.split(platform.sep)[0] !== '..' && !platform.isAbsolute(relative);
}

/** The path as a message shows it. */
export function shown(cwd: string, file: string, platform: path.PlatformPath = path): string {
  return withSlashes(platform.relative(cwd, file), platform) || '.';
}

/** The path with its symbolic links followed, or as it is when there is nothing there. */
export function realPath(file: string): string {
  try {
    return withSlashes(fs.realpathSync.native(file));
  } catch {
    return withSlashes(file);
  }
}

/** The folder and every folder above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** `styles.d.css.ts` is one too. */
export const isDeclarationFile = (file: string): boolean => /\.d\.([cm]?ts|[^./]+\.ts)$/.test(file);

const TEST = /^(?!.*fixture).*(\b(spec|test)\.[cm]?[jt]sx?$|\.test-d\.ts$|\/(__tests__|tests?|spec|e2e)\/)/i;

/** By its path from the project's folder. */
export const isTestFile = (folder: string, file: string): boolean => TEST.test(`/${shown(folder, file)}`);
