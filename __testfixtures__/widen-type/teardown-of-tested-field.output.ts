// TS2322
export class Timer {
  private handle: number[] | null = [];
  stop() { if (this.handle) this.handle.pop(); }
  dispose() { this.handle = null; }
}
