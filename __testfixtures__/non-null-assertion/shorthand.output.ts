// TS2322
export function fail(message?: string): Error {
  return { name: 'Failure', message: message! };
}
