// TS2322
interface Person {
  name: string;
  boss?: Person;
  age?: number;
}
const isThere = (value: unknown) => value != null;

export function firstBosses(people: Person[]): Person[] {
  return (people
    .map((person) => person.boss)
    .filter(Boolean) as Person[])
    .sort((a, b) => a.name.localeCompare(b.name))
    .slice(0, 3);
}
export function withBosses(people: Person[]): Person[] {
  return people.concat(people.map((person) => person.boss).filter((boss) => boss) as Person[]);
}
export function ages(people: Person[]): Set<number> {
  return new Set(people.map((person) => person.age).filter(isThere) as number[]);
}
export function labels(person: Person): { all: string[] } {
  const all = [person.name, person.age && 'aged', person.boss?.name].filter(Boolean) as string[];
  return { all };
}
export async function bossNames(people: Person[]): Promise<string[]> {
  return people.map((person) => person.boss?.name).filter((name) => !!name) as string[];
}
export function usedOnce(people: Person[]): string[] {
  const bosses = people.map((person) => person.boss).filter(Boolean);
  return bosses.map((boss) => boss!.name);
}
// These let nulls through.
export function kept(people: Person[]): (Person | undefined)[] {
  const bosses = people.map((person) => person.boss).filter((boss) => !boss || boss.name !== '');
  return bosses;
}
export function joined(people: Person[]): (Person | undefined)[] {
  const bosses = people.map((person) => person.boss);
  return bosses.filter(Boolean).concat(bosses);
}
