import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CHECKOUT, config, LOOSE, run, Sandbox } from '../support/sandbox';
import { RECORD } from '../support/steps';
import { frameworkPackages } from '../tools/installed';

/** A real tsserver, driven as an editor does. */
function startServer(compiler: string, project: Sandbox) {
  const args = ['--pluginProbeLocations', project.root, '--disableAutomaticTypingAcquisition'];
  const server = spawn(process.execPath, [path.join(compiler, 'lib/tsserver.js'), ...args]);
  onTestFinished(() => void server.kill());
  const waiting = new Map();
  const events: string[] = [];
  readline.createInterface(server.stdout).on('line', (line) => {
    const message = line.startsWith('{') && JSON.parse(line);
    if (message.type === 'event') events.push(message.event);
    else if (message) waiting.get(message.request_seq)(message.body);
  });
  const send = (command: string, parameters: object) =>
    new Promise((resolve) => {
      waiting.set(waiting.size, resolve);
      server.stdin.write(
        `${JSON.stringify({ type: 'request', seq: waiting.size - 1, command, arguments: parameters })}\n`,
      );
    });
  async function codesIn(name: string, fileContent = project.read(name)) {
    const file = project.path(name);
    await send('updateOpen', { openFiles: [{ file, fileContent }] });
    return ((await send('semanticDiagnosticsSync', { file })) as { code: number }[]).map(({ code }) => code);
  }
  return { codesIn, events };
}

describe('the editor plugin', () => {
  it.each([
    ['4.9', () => path.join(frameworkPackages('editor'), 'typescript')],
    ['6', () => path.join(CHECKOUT, 'node_modules/typescript')],
  ])('shows the errors of the gated files in tsserver %s, and follows the record', async (_, compiler) => {
    const project = new Sandbox({
      'tsconfig.json': config({ plugins: [{ name: 'strictify-codemod' }] }),
      'src/done/a.ts': `${LOOSE}export const wrong: string = 1;\nexport class A {\n  b: string;\n}\n`,
      'src/later/b.ts': LOOSE,
      'src/globals.ts': 'const shared: string = null;\n',
    });
    project.link('node_modules/strictify-codemod', CHECKOUT);
    const record = (...folders: string[]) => `{
  "extends": "./tsconfig.json",
  "compilerOptions": { "strictNullChecks": true, "strictPropertyInitialization": true },
  "files": [
    "src/globals.ts", // not migrated: declares globals
  ],
  "include": ${JSON.stringify(folders)}
}`;
    const { codesIn, events } = startServer(compiler(), project);
    expect(await codesIn('src/done/a.ts')).toEqual([2322]);

    // The watcher of a missing file takes its first look a little late, and then only heeds a file that appears anew.
    const done = { [RECORD]: record('${configDir}/src/done') };
    await vi.waitFor(
      () => {
        if (fs.existsSync(project.path(RECORD))) fs.rmSync(project.path(RECORD));
        else project.write(done);
        expect(events).toContain('projectsUpdatedInBackground');
      },
      { timeout: 60_000, interval: 1500 },
    );
    project.write(done);
    expect(await codesIn('src/done/a.ts')).toEqual([2322, 2322, 2564]);
    expect(await codesIn('src/later/b.ts')).toEqual([]);
    expect(await codesIn('src/globals.ts')).toEqual([]);
    expect(await codesIn('src/done/a.ts', 'export const size = (text?: string) => text.length;')).toEqual([18048]);

    project.write({ [RECORD]: record('src/*/b.ts') });
    expect(await codesIn('src/later/b.ts')).toEqual([2322]);
    expect(await codesIn('src/done/a.ts')).toEqual([2322]);
    fs.rmSync(project.path(RECORD));
    expect(await codesIn('src/later/b.ts')).toEqual([]);
  });

  it('loads neither the engine nor a compiler, until the API is asked for', () => {
    const script = `const main = require(${JSON.stringify(CHECKOUT)});
const heavy = Object.keys(require.cache).filter((file) => /dist.(engine|transforms)|ts-morph|node_modules.typescript/.test(file));
console.log(typeof main, heavy.length, typeof main.migrate);`;
    expect(run(process.execPath, ['-e', script], CHECKOUT).stdout).toBe('function 0 function\n');
  });
});
