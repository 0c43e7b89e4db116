// The floors, from the top. A file may import from its own folder and from the floors below. See docs/architecture.md.
const FLOORS = [
  ['editor/'],
  ['cli/', 'engine/index\\.ts', 'engine/standalone/'],
  ['engine/commands/'],
  ['engine/behaviour/', 'engine/toolchain/', 'engine/observe/', 'engine/polish/'],
  ['engine/solve/'],
  ['engine/decide/'],
  ['engine/trace/'],
  ['engine/diagnose/', 'engine/report/'],
  ['engine/draft/', 'engine/monorepo/'],
  ['engine/record/', 'engine/settings/'],
  ['engine/compiler/'],
  ['engine/frameworks/'],
  ['engine/project/'],
  ['engine/model/'],
  ['transforms/'],
  ['engine/language/'],
  ['engine/base/', 'gate/'],
];

const anyOf = (folders) => `^(${folders.join('|')})`;
const SOURCE = '^(cli|editor|engine|gate|transforms)/';
/** jscodeshift's runner starts at a transform, which then has to load the engine. */
const WAY_UP = '^transforms/support/standalone\\.ts$';

const floors = FLOORS.flatMap((folders, level) =>
  folders.map((folder) => ({
    name: 'imports-point-down',
    severity: 'error',
    from: { path: `^${folder}`, pathNot: WAY_UP },
    to: { path: SOURCE, pathNot: anyOf([folder, ...FLOORS.slice(level + 1).flat()]) },
  })),
);

module.exports = {
  forbidden: [
    ...floors,
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true, viaOnly: { pathNot: WAY_UP } } },
    { name: 'on-no-floor', severity: 'error', from: { path: SOURCE, pathNot: anyOf(FLOORS.flat()) }, to: {} },
  ],
  options: { includeOnly: SOURCE, tsPreCompilationDeps: true },
};
