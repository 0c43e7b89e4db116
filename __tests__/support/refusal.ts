import { expect } from 'vitest';
import type { Outcome, Sandbox } from './sandbox';

/** The run exits 2 with one message that matches, no stack trace, and not a byte changed. */
export function expectRefusal(project: Sandbox, attempt: () => Outcome, message: RegExp): void {
  const before = project.snapshot();
  const { status, stdout, stderr } = attempt();
  expect(stderr).toMatch(message);
  expect(stderr.match(/^strictify: /gm)).toHaveLength(1);
  expect(stderr).not.toMatch(/^\s+at |This is a bug/m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(project.snapshot()).toEqual(before);
}
