// TS2352
export const state = { selected: null as string | null };
export const hasSelection = () => state.selected !== null;
