// TS2322
async function load(id: string): Promise<string> {
  return id ? id : null;
}
const names = (): string[] => ['a', null];

export class Cache {
  private pending = null;
  private known = null;
  get(id: string) {
    if (!this.pending) this.pending = load(id);
    this.known = names();
    return this.pending;
  }
}

const find = (id: string): string => (id ? id : null);
export class Lazy {
  private read = null;
  open(id: string) {
    this.read = () => find(id);
  }
}
