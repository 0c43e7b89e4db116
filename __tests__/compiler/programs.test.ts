import { expect, test } from 'vitest';
import { loadBundledApi } from '../../dist/engine/compiler/api.js';
import { Programs } from '../../dist/engine/compiler/programs.js';
import { Overlay } from '../../dist/engine/project/overlay.js';
import { readText } from '../../dist/engine/project/read.js';
import { Sandbox } from '../support/sandbox';

test('a package.json is read once where a framework resolves the imports', () => {
  const names = ['a', 'b', 'c'].map((name) => `src/${name}.ts`);
  const project = new Sandbox({ 'package.json': '{}', ...Object.fromEntries(names.map((it) => [it, 'export {};'])) });
  const api = loadBundledApi();
  const { ts } = api;
  const options = {
    module: ts.ModuleKind.Node16,
    moduleResolution: ts.ModuleResolutionKind.Node16,
    noLib: true,
    types: [],
  };
  const read = [];
  const programs = new Programs(
    api,
    { fileNames: names.map((name) => project.path(name)), options },
    project.root,
    (file) => (read.push(file), readText(file)),
    new Overlay(),
    (build) => ts.createProgram({ ...build, host: { ...build.host, resolveModuleNames: () => [] } }),
  );
  expect(programs.get(options, new Map()).getSourceFiles()).toHaveLength(names.length);
  expect(read.filter((file) => file.endsWith('package.json'))).toHaveLength(1);
});
