// TS2345
type ValueAt<T, Path> = Path extends `${infer Head}.${infer Rest}`
  ? ValueAt<ValueAt<T, Head>, Rest>
  : T extends (infer Item)[]
    ? Item
    : Path extends keyof T
      ? T[Path]
      : never;
declare function useForm<Values>(): { setValue<Path extends string>(path: Path, value: ValueAt<Values, Path>): void };

interface Order {
  due: Date | null;
  address: { city: string | undefined; street: string };
  lines: { note: string | null }[];
}

export function clear(line: number) {
  const { setValue } = useForm<Order>();
  setValue('due', null);
  setValue('address.city', undefined);
  setValue(`lines.${line}.note`, null);
}
