// TS2769
interface Row {
  label: string;
  id: number;
}

export function rowsOf(people: { name?: string; id: number }[]): Row[] {
  return people.reduce((rows, person) => rows.concat({ label: person.name, id: person.id }), []);
}
