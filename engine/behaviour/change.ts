import type { Fix, Site } from '../../transforms/fix';
import { keyOf } from '../base/site';

/** One way of editing one site, which the compiler may refuse. */
export interface Attempt {
  /** `narrowing` is no edit at all: the site loses its `!` and relies on a guard statement above it. */
  form: 'statement' | 'narrowing' | 'wrap' | 'optional-call' | 'nullish';
  site: Site;
}

/** Edits that stand or fall together. */
export interface Change {
  adds: Fix[];
  removes: Fix[];
  /** Without the first there is no change. */
  attempts: Attempt[];
}

export interface Plan {
  changes: Change[];
  /** For each assertion that stays, a sentence that says why. */
  kept: Map<Fix, string>;
}

/** The attempts that did not compile, with the code of the error that each caused. */
export class Refusals {
  private readonly codes = new Map<string, number>();

  add({ form, site }: Attempt, code: number): void {
    this.codes.set(`${form} ${keyOf(site)}`, code);
  }

  codeOf(form: Attempt['form'], site: Site): number | undefined {
    return this.codes.get(`${form} ${keyOf(site)}`);
  }
}

export function applyPlan(fixes: Fix[], { changes, kept }: Plan): Fix[] {
  const removed = new Set(changes.flatMap(({ removes }) => removes));
  const explained = (fix: Fix): Fix => (kept.has(fix) ? { ...fix, reason: `${fix.reason} ${kept.get(fix)}` } : fix);
  return [...fixes.filter((fix) => !removed.has(fix)).map(explained), ...new Set(changes.flatMap(({ adds }) => adds))];
}
