// Prints the table in docs/observe.md: what evidence from a project's own tests does for its migration.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { measureSuccess } from './measure.mjs';
import { CLI, openProject, selectProjects } from './projects.mjs';
import { score } from './score.mjs';
import { nodesOf } from './slots.mjs';
import { head, row } from './table.mjs';

const project = openProject(selectProjects(['query-core-tests'])[0]);
const { root, ts } = project;
const at = (name) => path.join(root, name);

const tests = Object.keys(project.loose)
  .filter((name) => /\.test\.tsx?$/.test(name))
  .sort();
const [first, second] = [0, 1].map((half) => tests.filter((_, index) => index % 2 === half));
const jest = (files) => ['node_modules/jest/bin/jest.js', '--runInBand', '--runTestsByPath', ...files];
const setUp = {
  testEnvironment: 'jsdom',
  clearMocks: true,
  preset: 'ts-jest',
  globals: { 'ts-jest': { isolatedModules: true } },
  moduleNameMapper: { '^@tanstack/query-core$': '<rootDir>/src' },
  setupFiles: ['./saw.js'],
};
fs.writeFileSync(at('jest.config.json'), JSON.stringify(setUp));
fs.writeFileSync(
  at('saw.js'),
  `globalThis.saw = (place, value) => (value == null && require('fs').appendFileSync(${JSON.stringify(at('nulls.log'))}, place + '\\n'), value);`,
);

/** The text with a call of `saw` around each `!` that can have one, but for those on a literal. */
function watched(name, text) {
  const canWrap = (node) =>
    ts.isNonNullExpression(node) &&
    !ts.isOptionalChain(node) &&
    !ts.isAssignmentTarget(node) &&
    !/^(null|undefined)!$/.test(node.getText()) &&
    !(ts.isCallExpression(node.parent) && node.parent.expression === node);
  const insertions = nodesOf(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true))
    .filter(canWrap)
    .flatMap((node) => [
      [node.getStart(), `saw('${name}:${node.end}', `],
      [node.end, ')'],
    ]);
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((rest, [index, added]) => rest.slice(0, index) + added + rest.slice(index), text);
}

/** How many assertions of the migrated sources let a null through while these tests run. */
function falseAssertions(migrated, files) {
  const entries = Object.entries(migrated).map(([name, text]) => [
    name,
    name.includes('/tests/') ? text : watched(name, text),
  ]);
  project.reset(Object.fromEntries(entries));
  fs.writeFileSync(at('nulls.log'), '');
  const { status, stderr } = spawnSync('node', jest(files), { cwd: root, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return new Set(fs.readFileSync(at('nulls.log'), 'utf8').split('\n').filter(Boolean));
}

project.reset();
// The first run of each fills Jest's cache.
const [, plain] = [0, 1].map(() => measureSuccess(root, ...jest(tests)));
function observe(files, output) {
  fs.rmSync(at(output), { force: true });
  return measureSuccess(root, CLI, 'observe', '--output', output, '--', 'node', ...jest(files));
}
observe(first, 'half.json');
const observed = observe(tests, 'all.json');

head('Evidence', 'False `!`, first half', 'Second half', 'Hatches', 'Suppressed', 'Precision', 'Recall');
for (const [title, ...flags] of [
  ['None'],
  ['The first half', '--evidence', 'half.json'],
  ['All tests', '--evidence', 'all.json'],
]) {
  project.reset();
  measureSuccess(root, CLI, './src', ...flags);
  const migrated = project.read();
  const { hatches, suppressions, precision, recall } = score(project, migrated);
  const counts = [first, second].map((files) => falseAssertions(migrated, files).size);
  row(title, ...counts, hatches, suppressions, precision.toFixed(2), recall.toFixed(2));
}
console.log(`\n\`observe\` takes ${(observed.time / plain.time).toFixed(1)} times as long as the tests alone.`);
