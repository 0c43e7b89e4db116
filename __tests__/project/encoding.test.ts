import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { decode, encodeLike } from '../../dist/engine/project/encoding.js';

test('any bytes, under any byte-order mark, come back as they were', () => {
  for (let seed = 0; seed < 2000; seed++) {
    const noise = createHash('sha256')
      .update(String(seed))
      .digest()
      .subarray(seed % 32);
    for (const mark of [[], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]]) {
      const bytes = Buffer.concat([Buffer.from(mark), noise]);
      expect(encodeLike(bytes, decode(bytes)).toString('hex')).toBe(bytes.toString('hex'));
    }
  }
});

test('a stray byte takes one position, and the UTF-8 around it is read as such', () => {
  // The second half of this emoji is in the range that stray bytes use.
  const text = decode(Buffer.concat([Buffer.from('é💩'), Buffer.of(0xe9), Buffer.from('!')]));
  expect([text.slice(0, 3), text.slice(4)]).toEqual(['é💩', '!']);
  expect(encodeLike(Buffer.alloc(0), text).toString('hex')).toBe('c3a9f09f92a9e921');
});
