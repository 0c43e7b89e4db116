import { expect, test } from 'vitest';
import { LOOSE, Sandbox } from '../support/sandbox';

test('after a migration, `why` points to a command that answers', () => {
  const project = new Sandbox({ 'src/a.ts': LOOSE });
  project.strictify('--output', 'report.json');
  const command = /^ {2}strictify (.*)$/m.exec(project.strictify('why', 'src/a.ts:1').stdout)![1];
  expect(command).toBe('why src/a.ts:1 --from report.json');
  expect(project.strictify(...command.split(' ')).stdout).toContain('widen-type for TS2322');
});
