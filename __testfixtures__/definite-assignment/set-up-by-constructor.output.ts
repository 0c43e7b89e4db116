// TS2564
export class Door {
  private locked!: boolean;
  constructor() { this.reset(); }
  reset() { this.locked = true; }
  state() { return this.locked ? 'locked' : 'open'; }
}
