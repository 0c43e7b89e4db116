// TS7030 {"noImplicitReturns":true,"target":"es2020"}
declare function parse(text: string, done: (error: Error | null, result: string) => void): void;
let parsed = '';

parse('<a/>', (error, result) => {
  if (error) return null;
  parsed = result;
});

export async function save(text: string) {
  if (!text) return null;
  parsed += text;
}
