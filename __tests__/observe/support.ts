import path from 'node:path';
import { CHECKOUT, CLI, config, run, Sandbox, type Files, type Outcome } from '../support/sandbox';

export const EVIDENCE = 'strictify.evidence.json';

/** Lets Node run TypeScript files, far faster than `tsc` would. */
const LOADER = `const { transformSync } = require(${JSON.stringify(path.join(CHECKOUT, 'node_modules/esbuild'))});
require.extensions['.ts'] = (module, file) => {
  const options = { loader: 'ts', format: 'cjs', sourcemap: 'inline', sourcefile: file };
  module._compile(transformSync(require('fs').readFileSync(file, 'utf8'), options).code, file);
};
`;

/** A project whose tests are `src/main.ts`. */
export const runnable = (files: Files): Sandbox =>
  new Sandbox({ 'tsconfig.json': config({ lib: ['es2020'] }), 'loader.cjs': LOADER, ...files });

export function observe(project: Sandbox, ...options: string[]): Outcome {
  const command = ['node', '--enable-source-maps', '-r', './loader.cjs', 'src/main.ts'];
  return run(process.execPath, [CLI, 'observe', ...options, '--', ...command], project.root, {
    TMPDIR: project.path('..'),
  });
}
