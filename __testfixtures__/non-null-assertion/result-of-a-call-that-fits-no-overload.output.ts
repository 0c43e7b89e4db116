// TS2769 TS2322
interface Loan {
  id: number;
}
declare function save<T extends Partial<Loan>>(rows: T[]): Promise<T[]>;
declare function save<T extends Partial<Loan>>(row: T): Promise<T & Loan>;

export const renew = (loans: Map<number, Loan>): Promise<Loan> => save(loans.get(1)!);
export async function renewed(loans: Map<number, Loan>): Promise<Loan> {
  return await save(loans.get(1)!);
}
