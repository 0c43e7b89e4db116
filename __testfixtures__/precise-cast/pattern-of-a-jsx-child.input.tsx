// TS2339
declare const h: any;
declare global { namespace JSX { interface ElementChildrenAttribute { children: object } } }
interface Theme {
  accent: string;
}
declare function Consumer(props: { children: (theme: Theme | null) => any }): any;

export const accent = <Consumer>{({ accent }) => accent}</Consumer>;
