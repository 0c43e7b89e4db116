// TS2322
const named = (rows: { name: string }[], fallback: { name: string } = null) => rows.find((row) => row.name) || fallback;
export const size = () => named([], { name: 'a' }).name.length;
