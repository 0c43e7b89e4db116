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
