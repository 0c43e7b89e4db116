// TS2345 TS2322
type Reducer<S, A> = (state: S, action: A) => S;
type StateOf<R> = R extends Reducer<infer S, any> ? S : never;
declare function store<R extends Reducer<any, any>, I>(reducer: R, seed: I, make: (seed: I) => StateOf<R>): StateOf<R>;
declare function store<R extends Reducer<any, any>>(reducer: R, first: StateOf<R>, make?: undefined): StateOf<R>;

const empty = { title: null as string | null, isBusy: false };
function open(state = empty, action: { title?: string }) {
  return action.title ? { ...state, title: action.title } : { ...state, isBusy: true };
}
export const title = store(open, empty).title;

interface Form {
  draft: string | null | undefined;
  error: string | null;
}
const blank: Form = { draft: null, error: null };
function edit(state: Form, action: { text?: string; isTyping: boolean }): Form {
  if (action.isTyping) return { ...state, draft: action.text };
  return { ...state, error: null };
}
export const draft = store(edit, blank).draft?.trim();
