// TS2322
declare const h: any;
declare function Link(props: { id?: string; title?: string; busy?: boolean }): any;
declare function Field(props: { name: string; busy?: boolean }): any;

export const optional = (id?: string, busy?: boolean | null) => <Link {...(id && { id })} busy={busy as boolean | undefined} />;
export const inner = (on: boolean, title?: string | null) => <Link {...(on ? { title: title! } : null)} />;
export const given = (more?: { name: string }, busy?: boolean | null) => <Field name="a" {...more} busy={busy as boolean | undefined} />;
export const required = (props?: { name: string }) => <Field {...props!} />;

declare namespace JSX {
  interface ElementChildrenAttribute {
    children: {};
  }
}
declare function Card(props: { children: string; busy?: boolean }): any;
export const filled = (more?: { children: string }, rest = { busy: null as boolean | null }) => (
  <Card {...more} {...rest as typeof rest & { busy: boolean }}>text</Card>
);
