// TS2352
export const state = { selected: null as string };
export const hasSelection = () => state.selected !== null;
