// TS2322
interface User {
  id: string;
}
export const session = { user: {} as User };
export const reset: () => typeof session = () => ({ user: null });
