import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { rankAssertions } from '../../dist/engine/report/ranking';
import { previewEdits } from '../../dist/engine/report/preview';
import { Sources, SourceText } from '../../dist/engine/report/sources';
import { sampleFix, sampleReport } from '../support/sample';

test('lines and columns are those of an editor, whatever the line ends', () => {
  const text = 'a\r\nb\rc\n😀\u2028 user.name';
  const site = { file: path.resolve('/project/src/a.ts'), start: text.indexOf('user'), end: text.indexOf('.name') };
  const sources = new Sources('/project', () => text);
  expect(sources.locate(site)).toEqual({ file: 'src/a.ts', line: 4, column: 5, endLine: 4, endColumn: 9 });
});

test('a quotation of a huge line is cut short, and not inside a character', () => {
  const text = `${'😀'.repeat(50_000)} user ${'😀'.repeat(50_000)}`;
  const excerpt = new Sources('/', () => text).quote({ file: '/a.ts', start: 100_001, end: 100_005 });
  expect(`${excerpt.before}[${excerpt.text}]${excerpt.after}`).toMatch(/^…😀{50,70} \[user\] 😀{50,70}…$/u);
});

test('a preview marks the edits of a fix on each line that they touch', () => {
  const source = new SourceText('a.ts', 'f(a ||\r\n  b).c;\r\n');
  const lines = previewEdits(source, [
    { start: 0, end: 12, where: 'before', text: '(' },
    { start: 4, end: 6, where: 'instead', text: '??' },
    { start: 0, end: 12, where: 'after', text: ')!' },
  ]);
  const marked = lines.map(({ line, parts }) => [
    line,
    ...parts.map(({ text, change }) => (change ? `${change} ${text}` : text)),
  ]);
  expect(marked).toEqual([
    [1, 'added (', 'f(a ', 'removed ||', 'added ??'],
    [2, '  b)', 'added )!', '.c;'],
  ]);
});

test('assertions are ranked by risk, then by likely bugs, then one for each null in turn', () => {
  const fixes = [
    sampleFix('low.ts', 2),
    sampleFix('type.ts', 2, { transform: 'widen-type', risk: 'high' }),
    sampleFix('one-null.ts', 2, { risk: 'high' }),
    sampleFix('one-null.ts', 3, { risk: 'high' }),
    sampleFix('another-null.ts', 2, { risk: 'high' }),
    sampleFix('bug.ts', 9, { risk: 'high' }),
  ];
  expect(rankAssertions(fixes, [{ ...sampleReport().findings[0], file: 'bug.ts' }])).toEqual([5, 2, 4, 3, 0]);
});

test('a report with nothing to fix is built without the compiler', () => {
  const script = `
    const solution = { fixes: [], files: new Map(), errorsBefore: [], looseErrors: [], remaining: [], errorsOutOfScope: [], warnings: [], proven: [] };
    const solved = { project: { configPath: '/tsconfig.json' }, compilerVersion: '5.9.3', solution };
    const run = { cwd: '/', dryRun: true, flagOn: true, changes: [], warnings: [] };
    require('./dist/cli/reporters');
    const { assembleReport, describeProject } = require('./dist/engine/report');
    describeProject(run, solved)
      .then((part) => assembleReport(run, [part], () => undefined))
      .then(() => console.log(Object.keys(require.cache).join()));`;
  const loaded = execFileSync(process.execPath, ['-e', script], {
    cwd: path.resolve(import.meta.dirname, '../..'),
    encoding: 'utf8',
  });
  expect(loaded).toContain('tallies.js');
  expect(loaded).not.toContain('ts-morph');
});
