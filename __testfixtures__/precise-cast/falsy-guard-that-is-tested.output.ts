// TS2339
declare function find(id: string): { name: string } | null;

export function nameOf(id?: string) {
  const user = (id && find(id)) as { name: string } | null | undefined;
  return user?.name;
}
