/**
 * What a decorator says of its field or parameter.
 * `optional`: it may be left out. `nullable`: it may hold null. `required`: it is refused when it is missing.
 */
export type Presence = 'optional' | 'nullable' | 'required';

export interface Rule {
  decorators: RegExp;
  /** The rule holds only if one of the decorator's object arguments has this option with this value. */
  option?: [name: string, value: boolean];
  says: Presence;
}

/** What strictify knows of one library. To add one, write a file like the others and list it in `index.ts`. */
export interface Library {
  /** The packages that export its decorators. */
  packages: RegExp;
  rules: Rule[];
}
