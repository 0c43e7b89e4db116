// TS2345 {"noImplicitAny":true}
declare function say(text: string): string;
export function greet(levels: { key: string; value: unknown }[], role: string) {
  let label = null;
  levels.forEach((level) => {
    if (level.key === role) label = level.value;
  });
  return say(label);
}
