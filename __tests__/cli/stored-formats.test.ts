// The files in __tests__/stored are as a release wrote them. Users keep such files, so they are never updated.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, Sandbox } from '../support/sandbox';

const STORED = path.join(CHECKOUT, '__tests__/stored/0.1.0');
const storedJson = (name: string) => JSON.parse(fs.readFileSync(path.join(STORED, name), 'utf8'));

function storedProject(name: string): Sandbox {
  const project = new Sandbox({});
  fs.cpSync(path.join(STORED, name), project.root, { recursive: true });
  return project;
}

/** Each path to a value, with the type of the value. Wording and counts are free to change. */
function fieldsOf(value: unknown, at = ''): string[] {
  if (Array.isArray(value)) return [`${at}: array`, ...value.flatMap((item) => fieldsOf(item, `${at}[]`))];
  if (typeof value !== 'object' || !value) return [`${at}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${at}.${key}`));
}

test('a report still has every field that it had', () => {
  const [stored, fresh] = [storedJson('report.json'), storedProject('before').report('--dry-run')];
  expect(fresh.version).toBe(stored.version);
  expect(fieldsOf(fresh)).toEqual(expect.arrayContaining(fieldsOf(stored)));
});

test('`why` answers for every edit and finding of a stored report', () => {
  const project = storedProject('before');
  const { fixes, findings } = storedJson('report.json');
  expect([fixes.length, findings.length]).toEqual([4, 1]);
  for (const { file, line, reason, message, chain } of [...fixes, ...findings]) {
    const { stdout } = project.strictify('why', `${file}:${line}`, '--from', path.join(STORED, 'report.json'));
    for (const text of [reason ?? message, ...chain.map(({ note }: { note: string }) => note)])
      expect(stdout).toContain(text);
  }
});

test('a plan of steps as small as they were still has every field, with the same values', () => {
  const { stdout } = storedProject('before').strictify('plan', '--max-errors=1', '--reporter', 'json');
  expect(JSON.parse(stdout)).toMatchObject(storedJson('plan.json'));
});

test('a migration that a release began is understood, and is finished', () => {
  const project = storedProject('after-step');
  expect(project.read('src/app/show.ts')).toContain('// @ts-ignore strictify: TS2345');
  expect(project.report('check')).toMatchObject({ status: 0, summary: { filesChecked: 2 } });
  const plan = JSON.parse(project.strictify('plan', '--reporter', 'json').stdout);
  expect(plan).toMatchObject({ summary: { migratedFiles: 2, suppressions: 1 }, next: ['src/lib'] });

  expect(project.report('src/lib')).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/app/show.ts')).not.toContain('strictify:');
  expect(fs.existsSync(project.path('tsconfig.strictNullChecks.json'))).toBe(false);
  expect(project.tsc('--noEmit')).toBe('');
});
