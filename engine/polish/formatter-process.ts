import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { foldersInRepository } from '../project/git';
import { answerOnce } from './tool-process';
import type { InstalledTool } from './tools';

export interface FormatRequest {
  /** `before` is left out for a new file. */
  files: { file: string; before?: string; text: string }[];
}

/** For each file its formatted text, or why it has none. */
export type Formatted = { text: string } | { skipped: 'ignored' | 'unformatted' };

type Format = (file: string, text: string) => Promise<Formatted>;

/** What Prettier 2 and 3 have in common. */
interface Prettier {
  resolveConfig(file: string, options: object): Promise<{ plugins?: unknown[] } | null>;
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean; inferredParser: string | null }>;
  format(text: string, options: object): Promise<string> | string;
}

/** Formatting twice can give a third text, and only the last passes a check. */
const MAX_PASSES = 3;

function prettierOf({ packageFolder }: InstalledTool): Format {
  const prettier = createRequire(__filename)(packageFolder) as Prettier;
  return async (file, text) => {
    const config = await prettier.resolveConfig(file, { editorconfig: true });
    const ignoreFiles = foldersInRepository(path.dirname(file)).map((folder) => path.join(folder, '.prettierignore'));
    for (const ignorePath of [undefined, ...ignoreFiles.filter((it) => fs.existsSync(it))]) {
      const info = await prettier.getFileInfo(file, { ignorePath, resolveConfig: true, plugins: config?.plugins });
      if (info.ignored || !info.inferredParser) return { skipped: 'ignored' };
    }
    try {
      return { text: await prettier.format(text, { ...config, filepath: file }) };
    } catch (error) {
      // An error with a place is one of the file's syntax.
      if ((error as { loc?: unknown }).loc) return { skipped: 'unformatted' };
      throw error;
    }
  };
}

/** It gives a file that it ignores back as it is. */
function biomeOf({ packageFolder, folder }: InstalledTool): Format {
  const run = (file: string, input: string): ReturnType<typeof spawnSync> => {
    const args = [path.join(packageFolder, 'bin/biome'), 'format', `--stdin-file-path=${path.relative(folder, file)}`];
    return spawnSync(process.execPath, args, { input, maxBuffer: Infinity });
  };
  const trial = run(path.join(folder, 'any.ts'), 'export {};\n');
  if (trial.status !== 0) throw new Error(String(trial.stderr));
  return (file, text) => {
    const { status, stdout } = run(file, text);
    if (status !== 0) return Promise.resolve({ skipped: 'unformatted' });
    return Promise.resolve(stdout.length > 0 ? { text: String(stdout) } : { skipped: 'ignored' });
  };
}

async function formatIfClean(
  { file, before, text }: FormatRequest['files'][number],
  format: Format,
): Promise<Formatted> {
  const former = before === undefined ? undefined : await format(file, before);
  if (former && !('text' in former && former.text === before))
    return 'text' in former ? { skipped: 'unformatted' } : former;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const next = await format(file, text);
    if (!('text' in next) || next.text === text) return next;
    ({ text } = next);
  }
  return { text };
}

answerOnce<FormatRequest>(async ({ tool, files }) => {
  const format = tool.name === 'Biome' ? biomeOf(tool) : prettierOf(tool);
  const results: Formatted[] = [];
  for (const file of files) results.push(await formatIfClean(file, format));
  return results;
});
