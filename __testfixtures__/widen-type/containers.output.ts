// TS2322 TS2345
export class Parking {
  private bays: (string | null)[] = [];
  private owners = new Map<number, string | null>();
  private notes: Record<string, string | undefined> = {};
  private pair: [string | null, number] = ['', 0];
  private hooks: ((() => void) | null)[] = [];
  private mixed: (string | number | null)[] = [];
  leave(bay: number) {
    this.bays[bay] = null;
    this.owners.set(bay, null);
    this.notes.last = undefined;
    this.pair = [null, bay];
    this.hooks.push(null);
    this.mixed.push(null);
  }
}
