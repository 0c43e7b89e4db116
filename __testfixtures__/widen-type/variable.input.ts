// TS2322
export function longest(words: string[]): number {
  let best: string = null;
  for (const word of words) if (!best || word.length > best.length) best = word;
  return best ? best.length : 0;
}
