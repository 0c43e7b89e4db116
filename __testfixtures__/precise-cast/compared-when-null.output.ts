// TS2367
export function same(a: { id: number }, b: { id: number } | null | undefined) {
  return b ? a.id === b.id : a === (b as { id: number } | null | undefined);
}
