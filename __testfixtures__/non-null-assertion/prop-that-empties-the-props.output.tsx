// TS2322
declare function h(tag: unknown, props: unknown): unknown;
export interface Config<Values> {
  first: Values;
  mode?: 'eager' | 'lazy';
  submit: (values: Values) => void;
  children?: unknown;
}
declare function Form<Values extends object, Extra = {}>(props: Config<Values> & Extra): any;
declare function Field(): any;

export const form = (
  <Form first={{ name: '' }} submit={null!}>
    <Field />
  </Form>
);
