export function label(name: string): string {
  return name ? name : 'nobody';
}

export function find(id: number): string {
  return id > 0 ? 'found' : null;
}
