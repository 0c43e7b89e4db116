// TS2322
interface Field {
  check?(value: string): string;
}
function checkLength(value: string) {
  if (value.length > 9) return 'too long';
}
export const field: Field = { check: checkLength };
