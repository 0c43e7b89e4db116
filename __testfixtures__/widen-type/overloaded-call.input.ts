// TS2769
function open(path: string, mode: string): void;
function open(handle: number, flags: number): void;
function open(target: string | number, how: string | number) { return [target, how]; }
open('a', null);
export {};
