// TS2339 {"strictFunctionTypes":true}
declare function schedule(work: (state?: { id: number }) => void): void;
/* starts
   at once */// @ts-expect-error strictify: TS2339
    schedule(({ id }) => void id);
export {};
