// TS2345
interface Theme {
  color: string | null;
}
declare function choose<T>(first: T, fallback: NoInfer<T>): T;
const plain = { color: null };
export const themeOr = (theme: Theme) => choose(theme, plain);
