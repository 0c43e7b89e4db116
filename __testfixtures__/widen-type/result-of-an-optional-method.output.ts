// TS2322
interface Field {
  check?(value: string): string | undefined;
}
function checkLength(value: string) {
  if (value.length > 9) return 'too long';
}
export const field: Field = { check: checkLength };
