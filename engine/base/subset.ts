/** As many of the items as pass the test together. Halving keeps the number of tests near that of the failures. */
export async function largestPassing<T>(items: T[], passes: (subset: T[]) => Promise<boolean>): Promise<T[]> {
  let accepted: T[] = [];
  async function admit(group: T[], isKnownToFail: boolean): Promise<boolean> {
    if (!isKnownToFail && (await passes([...accepted, ...group]))) {
      accepted = [...accepted, ...group];
      return true;
    }
    if (group.length > 1) {
      const half = group.length >>> 1;
      await admit(group.slice(half), await admit(group.slice(0, half), false));
    }
    return false;
  }
  if (items.length > 0) await admit(items, false);
  return accepted;
}

export function without<T>(items: T[], unwanted: T[]): T[] {
  const dropped = new Set(unwanted);
  return items.filter((item) => !dropped.has(item));
}
