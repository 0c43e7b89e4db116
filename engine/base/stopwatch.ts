/** Adds up the milliseconds that each stage takes. */
export class Stopwatch {
  readonly timings: Record<string, number> = {};

  time<T>(stage: string, work: () => T): T {
    const start = performance.now();
    const result = work();
    this.add(stage, start);
    return result;
  }

  async wait<T>(stage: string, work: Promise<T>): Promise<T> {
    const start = performance.now();
    const result = await work;
    this.add(stage, start);
    return result;
  }

  private add(stage: string, start: number): void {
    this.timings[stage] = (this.timings[stage] ?? 0) + performance.now() - start;
  }
}
