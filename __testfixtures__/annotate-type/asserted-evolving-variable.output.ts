// TS2538 {"noImplicitAny":true}
export function largest(counts: number[]) {
  let best: number | null = null;
  for (let i = 0; i < counts.length; i++) if (counts[i] > 0) best = i;
  return counts[best!];
}
