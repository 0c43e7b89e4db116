// TS2698
interface Field {
  id: string;
}
export function withKind(field: Field, kind: string) {
  if (!field) return { ...field, kind };
  return field;
}
