import { expect, test } from 'vitest';
import { EditedText } from '../../dist/engine/model/edits.js';

test('edits nest by their ranges, and positions map both ways', () => {
  const edited = new EditedText('f(a.b)', [
    { start: 2, end: 5, where: 'after', text: ' as T)', layer: 2 },
    { start: 2, end: 5, where: 'before', text: '(', layer: 2 },
    { start: 2, end: 5, where: 'after', text: '!', layer: 1 },
    { start: 2, end: 3, where: 'after', text: '!' },
  ]);
  expect(edited.text).toBe('f((a!.b! as T))');
  expect(edited.toEdited(4)).toBe(6);
  expect([6, 10, 14].map((position) => edited.toOriginal(position))).toEqual([4, 5, 5]);
});
