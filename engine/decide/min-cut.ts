const NONE = -1;

/** A flow network over the nodes `0..n`, solved with Dinic's algorithm. */
export class Network {
  /** The arcs from a node are a list that starts at `first` and goes on through `next`. */
  private readonly first: number[] = [];
  private readonly next: number[] = [];
  /** Arc `i ^ 1` is the reverse of arc `i`. */
  private readonly heads: number[] = [];
  private readonly room: number[] = [];

  readonly source = this.addNode();
  readonly sink = this.addNode();

  addNode(): number {
    return this.first.push(NONE) - 1;
  }

  addArc(from: number, to: number, capacity: number): void {
    if (capacity === 0) return;
    this.link(from, to, capacity);
    this.link(to, from, 0);
  }

  /** Whether each node is on the source's side of the minimum cut. Of equal cuts, the one nearest the source. */
  minimumCut(): boolean[] {
    for (;;) {
      const distances = this.distances(this.sink, 'to');
      if (distances[this.source] === NONE) break;
      this.saturate(distances);
    }
    return Array.from(this.distances(this.source, 'from'), (distance) => distance !== NONE);
  }

  private link(from: number, to: number, capacity: number): void {
    this.next.push(this.first[from]);
    this.first[from] = this.heads.push(to) - 1;
    this.room.push(capacity);
  }

  /** The fewest arcs with room that lead to the node from each other one, or the other way round. */
  private distances(start: number, direction: 'to' | 'from'): Int32Array {
    const { first, next, heads, room } = this;
    const reverse = Number(direction === 'to');
    const distances = new Int32Array(first.length).fill(NONE);
    const queue = new Int32Array(first.length);
    queue[0] = start;
    distances[start] = 0;
    for (let taken = 0, added = 1; taken < added; taken++) {
      const node = queue[taken];
      for (let arc = first[node]; arc !== NONE; arc = next[arc]) {
        const head = heads[arc];
        if (room[arc ^ reverse] <= 0 || distances[head] !== NONE) continue;
        distances[head] = distances[node] + 1;
        queue[added++] = head;
      }
    }
    return distances;
  }

  /** Fills every shortest path. It keeps its own stack, since a path can be as long as the program. */
  private saturate(toSink: Int32Array): void {
    const { next, heads, room } = this;
    const untried = Int32Array.from(this.first);
    let path: number[] = [];
    for (;;) {
      const node = path.length ? heads[path[path.length - 1]] : this.source;
      if (node === this.sink) {
        const amount = path.reduce((least, arc) => Math.min(least, room[arc]), Infinity);
        for (const arc of path) {
          room[arc] -= amount;
          room[arc ^ 1] += amount;
        }
        path = [];
        continue;
      }
      const arc = untried[node];
      if (arc === NONE) {
        const deadEnd = path.pop();
        if (deadEnd === undefined) return;
        untried[heads[deadEnd ^ 1]] = next[deadEnd];
      } else if (room[arc] > 0 && toSink[heads[arc]] === toSink[node] - 1) path.push(arc);
      else untried[node] = next[arc];
    }
  }
}
