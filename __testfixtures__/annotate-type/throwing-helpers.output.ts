// TS2366 TS2454 TS18048 TS2532
interface Row {
  id: number;
}
declare function save(): Row;
declare function exit(): never;

function fail(message: string): never {
  throw new Error(message);
}
export function size(kind: string): number {
  if (kind === 'small') return 1;
  fail('unknown');
}
export const twice = () => size('small') * 2;

const bail: (why: string) => never = (why: string) => {
  throw new Error(why);
};
export function lengthOf(text?: string) {
  if (text == null) bail('no text');
  return text.length;
}

function quit(): never {
  exit();
}
export function idOf(row?: Row) {
  if (!row) quit();
  return row.id;
}

class Errors {
  raise(error: unknown): never {
    throw error;
  }
}
export class Rows {
  constructor(private errors: Errors) {}
  create() {
    try {
      return save();
    } catch (error) {
      this.handle(error);
    } finally {
      save();
    }
  }
  createdId() {
    return this.create().id;
  }
  savedId() {
    let row: Row;
    try {
      row = save();
    } catch (error) {
      this.errors.raise(error);
    }
    return row.id;
  }
  private handle(error: unknown): never {
    if (error instanceof Error) throw error;
    throw new Error('failed');
  }
}

// A parameter that is refused keeps its type.
function required(name: string) {
  if (!name) fail('no name');
  return name;
}
export const nameOf = (user: { name?: string }) => required(user.name!);

// These stay: no null depends on the first, the second is a stub, and the third is overridden.
function tooMany() {
  throw new RangeError();
}
export class Base {
  prepare() {
    throw new Error('not implemented');
  }
  onMissing() {
    throw new Error('missing');
  }
  run(count: number, text?: string) {
    if (count > 3) tooMany();
    this.prepare();
    return text!.length;
  }
  check(text?: string) {
    if (!text) this.onMissing();
    return text!.length;
  }
}
export class Lenient extends Base {
  onMissing() {}
}
