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

declare function fetched(url: string, as: 'bytes'): Promise<ArrayBuffer>;
declare function fetched(url: string, as: 'text'): Promise<string>;
declare function fetched<T>(url: string, as: 'json'): Promise<T>;
export const size = (urls: Map<number, string>) => fetched(urls.get(1)!, 'text').then((text: string) => text.length);
