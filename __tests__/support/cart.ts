/** Two decisions: `owner` becomes nullable at the cost of three assertions, and `coupon` keeps its type. */
export const CART = `export class Cart {
  owner: string = '';
  coupon: string;
  count = 0;
  first() { return this.owner.charAt(0); }
  size() { return this.owner.length; }
  loud() { return this.owner.toUpperCase(); }
  leave() { this.owner = null; }
  discount() { return this.coupon.length; }
  add(item: string) { return item.length; }
}
`;
