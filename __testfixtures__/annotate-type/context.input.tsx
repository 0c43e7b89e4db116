// TS2322
declare const h: any;
interface Context<T> {
  Provider: (props: { value: T }) => any;
}
declare function context<T>(fallback: T): Context<T>;
declare function read<T>(from: Context<T>): T;
interface Theme {
  accent: string;
}

const Themed = context(null);
export const Root = ({ theme }: { theme: Theme }) => <Themed.Provider value={theme} />;
export function accent() {
  const theme = read(Themed);
  return theme ? theme.accent : 'grey';
}
