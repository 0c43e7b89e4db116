// TS2769
declare const h: any;
type PropsOf<C> = C extends (props: infer P) => any ? P : never;
declare function Button(props: { href: string; title?: string }): any;
declare function Button<C>(props: { component: C; title?: string } & PropsOf<C>): any;
declare function Button(props: { title?: string }): any;
declare function Link(props: { to: string }): any;
export const link = (to?: string, title?: string) => <Button component={Link} to={to!} title={title} />;
