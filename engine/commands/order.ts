// Cuts the files that are left into steps of a size that can be reviewed.
import path from 'node:path';
import { alg, Graph } from '@dagrejs/graphlib';
import { groupBy } from '../base/group-by';
import { compareText } from '../base/sorted';

export interface OpenFile {
  errors: number;
  imports: string[];
}

/** What no step splits: a directory's own files, or one file of a directory that has too many errors. */
interface Unit {
  files: string[];
  errors: number;
}

const errorsOf = (units: Unit[]): number => units.reduce((sum, { errors }) => sum + errors, 0);

/** The files of each step. A step comes after what it imports, as far as cycles allow. */
export function stepsOf(open: ReadonlyMap<string, OpenFile>, maxErrors: number): string[][] {
  const units = unitsOf(open, maxErrors);
  const graph = graphOf(units, open);
  const groups = leavesFirst(graph).flatMap((group) => {
    const whole = group.map((name) => units.get(name)!);
    return errorsOf(whole) <= maxErrors ? [whole] : cheapestOrder(group, graph).map((name) => [units.get(name)!]);
  });
  const steps: Unit[][] = [];
  for (const group of groups) {
    const [last, errors] = [steps.at(-1), errorsOf(group)];
    // A step with no error is no work, whatever it is joined to.
    if (last && (errors === 0 || errorsOf(last) === 0 || errorsOf(last) + errors <= maxErrors)) last.push(...group);
    else steps.push([...group]);
  }
  return steps.map((step) => step.flatMap(({ files }) => files));
}

function unitsOf(open: ReadonlyMap<string, OpenFile>, maxErrors: number): Map<string, Unit> {
  const unitOf = (files: string[]): Unit => ({
    files,
    errors: files.reduce((sum, file) => sum + open.get(file)!.errors, 0),
  });
  const directories = groupBy([...open.keys()].sort(), (file) => path.posix.dirname(file));
  return new Map(
    [...directories].flatMap(([directory, files]): [string, Unit][] =>
      unitOf(files).errors <= maxErrors ? [[directory, unitOf(files)]] : files.map((file) => [file, unitOf([file])]),
    ),
  );
}

/** An edge weighs as much as the importer's errors that may have their fix at its other end, and would wait for that. */
function graphOf(units: Map<string, Unit>, open: ReadonlyMap<string, OpenFile>): Graph {
  const graph = new Graph();
  const owners = new Map([...units].flatMap(([name, { files }]) => files.map((file) => [file, name] as const)));
  for (const name of units.keys()) graph.setNode(name);
  for (const [file, { errors, imports }] of open) {
    const from = owners.get(file)!;
    for (const to of imports.flatMap((other) => owners.get(other) ?? []).filter((it) => it !== from))
      graph.setEdge(from, to, weightOf(graph, from, to) + (errors + 1) / imports.length);
  }
  return graph;
}

const weightOf = (graph: Graph, from: string, to: string): number => (graph.edge(from, to) as number | undefined) ?? 0;

/** The groups that import each other, each after all that it imports, and else the most imported first. */
function leavesFirst(graph: Graph): string[][] {
  // Tarjan's algorithm gives each component after those that it leads to.
  const groups = alg.tarjan(graph).map((group) => group.sort());
  const heights = new Map<string, number>();
  for (const group of groups) {
    const below = group.flatMap((name) => graph.successors(name) ?? []);
    const height = below.reduce((highest, name) => Math.max(highest, (heights.get(name) ?? -1) + 1), 0);
    for (const name of group) heights.set(name, height);
  }
  const importers = (group: string[]): number => new Set(group.flatMap((name) => graph.predecessors(name) ?? [])).size;
  return groups.sort(
    (a, b) => heights.get(a[0])! - heights.get(b[0])! || importers(b) - importers(a) || compareText(a[0], b[0]),
  );
}

/** Greedy, after Eades, Lin and Smyth: next goes the unit that needs the rest least, for how much the rest needs it. */
function cheapestOrder(group: string[], graph: Graph): string[] {
  const needs = new Map(group.map((name) => [name, { own: 0, others: 0 }]));
  function count(name: string, sign: number): void {
    for (const { v: from } of graph.inEdges(name) ?? [])
      if (needs.has(from)) needs.get(from)!.own += sign * weightOf(graph, from, name);
    for (const { w: to } of graph.outEdges(name) ?? [])
      if (needs.has(to)) needs.get(to)!.others += sign * weightOf(graph, name, to);
  }
  for (const name of group) count(name, 1);
  const cost = (name: string): number => (needs.get(name)!.own + SMOOTHING) / (needs.get(name)!.others + SMOOTHING);
  const order: string[] = [];
  while (needs.size > 0) {
    const next = [...needs.keys()].reduce((best, name) => (cost(name) < cost(best) ? name : best));
    order.push(next);
    needs.delete(next);
    count(next, -1);
  }
  return order;
}

/** Keeps the ratio defined for a unit that nothing imports. */
const SMOOTHING = 0.01;
