import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { solve } from '../../dist/engine/commands/pipeline.js';
import { openProject } from '../../dist/engine/compiler/open.js';
import { throughVirtualFiles } from '../../dist/engine/solve/through-virtual.js';
import { CHECKOUT, run, Sandbox, type Files } from '../support/sandbox';
import { frameworkPackages } from '../tools/installed';

/** The files of a folder of the checkout. */
export function filesIn(folder: string): Files {
  const root = path.join(CHECKOUT, folder);
  const names = fs.readdirSync(root, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => !name.startsWith('node_modules') && fs.statSync(path.join(root, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(root, name), 'utf8')]));
}

export const withCrlf = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, String(text).replace(/\r?\n/g, '\r\n')]));

/** A project that has one version of a framework installed. What a checker writes into node_modules stays in it. */
export function projectWith(tools: string, files: Files): Sandbox {
  const packages = frameworkPackages(tools);
  const project = new Sandbox(files, { compiler: '' });
  for (const name of fs.readdirSync(packages).filter((it) => !it.startsWith('.')))
    project.link(`node_modules/${name}`, path.join(packages, name));
  return project;
}

/** What the framework's own command prints, which is nothing when it passes. */
function printedBy(project: Sandbox, script: string, args: string[]): string {
  const { status, stdout, stderr } = run(process.execPath, [`node_modules/${script}`, ...args], project.root);
  return stdout + stderr || (status === 0 ? '' : `exit ${status}`);
}

export const ngc = (project: Sandbox, config = 'tsconfig.json'): string =>
  printedBy(project, '@angular/compiler-cli/bundles/src/bin/ngc.js', ['-p', config]);

export const vueTsc = (project: Sandbox, ...args: string[]): string =>
  printedBy(project, 'vue-tsc/bin/vue-tsc.js', args);

/** Plans the project, and gives the files of each check that its checker was asked for: `all`, for a full one. */
export async function checksFor({ root }: Sandbox): Promise<(string[] | 'all')[]> {
  const project = await openProject({ cwd: root, configPath: path.join(root, 'tsconfig.json'), propertyInit: true });
  const checks: (string[] | 'all')[] = [];
  const check = (request) => (checks.push(request.files ?? 'all'), project.compiler.check(request));
  try {
    expect((await throughVirtualFiles(project, { ...project.compiler, check }, solve)).remaining).toEqual([]);
    return checks;
  } finally {
    await project.compiler.close();
  }
}
