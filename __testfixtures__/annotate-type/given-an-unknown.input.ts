// TS2345 {"noImplicitAny":true}
declare function say(...values: string[] | string[][]): string;
function labelOf(levels: { key: string; value: unknown }[], role: string) {
  let result = null;
  levels.forEach((level) => {
    if (level.key === role) result = level.value;
  });
  return result;
}
export const greeting = say('Hello', labelOf([], 'admin'));
