import { expect, test } from 'vitest';
import { Network } from '../../dist/engine/decide/min-cut.js';

test('the minimum cut is the cheapest, and of equals the one nearest the source', () => {
  const network = new Network();
  const [a, b, c, d] = [1, 2, 3, 4].map(() => network.addNode());
  for (const [from, to, capacity] of [
    [network.source, a, 9],
    [a, b, 2],
    [b, c, 2],
    [c, network.sink, 5],
    [a, d, 4],
    [d, network.sink, 1],
  ]) {
    network.addArc(from, to, capacity);
  }
  const side = network.minimumCut();
  expect([a, b, c, d].map((node) => side[node])).toEqual([true, false, false, true]);
});

test('the minimum cut costs what the cheapest of all cuts does', () => {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let trial = 0; trial < 200; trial++) {
    const network = new Network();
    const inner = Array.from({ length: 6 }, () => network.addNode());
    const arcs = Array.from({ length: 20 }, () => [below(8), below(8), below(10)]);
    for (const arc of arcs) network.addArc(...arc);
    const cost = (isSourceSide) =>
      arcs.reduce((sum, [from, to, capacity]) => sum + (isSourceSide(from) && !isSourceSide(to) ? capacity : 0), 0);
    const costs = Array.from({ length: 2 ** inner.length }, (_, bits) =>
      cost((node) => node === network.source || (inner.includes(node) && (bits >> inner.indexOf(node)) & 1)),
    );
    const side = network.minimumCut();
    expect([side[network.source], side[network.sink]]).toEqual([true, false]);
    expect(cost((node) => side[node])).toBe(Math.min(...costs));
  }
});
