/**
 * What a decorator says of its field or parameter.
 * `optional`: it may be left out. `nullable`: it may hold null. `required`: it is refused when it is missing.
 * `assigned`: it is always given a value, which may itself be `undefined`.
 */
export type Presence = 'optional' | 'nullable' | 'required' | 'assigned';

export interface Rule {
  decorators: RegExp;
  /** The rule holds only if one of the decorator's object arguments has this option with this value. */
  option?: [name: string, value: boolean | string | null];
  /** The rule holds only if the decorator has no argument, or has `true`. */
  isSwitch?: boolean;
  /** The rule holds only if the class's template shows what the decorator looks for under a condition. */
  underCondition?: boolean;
  says: Presence;
}

/** What strictify knows of one library. To add one, write a file like the others and list it in `index.ts`. */
export interface Library {
  /** The packages that export its decorators. */
  packages: RegExp;
  rules: Rule[];
}
