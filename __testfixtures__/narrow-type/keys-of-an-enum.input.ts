// TS18048
export enum Part {
  point = 'point',
  line = 'line',
  area = 'area',
}
type Marks = Partial<Record<Part, { name: string }>>;
const marks: Marks = { [Part.point]: { name: 'a' }, [Part.line]: { name: 'b' } };
export const names = [marks.point.name, marks.line.name, marks.point.name.length, marks.line.name.length];
