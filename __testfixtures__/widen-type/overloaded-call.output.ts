// TS2769
function open(path: string, mode: string | null): void;
function open(handle: number, flags: number): void;
function open(target: string | number, how: string | number | null) { return [target, how]; }
open('a', null);
export {};
