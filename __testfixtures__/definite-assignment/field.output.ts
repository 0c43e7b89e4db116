// TS2564
export class Oven {
  /** In degrees. */
  heat!: number; // set by warm
  'odd name': string;
  #secret!: string;
  warm() { this.heat = 200; this.#secret = ''; }
}
