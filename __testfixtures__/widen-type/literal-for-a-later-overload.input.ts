// TS2769
type Draft<T> = T | { [K in keyof T]?: T[K] };
interface Table<Row> {
  save<T extends Draft<Row>>(rows: T[]): Promise<(T & Row)[]>;
  save<T extends Draft<Row>>(row: T): Promise<T & Row>;
}
interface Loan {
  id: number;
  returned: Date;
}

export const reopen = (loans: Table<Loan>, id: number): Promise<Loan> => loans.save({ id, returned: null });
