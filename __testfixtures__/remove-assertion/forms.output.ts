declare function load(): Promise<string>;
declare function find(): string | undefined;
declare function log(text?: string): void;

export async function needless(name: string, list: string[], maybe?: string) {
  const first = list[0];
  const loaded = await load();
  const size = (await load()).length;
  log(maybe);
  if (maybe) return maybe.length + name.length + size;
  return first + loaded;
}

export function needed<T>(value: T, flag: boolean) {
  let late: string;
  if (flag) late = 'set';
  const found: string | undefined = find()!;
  return [find()!.length, late!.length, value!, found.length];
}

export class Panel {
  title: string;
  note: string | undefined;
  body!: string;
  width!: number;

  constructor(wide: boolean) {
    this.title = 'Panel';
    if (wide) this.width = 2;
  }
}
