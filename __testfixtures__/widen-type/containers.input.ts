// TS2322 TS2345
export class Parking {
  private bays: string[] = [];
  private owners = new Map<number, string>();
  private notes: Record<string, string> = {};
  private pair: [string, number] = ['', 0];
  private hooks: (() => void)[] = [];
  private mixed: (string | number)[] = [];
  leave(bay: number) {
    this.bays[bay] = null;
    this.owners.set(bay, null);
    this.notes.last = undefined;
    this.pair = [null, bay];
    this.hooks.push(null);
    this.mixed.push(null);
  }
}
