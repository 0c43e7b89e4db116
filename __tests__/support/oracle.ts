import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { vi } from 'vitest';
import { migrate } from '../../dist/engine/index.js';
import { withWarmThreads } from './warm';

const BASE = {
  strict: false,
  target: 'es2022',
  module: 'commonjs',
  lib: ['es2022'],
  types: [],
  jsx: 'react',
  jsxFactory: 'h',
  skipLibCheck: true,
};
const libs = new Map();

/** Compiles files with the flag on or off, using nothing of the product. */
export function compile(files, settings = {}, strict = true) {
  const flags = { strictNullChecks: strict, strictPropertyInitialization: strict, removeComments: true };
  const { options } = ts.convertCompilerOptionsFromJson({ ...BASE, ...settings, ...flags }, '/');
  const host = ts.createCompilerHost(options);
  const { getSourceFile, fileExists } = host;
  host.directoryExists = undefined;
  host.fileExists = (name) => name.slice(1) in files || fileExists(name);
  host.getSourceFile = (name, version) => {
    if (name.slice(1) in files) return ts.createSourceFile(name, files[name.slice(1)], version);
    if (!libs.has(name)) libs.set(name, getSourceFile(name, version));
    return libs.get(name);
  };
  const program = ts.createProgram(
    Object.keys(files).map((name) => `/${name}`),
    options,
    host,
  );
  const source = (name) => program.getSourceFile(`/${name}`);
  return {
    program,
    source,
    errors: (name) =>
      [...program.getSyntacticDiagnostics(source(name)), ...program.getSemanticDiagnostics(source(name))].map(
        ({ code, messageText }) => `TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      ),
    emitted(name) {
      let shape;
      program.emit(
        source(name),
        (file, text) => (shape = shapeOf(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))),
      );
      return shape;
    },
  };
}

/** A syntax tree as text, blind to layout, brackets and `{ x }` against `{ x: x }`. */
function shapeOf(node) {
  if (ts.isParenthesizedExpression(node)) return shapeOf(node.expression);
  if (ts.isShorthandPropertyAssignment(node))
    return `${ts.SyntaxKind.PropertyAssignment}[${shapeOf(node.name)} ${shapeOf(node.name)}]`;
  const children = [];
  node.forEachChild((child) => void children.push(shapeOf(child)));
  const own = ts.isSourceFile(node)
    ? ''
    : `${node.text ?? ''}${node.operator ?? ''}${ts.isOptionalChain(node) ? '?' : ''}`;
  return `${node.kind}${own}[${children.join(' ')}]`;
}

export function isInsertionOnly(before, after) {
  let at = 0;
  for (const character of before) if (!(at = after.indexOf(character, at) + 1)) return false;
  return true;
}

/** Beside the ES2022 and CommonJS of the other tests. */
export const OUTPUTS = [
  { target: 'es5', module: 'amd', moduleResolution: 'node10', downlevelIteration: true, ignoreDeprecations: '6.0' },
  { target: 'es2015', module: 'commonjs' },
  { target: 'es2019', module: 'es2015' },
  { target: 'esnext', module: 'esnext' },
];

/** The errors that a migration under these settings adds or leaves, and the files whose JavaScript it changes. */
export async function faultsUnder(settings, files) {
  const { migrated, report } = await migrateFiles(files, settings, {}, false);
  const [loose, before, after] = [
    compile(files, settings, false),
    compile(files, settings),
    compile(migrated, settings),
  ];
  if (report.fixes.length === 0) return ['nothing was edited'];
  return Object.keys(files).flatMap((name) => {
    const errors = after.errors(name).filter((error) => !loose.errors(name).includes(error));
    const isSame = after.emitted(name) === before.emitted(name);
    return [...errors, ...(isSame ? [] : ['other JavaScript'])].map((fault) => `${name}: ${fault}`);
  });
}

/** Migrates the files as one project, and then once more. */
export async function migrateFiles(files, settings = {}, options = {}, twice = true) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'strictify-engine-'));
  const read = () =>
    Object.fromEntries(Object.keys(files).map((name) => [name, fs.readFileSync(path.join(cwd, name), 'utf8')]));
  try {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
      fs.writeFileSync(path.join(cwd, name), text);
    }
    fs.writeFileSync(path.join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions: { ...BASE, ...settings } }));
    // An error that the engine fails to analyse must fail the test, not become a suppression.
    vi.stubEnv('STRICTIFY_DEBUG', '1');
    const once = () => withWarmThreads(() => migrate({ cwd, ...options }));
    const report = await once();
    const migrated = read();
    if (twice) await once();
    return { report, migrated, again: read() };
  } finally {
    vi.unstubAllEnvs();
    fs.rmSync(cwd, { recursive: true });
  }
}
