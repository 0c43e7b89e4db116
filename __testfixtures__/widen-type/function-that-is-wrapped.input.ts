// TS2345
interface User {
  id: string;
}
declare function debounce<F extends (...args: any) => any>(fn: F): { (...args: Parameters<F>): void };
declare function mutation<Given, Got>(options: { run: (given: Given) => Got; done?: (got: Got) => void }): {
  mutate(given: Given): void;
};

const show = debounce((user: User) => user?.id);
export const hide = () => show(null);

const countOf = (note: string) => (note ?? '').length;
const useSave = () => mutation({ run: countOf, done: (count: number) => count.toFixed() });
export function clear() {
  const { mutate } = useSave();
  mutate(undefined);
}
