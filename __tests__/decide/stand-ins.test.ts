import { expect, test } from 'vitest';
import { config, Sandbox } from '../support/sandbox';

const SHOP = `export class Shop {
  private readonly clock: Date;
  constructor(private readonly stock: string[], clock: Date, private readonly log: string[], readonly name: string) {
    this.clock = clock;
  }
  sell(): number {
    this.log?.push('sold');
    return this.stock.length + this.clock.getTime();
  }
}
`;
const CALLER = "import { Shop } from './shop';\nexport const shop = new Shop(null, undefined, null, null);\n";

function migrated(caller) {
  const project = new Sandbox({ 'tsconfig.json': config(), 'src/shop.ts': SHOP, [caller]: CALLER });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  return [project.read('src/shop.ts'), project.read(caller)];
}

test('a null that a test gives for what the class uses with no test is asserted there', () => {
  expect(migrated('src/shop.spec.ts')).toEqual([
    SHOP.replace(/log: string\[]|name: string/g, '$& | null'),
    CALLER.replace('null, undefined', 'null!, undefined!'),
  ]);
});

test('the same null from other code is admitted', () => {
  const [shop, caller] = migrated('src/main.ts');
  expect(shop).toContain('stock: string[] | null, clock: Date | undefined');
  expect(caller).toBe(CALLER);
});

test("a test's mock widens a member of the code's literal only if that can be null already", () => {
  const hook = (cast) =>
    `declare const failure: Error | undefined;\nexport const useShop = () => ({ stock: [1].concat(2), error: failure${cast} });\n`;
  const mock = (asserted) =>
    `import { useShop } from './shop';\nexport const mock: ReturnType<typeof useShop> = { stock: null${asserted}, error: null };\n`;
  const project = new Sandbox({ 'tsconfig.json': config(), 'src/shop.ts': hook(''), 'src/shop.test.ts': mock('') });
  expect(project.report()).toMatchObject({ status: 0, summary: { flagOn: true } });
  expect(project.read('src/shop.ts')).toBe(hook(' as Error | null | undefined'));
  expect(project.read('src/shop.test.ts')).toBe(mock('!'));
});
