import { expect, test } from 'vitest';
import { config, Sandbox } from '../support/sandbox';

const LIBRARY = `type MaybePromise<T> = T | Promise<T>;
type IfUnknown<T, Yes, No> = unknown extends T ? Yes : No;
type Outcome<Result, Meta> = MaybePromise<IfUnknown<Meta, Result, { result: Result; meta: Meta }> | Error>;
type Present<T> = T extends null | undefined ? never : T;
export declare function task<Result, Input = void, Meta = unknown>(run: (input: Input) => Outcome<Result, Meta>): Result;
export declare function demand<Result>(value: Present<Result> | Error): Result;
`;

test('a null that a library takes through its own aliases reaches the type that was given for it', () => {
  const source = (result, asserted) => `import { demand, task } from 'tasks';
export const given = task<string${result}, string>(async (id) => (id ? id : null));
export const inferred = task(async (): Promise<string${result}> => null);
export const filtered = demand<string>(null${asserted});
`;
  const project = new Sandbox({
    'tsconfig.json': config(),
    'node_modules/tasks/index.d.ts': LIBRARY,
    'src/main.ts': source('', ''),
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/main.ts')).toBe(source(' | null', '!'));
});

test('a null goes into an option whose type the library infers from it', () => {
  const source = (cursor, asserted) => `import { pages } from 'pages';
declare function load(cursor: string): string[];
export const all = pages({ first: null as string${cursor}, load: (cursor) => load(cursor${asserted}) });
`;
  const project = new Sandbox({
    'tsconfig.json': config(),
    'node_modules/pages/index.d.ts': `interface Options<Cursor> { first: Cursor; load: (cursor: Cursor) => string[] }
export declare function pages<Cursor>(options: Options<Cursor>): string[];
`,
    'src/main.ts': source('', ''),
  });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/main.ts')).toBe(source(' | null', '!'));
});
