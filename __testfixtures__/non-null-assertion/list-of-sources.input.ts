// TS2339 TS2769
interface Stream<T> {
  listen(next: (value: T) => void): void;
}
type Source<T> = Stream<T> | ArrayLike<T>;
type Sources<T> = { [K in keyof T]: Source<T[K]> };
declare function join(nothing: null | undefined): Stream<never>;
declare function join<A extends unknown[]>(list: readonly [...Sources<A>]): Stream<A>;
declare function join<A extends unknown[], R>(list: readonly [...Sources<A>], select: (...values: A) => R): Stream<R>;
declare function join<A extends unknown[]>(...items: [...Sources<A>]): Stream<A>;
declare function join<T extends Record<string, Stream<any>>>(named: T): Stream<Record<keyof T, string>>;

interface Panel {
  title: Stream<string>;
  badge?: Stream<string>;
}

const heading = (panel: Panel) => join([panel.title, panel.badge]);
export const show = (panel: Panel) => heading(panel).listen(([title, badge]) => title.trim() + badge.trim());
export const badges = (panels: Panel[]) => join(panels.map((panel) => panel.badge)).listen((all) => all[0].trim());
export const given = (list: (Stream<string> | undefined)[]) => join(list).listen((all) => all[0].trim());
export const selected = (panel: Panel) => join([panel.title, panel.badge], (title, badge) => title + badge.trim());
export const named = (panel: Panel) => join({ badge: panel.badge }).listen(({ badge }) => badge.trim());
export const oneByOne = (panel: Panel) => join(panel.title, [panel.badge]).listen(([, badge]) => badge?.listen);
