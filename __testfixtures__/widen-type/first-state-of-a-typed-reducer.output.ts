// TS2769
type StateOf<R> = R extends (state: infer State, action: any) => unknown ? State : never;
type ActionOf<R> = R extends (state: any, action: infer Action) => unknown ? Action : never;
declare function useReducer<R extends (state: any) => any>(reducer: R, first: StateOf<R>): [StateOf<R>, () => void];
declare function useReducer<R extends (state: any, action: any) => any>(
  reducer: R,
  first: StateOf<R>,
): [StateOf<R>, (action: ActionOf<R>) => void];

interface State {
  user: string | null;
}
type Action = { type: 'set'; user: string | null } | { type: 'greet'; user: string };
const reduce = (state: State, action: Action): State => (action.type === 'set' ? { user: action.user } : state);

export const [state, dispatch] = useReducer(reduce, { user: null });
dispatch({ type: 'set', user: null });
