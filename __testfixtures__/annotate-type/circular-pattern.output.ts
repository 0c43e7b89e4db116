// TS2322 {"noImplicitAny":true}
interface Step {
  name: string;
  parent?: Step;
}
export function trail(last: Step): string[] {
  const names: string[] = [];
  let step: Step | undefined = last;
  while (step) {
    const { name, parent }: Step = step;
    names.unshift(name);
    step = parent;
  }
  return names;
}
