// TS2769
export const doubled = (numbers: number[]) => numbers.reduce<number[]>((all, n) => all.concat(n * 2), []);
export const kept = (numbers: number[]) => numbers.reduce<number[]>((all, n) => { all.push(n); return all; }, []);
