// TS2345
interface Settings {
  shared?: { animates?: boolean; theme?: string };
}
type SharedKey = keyof NonNullable<Settings['shared']>;
declare function has<Key extends SharedKey>(key: Key): boolean;

export const animates = has('animates');
