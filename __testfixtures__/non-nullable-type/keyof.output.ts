// TS2345 TS2322 TS2339
interface Query {
  page?: { size: number; from: number };
  sort?: { by: string };
}
type PageKey = keyof NonNullable<Query['page']>;
const isSize = (key: PageKey) => key === 'size';
isSize('from');

export const keys: (keyof NonNullable<Query['sort']>)[] = ['by'];

const labels: Record<keyof NonNullable<Query['sort']>, string> = { by: 'By' };
export const label = labels.by;

export const sizeOf = ({ size }: NonNullable<Query['page']>) => size;
