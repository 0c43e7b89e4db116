import { expect, test } from 'vitest';
import { migrate, StrictifyError } from '../../dist/engine/index.js';
import { CHECKOUT, LOOSE, MIGRATED, run, Sandbox } from '../support/sandbox';

test('migrate resolves to the JSON report, prints nothing and lets the process end by itself', () => {
  const project = new Sandbox({ 'src/a.ts': LOOSE });
  const script = `
    import { migrate } from 'strictify-codemod';
    console.log(JSON.stringify(await migrate({ cwd: process.argv[1], paths: ['src'], dryRun: true })));`;
  const { status, stdout, stderr } = run(
    process.execPath,
    ['--input-type=module', '-e', script, project.root],
    CHECKOUT,
  );
  expect(stderr).toBe('');
  expect({ ...JSON.parse(stdout), status }).toEqual(project.report('src', '--dry-run'));
});

test('migrate writes, and two calls at once do not meet', async () => {
  const projects = [new Sandbox({ 'src/a.ts': LOOSE }), new Sandbox({ 'src/a.ts': `\n${LOOSE}` })];
  await Promise.all(projects.map(({ root }) => migrate({ cwd: root })));
  expect(projects.map((project) => project.read('src/a.ts'))).toEqual([MIGRATED, `\n${MIGRATED}`]);
});

test.each([
  [{ paths: ['missing'] }, 'missing does not exist'],
  [{ dryrun: true }, 'Did you mean "dryRun"?'],
  [{ paths: 'src' }, 'must be an array of strings'],
])('migrate rejects %j', async (options, message) => {
  const project = new Sandbox({ 'src/a.ts': LOOSE });
  const error = await migrate({ cwd: project.root, ...(options as object) }).catch((caught) => caught);
  expect(error).toBeInstanceOf(StrictifyError);
  expect(error.message).toContain(message);
  expect(project.read('src/a.ts')).toBe(LOOSE);
});

test('migrate stops on its signal', async () => {
  const project = new Sandbox({ 'src/a.ts': LOOSE });
  const controller = new AbortController();
  const running = migrate({ cwd: project.root, signal: controller.signal });
  controller.abort();
  await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  expect(project.read('src/a.ts')).toBe(LOOSE);
});
