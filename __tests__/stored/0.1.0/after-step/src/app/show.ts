import { find, label } from '../lib/names';

export function show(): string {
  // @ts-ignore strictify: TS2345
  return label(null);
}

export const size = find(1).length;
