// TS2339 {"strictFunctionTypes":true}
declare function schedule(work: (state?: { id: number }) => void): void;
/* starts
   at once */ schedule(({ id }) => void id);
export {};
