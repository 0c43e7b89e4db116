// TS2352
interface Reply { id: number; body: string }
export const empty = { id: 0, body: null } as Reply;
