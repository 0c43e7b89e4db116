// TS2769
interface Token { id: string }
declare function post<T>(url: string, options: { raw: true }): { then(use: (body: ArrayBuffer) => void): void };
declare function post<T>(url: string, options: { raw?: false }): { then(use: (body: T) => void): void };
export const fetchToken = (url?: string) =>
  new Promise<Token>((resolve) => post<Token>(url!, {}).then((token) => resolve(token)));
