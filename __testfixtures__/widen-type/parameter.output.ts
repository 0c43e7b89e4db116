// TS2345
function greeting(name: string | null): string {
  return name ? `Hello, ${name}` : 'Hello';
}
export const anonymous = greeting(null);
