// TS2339
declare function schedule(work: (state?: { id: number }) => void): void;
/* starts
   at once */ schedule(({ id }) => void id);
export {};
