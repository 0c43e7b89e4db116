// TS2322
const cache = new Map<string, number[]>();
export function bucket(key: string): number[] {
  if (!cache.has(key)) cache.set(key, []);
  return cache.get(key)!;
}
export function top(stack: number[]): number {
  return stack.length > 0 ? stack.pop()! : 0;
}
export function emails(people: { email?: string }[]): string[] {
  return people.filter((person) => person.email).map((person) => person.email!);
}
