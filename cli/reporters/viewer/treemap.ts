import type { ErrorCounts, Summary } from '../../../engine/report/format';
import { count, number } from '../wording';
import { button, element } from './dom';

/** The errors in a file, or in a folder and below it. */
interface Tile extends ErrorCounts {
  path: string;
  name: string;
}

/** In percent of the map. */
type Box = Record<'left' | 'top' | 'width' | 'height', number>;

/** The map is about this much wider than it is high. */
const ASPECT = 2;

/** Paths of folders end in a slash, so that one is a prefix of those below it. The top is the empty path. */
function tilesOf(rows: Summary['byFile'], folder: string): Tile[] {
  const tiles = new Map<string, Tile>();
  for (const { file, errorsBefore, errorsAfter } of rows) {
    if (!file.startsWith(folder) || errorsBefore === 0) continue;
    const name = file.slice(folder.length, file.indexOf('/', folder.length) + 1 || undefined);
    const tile = tiles.get(name) ?? { path: folder + name, name, errorsBefore: 0, errorsAfter: 0 };
    tile.errorsBefore += errorsBefore;
    tile.errorsAfter += errorsAfter;
    tiles.set(name, tile);
  }
  return [...tiles.values()].sort((a, b) => b.errorsBefore - a.errorsBefore);
}

const isFolder = (tile: Tile): boolean => tile.path.endsWith('/');

const weigh = (tiles: Tile[]): number => tiles.reduce((sum, tile) => sum + tile.errorsBefore, 0);

/** Halves the tiles by weight and the box across its longer side, which keeps the tiles close to square. */
function layOut(tiles: Tile[], box: Box): [Tile, Box][] {
  if (tiles.length <= 1) return tiles.map((tile) => [tile, box]);
  const total = weigh(tiles);
  let [split, weight] = [1, tiles[0].errorsBefore];
  while (split < tiles.length - 1 && weight + tiles[split].errorsBefore / 2 < total / 2) {
    weight += tiles[split++].errorsBefore;
  }
  const [size, start] = box.width * ASPECT > box.height ? (['width', 'left'] as const) : (['height', 'top'] as const);
  const first = (box[size] * weight) / total;
  return [
    ...layOut(tiles.slice(0, split), { ...box, [size]: first }),
    ...layOut(tiles.slice(split), { ...box, [start]: box[start] + first, [size]: box[size] - first }),
  ];
}

/** Where the errors are: each folder's area is its share of them. Choosing one opens it and calls `onChoose`. */
export function treemap(rows: Summary['byFile'], onChoose: (path: string) => void): HTMLElement {
  const crumbs = element('nav', { class: 'crumbs', 'aria-label': 'Open directory' });
  const map = element('div', { class: 'treemap' });

  function draw(trail: string[]): void {
    const choose = (next: string[]): void => {
      draw(next);
      onChoose(next[next.length - 1]);
      map.querySelector('button')?.focus({ preventScroll: true });
    };
    let tiles = tilesOf(rows, trail[trail.length - 1]);
    // A folder with all the errors in one child would be a picture of one rectangle.
    while (tiles.length === 1 && isFolder(tiles[0])) tiles = tilesOf(rows, tiles[0].path);

    crumbs.replaceChildren(
      ...trail.map((path, depth) =>
        button({}, () => choose(trail.slice(0, depth + 1)), depth === 0 ? 'All' : path.slice(trail[depth - 1].length)),
      ),
    );
    map.replaceChildren(
      ...layOut(tiles, { left: 0, top: 0, width: 100, height: 100 }).map(([tile, box]) => {
        const label = `${tile.path}: ${count(tile.errorsBefore, 'error')}, ${number(tile.errorsAfter)} left`;
        const node = button(
          { title: label, 'aria-label': label, class: tile.errorsAfter > 0 ? 'unfinished' : '' },
          () => (isFolder(tile) ? choose([...trail, tile.path]) : onChoose(tile.path)),
          element('span', {}, tile.name),
          element('b', {}, `${number(tile.errorsBefore)} → ${number(tile.errorsAfter)}`),
        );
        for (const [side, percent] of Object.entries(box)) node.style.setProperty(side, `${percent}%`);
        node.style.setProperty('--share', String(tile.errorsBefore / tiles[0].errorsBefore));
        return node;
      }),
    );
  }

  draw(['']);
  return element('div', { class: 'map' }, crumbs, map);
}
