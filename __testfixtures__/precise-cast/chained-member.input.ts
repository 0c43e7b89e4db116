// TS2339
declare function store<S>(options: { state: () => S; getters: Record<string, (state: S) => unknown> }): S;

export const session = store({
  state: () => ({ user: null, visits: 0 }),
  getters: { name: (state) => state.user?.name },
});
