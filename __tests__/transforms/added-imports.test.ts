import { expect, test } from 'vitest';
import { config, Sandbox } from '../support/sandbox';

test("an added import has the ending of the file's other imports", () => {
  const user = (store: string): string =>
    `import { first } from '${store}';\nconst items = [];\nexport const add = () => items.push(first());\n`;
  const project = new Sandbox({
    'tsconfig.json': config({ allowImportingTsExtensions: true, noEmit: true }),
    'src/item.ts': 'export interface Item {\n  id: number;\n}\n',
    'src/store.ts': "import type { Item } from './item.ts';\nexport declare function first(): Item;\n",
    'src/a.ts': user('./store.ts'),
    'src/b.ts': user('./store.js'),
    'src/c.ts': user('./store'),
  });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toContain("import type { Item } from './item.ts';");
  expect(project.read('src/b.ts')).toContain("import type { Item } from './item.js';");
  expect(project.read('src/c.ts')).toContain("import type { Item } from './item';");
  expect(project.tsc()).toBe('');
});

test('two types from one module share an import', () => {
  const source = (imports, [item, shelf]) => `import { first, home } from './store';${imports}
const items${item} = [];
const shelves${shelf} = [];
export const add = () => items.push(first()) + shelves.push(home());
`;
  const project = new Sandbox({
    'src/model.ts': 'export interface Item {\n  id: number;\n}\nexport interface Shelf {\n  row: number;\n}\n',
    'src/store.ts': `import type { Item, Shelf } from './model';
export declare function first(): Item;
export declare function home(): Shelf;
`,
    'src/a.ts': source('', ['', '']),
  });
  expect(project.strictify().status).toBe(0);
  expect(project.read('src/a.ts')).toBe(
    source("\nimport type { Item, Shelf } from './model';", [': Item[]', ': Shelf[]']),
  );
});
