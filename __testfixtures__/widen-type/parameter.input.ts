// TS2345
function greeting(name: string): string {
  return name ? `Hello, ${name}` : 'Hello';
}
export const anonymous = greeting(null);
