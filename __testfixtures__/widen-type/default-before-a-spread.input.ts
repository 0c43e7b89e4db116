// TS2322
interface Pager {
  size: number;
  next: string;
}

export const pager = (overrides?: Partial<Pager>): Pager => ({ size: 20, next: null, ...overrides });

interface Backend {
  load(): Promise<{ text: string }>;
}
export function stub(overrides?: Partial<Backend>): Backend {
  return { load: () => Promise.resolve({ text: undefined }), ...overrides };
}
