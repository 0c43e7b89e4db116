// TS7053 {"noImplicitAny":true}
export function lookUp(ready: boolean, table: Record<string, number>, key: string) {
  const source = ready && table;
  return source[key];
}
