import { find, label } from '../lib/names';

export function show(): string {
  return label(null);
}

export const size = find(1).length;
