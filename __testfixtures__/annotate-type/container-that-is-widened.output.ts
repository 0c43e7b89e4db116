// TS2322
async function load(id: string): Promise<string | null> {
  return id ? id : null;
}
const names = (): (string | null)[] => ['a', null];

export class Cache {
  private pending: Promise<string | null> | null = null;
  private known: (string | null)[] | null = null;
  get(id: string) {
    if (!this.pending) this.pending = load(id);
    this.known = names();
    return this.pending;
  }
}

const find = (id: string): string | null => (id ? id : null);
export class Lazy {
  private read: (() => string | null) | null = null;
  open(id: string) {
    this.read = () => find(id);
  }
}
