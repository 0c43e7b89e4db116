import path from 'node:path';
import { alg, Graph } from '@dagrejs/graphlib';

/**
 * The directories of these files in groups, each group after all that it imports. Directories that import each other
 * are one group. Of the groups that are free to go, the one that `rank` puts first does.
 */
export function leavesFirst(
  imports: ReadonlyMap<string, string[]>,
  rank: (a: string[], b: string[]) => number,
): string[][] {
  const graph = new Graph();
  for (const [file, imported] of imports) {
    const directory = path.posix.dirname(file);
    graph.setNode(directory);
    for (const other of imported) if (imports.has(other)) graph.setEdge(directory, path.posix.dirname(other));
  }
  // Tarjan's algorithm gives each component after those that it leads to.
  const groups = alg.tarjan(graph).map((group) => group.sort());
  const heights = new Map<string, number>();
  for (const group of groups) {
    const below = group.flatMap((directory) => graph.successors(directory) ?? []);
    const height = below.reduce((highest, directory) => Math.max(highest, (heights.get(directory) ?? -1) + 1), 0);
    for (const directory of group) heights.set(directory, height);
  }
  return groups.sort((a, b) => heights.get(a[0])! - heights.get(b[0])! || rank(a, b));
}
