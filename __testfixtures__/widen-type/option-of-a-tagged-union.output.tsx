// TS2322
declare function h(tag: unknown, props: unknown): unknown;
interface User {
  id: string;
}

export type Action = { type: 'saved'; payload: User } | { type: 'failed'; payload: Error | null };
export const failed: Action = { type: 'failed', payload: null };

enum Kind {
  Click,
  Blur,
}
type UiEvent = { kind: Kind.Click; target: User } | { kind: Kind.Blur; target: User | null };
export const events: UiEvent[] = [{ kind: Kind.Blur, target: null }];

interface Message<Name, Body> {
  name: Name;
  body: Body;
}
type Incoming = Message<'user', User> | Message<'note', string | null>;
export const note: Incoming = { name: 'note', body: null };
export const read = (it: Incoming) => (it.name === 'user' ? it.body.id : it.body && it.body.trim());

type Result = { value: User; error: null } | { value: null | undefined; error: string };
export const refusal = (error: string): Result => ({ value: undefined, error });

export const pair: ['user', User] | ['error', Error | null] = ['error', null];

const Title = (props: { as: 'link'; text: string } | { as: 'label'; text: string | null }): any => props;
export const title = <Title as="label" text={null} />;

type Link = { href: string; to?: never } | { to: string | null; href?: never };
export const link: Link = { to: null };
