/** Its nulls come through JSON and a dictionary, where no compiler sees them. */
export const SHOP = `export interface Customer {
  name: string;
  nickname: string;
}

type Shape = { kind: 'round'; radius: number } | { kind: 'square'; side: number };

export class Shop {
  private prices: Record<string, number> = { tea: 3 };
  private hook = function (this: Shop) { return this.prices.tea; };

  priceOf(item: string): number {
    return this.prices[item];
  }

  viaHook() {
    return this.hook();
  }
}

export const parse = (json: string): Customer => JSON.parse(json);
export const greet = (customer: Customer) => 'Hello ' + customer.name + String(customer.nickname);
export const sizeOf = (it: { shape: Shape }) => (it.shape.kind === 'round' ? it.shape.radius : it.shape.side);

export function shout(text: string): string {
  return text.toUpperCase();
}

export function neverCalled(words: Map<string, string>): number {
  return words.get('a').length;
}

export function lengthOf(words: Map<string, string>): number {
  return words.get('a').length;
}
`;

/** Statements that throw unless the shop works. */
export const CHECKS = `
const same = (a: unknown, b: unknown) => { if (a !== b) throw new Error(a + ' is not ' + b); };
same(new Shop().priceOf('tea'), 3);
same(new Shop().priceOf('cake'), undefined);
same(new Shop().viaHook(), 3);
same(sizeOf({ shape: { kind: 'round', radius: 2 } }), 2);
for (let i = 0; i < 14; i++) same(greet(parse('{"name":"Ann","nickname":null}')), 'Hello Annnull');
for (let i = 0; i < 3200; i++) same(lengthOf(new Map([['a', 'xy']])), 2);
let refused = false;
try { shout(JSON.parse('null')); } catch { refused = true; }
same(refused, true);
`;

export const importShop = (from: string): string =>
  `import { greet, lengthOf, parse, Shop, shout, sizeOf } from '${from}';\n`;
