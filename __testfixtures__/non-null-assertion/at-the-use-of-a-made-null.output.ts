// TS2345
declare function merge(schema: object, language: string): object;
declare function memo<T>(make: () => T): T;
export function preview(schema: object, translates: boolean, chosen: string) {
  const language = memo(() => (translates ? chosen : null));
  return () => (translates ? merge(schema, language!) : schema);
}
