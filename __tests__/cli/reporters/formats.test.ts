import { createRequire } from 'node:module';
import path from 'node:path';
import Ajv from 'ajv';
import { marked } from 'marked';
import type { Log } from 'sarif';
import { describe, expect, test } from 'vitest';
import { colorsFor, NO_COLORS } from '../../../dist/cli/reporters/colors';
import { renderJson } from '../../../dist/cli/reporters/json';
import { renderMarkdown } from '../../../dist/cli/reporters/markdown';
import { renderSarif } from '../../../dist/cli/reporters/sarif';
import { renderText } from '../../../dist/cli/reporters/text';
import { folderWith } from '../../support/folder';
import { HOSTILE_FOLDER, sampleReport } from '../../support/sample';

const CONTROL_CHARACTER = /(?![\n\t])\p{Cc}/u;

describe('text', () => {
  test('leads with the totals, then the likely bugs', () => {
    const text = renderText(sampleReport(), NO_COLORS);
    expect(text).toMatch(
      /^10 strict null errors before, 1 after: 3 edits, 3 files to change\.\n[^]*?\n\nLikely bugs \(1\)/,
    );
    expect(text).toContain('4 → 0  src/cart\n');
    expect(text).toContain('2 errors with the flag off too');
    expect(text).toContain('Assertions to review (1 high risk, 0 medium, 1 low)');
  });

  test('spells out terminal escapes in source text and file names', () => {
    const text = renderText(sampleReport(), NO_COLORS);
    expect(text).not.toMatch(CONTROL_CHARACTER);
    expect(text).toContain('c\\u001b[2J');
  });

  test('stays short after a large run', () => {
    const report = { ...sampleReport(500), dryRun: false, remaining: [] };
    expect(renderText(report, NO_COLORS).split('\n').length).toBeLessThan(40);
  });

  test('lists every error as the compiler would when there are no edits', () => {
    const text = renderText({ ...sampleReport(50), fixes: [], assertions: [] }, NO_COLORS);
    expect(text.match(/^src\/.*\(5,3\): error TS2322: Type/gm)).toHaveLength(51);
  });

  test.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { NO_COLOR: '' }, true],
    [true, { TERM: 'dumb' }, false],
    [false, { FORCE_COLOR: '1' }, true],
    [true, { FORCE_COLOR: '0' }, false],
  ])('on a terminal: %s, with %j, has colour: %s', (isTTY, env, expected) => {
    expect(renderText(sampleReport(), colorsFor({ isTTY }, env)).includes('\u001b')).toBe(expected);
  });
});

test('JSON gives the report back, and is safe to print', () => {
  const json = renderJson(sampleReport());
  expect(JSON.parse(json)).toEqual(sampleReport());
  expect(json).not.toMatch(CONTROL_CHARACTER);
});

describe('SARIF', () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const ajv = new Ajv({ schemaId: 'auto', format: 'full', validateSchema: false });
  const runOf = (extra: number, cwd = folderWith({})) => {
    const log: Log = JSON.parse(renderSarif(sampleReport(extra), cwd));
    return { log, run: log.runs[0], results: log.runs[0].results ?? [] };
  };

  test('is valid by the 2.1.0 schema', () => {
    const validate = ajv.compile(schema);
    const { log, results } = runOf(2);
    validate(log);
    expect(validate.errors).toBeNull();
    // The schema does bite.
    Object.assign(results[0], { level: 'fatal' });
    expect(validate(log)).toBe(false);
  });

  test('has errors, then findings, then edits by doubt, with chains as code flows', () => {
    const { run, results } = runOf(0);
    expect(results.map(({ ruleId, level }) => `${level} ${ruleId}`)).toEqual([
      'error TS2322',
      'warning null-reaches-use',
      'warning non-null-assertion',
      'note non-null-assertion',
      'note widen-type',
    ]);
    expect(run.tool.driver.rules?.map(({ id }) => id)).toEqual([...new Set(results.map(({ ruleId }) => ruleId))]);
    const steps = results[1].codeFlows?.[0].threadFlows[0].locations ?? [];
    expect(steps.map(({ location }) => location?.physicalLocation?.region?.startLine)).toEqual([1, 9]);
    expect(results[1].message.text).toContain('\\[b\\](c) {{0}}');
  });

  test('names files by URI from the top of the repository', () => {
    const root = folderWith({ '.git/HEAD': '', 'app/tsconfig.json': '' });
    const uri =
      runOf(0, path.join(root, 'app')).results[0].locations?.[0].physicalLocation?.artifactLocation?.uri ?? '';
    expect(uri).toMatch(/^[\w%./-]+$/);
    expect(decodeURIComponent(uri)).toBe(`app/${HOSTILE_FOLDER}/x.ts`);
  });

  test('keeps the 5,000 most serious results, and says how many it left out', () => {
    const { run, results } = runOf(2000);
    expect(results).toHaveLength(5000);
    expect(results.filter(({ ruleId }) => ruleId === 'null-reaches-use')).toHaveLength(2001);
    expect(run.invocations?.[0].toolExecutionNotifications?.at(-1)?.message.text).toMatch(/^1,005 results left out/);
  });
});

describe('Markdown', () => {
  test('renders source text and file names as text', () => {
    const markdown = renderMarkdown(sampleReport());
    const html = marked.parse(markdown, { async: false });
    const tags = new Set([...html.matchAll(/<([^\s/>]+)/g)].map(([, tag]) => tag));
    expect([...tags].sort().join(' ')).toBe('code h2 h3 li ol p pre strong table tbody td th thead tr ul');
    expect(markdown).not.toMatch(CONTROL_CHARACTER);
    expect(html).toContain('<code>@someone</code>');
    expect(html).toContain('+ user!.greet(&#39;&lt;/script&gt;&lt;img src=x&gt;&lt;!-- ``` | \\| *a*');
    expect(html).toMatch(/<td><code>src[^<]*<\/code><\/td>\s*<td align="right">4<\/td>\s*<td align="right">1</);
  });

  test('fits a pull request however large the report, and keeps every section', () => {
    const report = sampleReport(3000);
    for (const finding of report.findings) {
      finding.chain = Array(500).fill({ ...finding.chain[0], note: '日本語'.repeat(5000) });
    }
    const markdown = renderMarkdown(report);
    expect(Buffer.byteLength(markdown)).toBeLessThan(65_536);
    expect(markdown.match(/^### /gm)).toHaveLength(8);
    expect(markdown).toContain('### Likely bugs (3,001)\n\n- ');
    expect(markdown).toMatch(/… and 2,99\d more/);
  });
});
