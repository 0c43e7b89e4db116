/** A flow network over the nodes `0..n`, solved with Dinic's algorithm. */
export class Network {
  private readonly arcsFrom: number[][] = [];
  /** Arc `i ^ 1` is the reverse of arc `i`. */
  private readonly heads: number[] = [];
  private readonly room: number[] = [];

  readonly source = this.addNode();
  readonly sink = this.addNode();

  addNode(): number {
    return this.arcsFrom.push([]) - 1;
  }

  addArc(from: number, to: number, capacity: number): void {
    this.arcsFrom[from].push(this.heads.length);
    this.arcsFrom[to].push(this.heads.length + 1);
    this.heads.push(to, from);
    this.room.push(capacity, 0);
  }

  /** Whether each node is on the source's side of the minimum cut. Of equal cuts, the one nearest the source. */
  minimumCut(): boolean[] {
    for (;;) {
      const levels = this.levels();
      if (levels[this.sink] < 0) return levels.map((level) => level >= 0);
      this.saturate(levels);
    }
  }

  private levels(): number[] {
    const levels = this.arcsFrom.map(() => -1);
    const queue = [this.source];
    levels[this.source] = 0;
    for (const node of queue) {
      for (const arc of this.arcsFrom[node]) {
        const head = this.heads[arc];
        if (this.room[arc] <= 0 || levels[head] >= 0) continue;
        levels[head] = levels[node] + 1;
        queue.push(head);
      }
    }
    return levels;
  }

  /** Fills every shortest path. It keeps its own stack, since a path can be as long as the program. */
  private saturate(levels: number[]): void {
    const tried = this.arcsFrom.map(() => 0);
    let path: number[] = [];
    for (;;) {
      const node = path.length ? this.heads[path[path.length - 1]] : this.source;
      if (node === this.sink) {
        const amount = path.reduce((least, arc) => Math.min(least, this.room[arc]), Infinity);
        for (const arc of path) {
          this.room[arc] -= amount;
          this.room[arc ^ 1] += amount;
        }
        path = [];
        continue;
      }
      const arc = this.arcsFrom[node][tried[node]];
      if (arc === undefined) {
        if (!path.length) return;
        tried[this.heads[path.pop()! ^ 1]]++;
      } else if (this.room[arc] > 0 && levels[this.heads[arc]] === levels[node] + 1) path.push(arc);
      else tried[node]++;
    }
  }
}
