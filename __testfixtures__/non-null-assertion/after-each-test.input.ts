// TS2322
declare function afterEach(hook: () => void): void;
let server: { port: number } = { port: 80 };
afterEach(() => {
  server = null;
});
export const url = () => `:${server.port}`;
