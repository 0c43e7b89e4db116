// TS2339
declare function schedule(work: (state?: { id: number }) => void): void;
/* starts
   at once */// @ts-expect-error strictify: TS2339
    schedule(({ id }) => void id);
export {};
