// TS2345 TS2532
declare function take(text: string): void;
declare function later(): Promise<string | undefined>;
export async function run(flag: boolean, a?: string, b?: string) {
  take((flag ? a : b)!);
  take((await later())!);
  return (await later())!.length;
}
