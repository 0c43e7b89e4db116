// TS2345
declare function show(text: string): void;
export function label(isOn: boolean, names: Map<string, string>) {
  show((isOn && names.get('on')) as string);
}
