// TS2352
interface Reply { id: number; body: string | null }
export const empty = { id: 0, body: null } as Reply;
