/** A range of a file's original text, in UTF-16 units, not counting a byte-order mark. */
export interface Site {
  /** Absolute, with forward slashes. */
  file: string;
  start: number;
  end: number;
}

/** A type that an edit names and that its file does not import yet. */
export interface TypeImport {
  name: string;
  module: string;
}

export const keyOf = (site: Site): string => `${site.file}:${site.start}:${site.end}`;

/** A type as source text that is valid at some node. */
export interface TypeText {
  text: string;
  imports: TypeImport[];
}
