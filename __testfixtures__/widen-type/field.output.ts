// TS2322
export class Player {
  private track: string | null = null;
  private volume: number | undefined = undefined;
  play(track: string) { this.track = track; }
  isIdle() { return this.track === null && this.volume === undefined; }
}
