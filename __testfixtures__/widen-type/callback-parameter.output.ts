// TS2345
export function load(done: (error: Error | null, text?: string) => void) {
  done(null, 'ok');
}
load((error) => { if (error) throw error; });
