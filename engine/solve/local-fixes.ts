import { transforms } from '../../transforms';
import type { Fix } from '../../transforms/fix';
import { STORE_CODES } from '../language/codes';
import type { Context, Problem } from '../../transforms/transform';
import { attempt } from '../base/attempt';
import { fixKey } from '../draft/rewriter';

/** Fixes for single errors that the flow graph has no answer to. Each is tried once, and kept if it helps. */
export class LocalFixes {
  private readonly fixes = new Map<string, Fix>();
  private readonly failed = new Set<string>();

  all(): Fix[] {
    return [...this.fixes.values()];
  }

  has(fix: Fix): boolean {
    return this.fixes.has(fixKey(fix));
  }

  /** Takes the fix, unless there is one at its site or one has failed there. */
  offer(fix: Fix): void {
    if (!this.has(fix) && !this.failed.has(fixKey(fix))) this.fixes.set(fixKey(fix), fix);
  }

  drop(fix: Fix): void {
    this.fixes.delete(fixKey(fix));
  }

  giveUp(fix: Fix): void {
    if (this.fixes.delete(fixKey(fix))) this.failed.add(fixKey(fix));
  }

  /** A cast between types that do not overlap has to go through `unknown`. */
  detour(cast: Fix): void {
    if (cast.text!.startsWith('unknown')) this.giveUp(cast);
    else this.fixes.set(fixKey(cast), { ...cast, text: `unknown as ${cast.text}`, risk: 'high' });
  }

  /** Offers each problem to the transforms in turn. */
  answer(problems: Problem[], context: Context): void {
    const inDraft = new Set(this.fixes.keys());
    for (const problem of problems) {
      const code = STORE_CODES.includes(problem.code) && problem.code !== 2352 ? 2322 : problem.code;
      for (const { name, codes, propose } of transforms) {
        if (!propose || !codes.includes(code)) continue;
        const proposed = attempt(() => propose(problem, context), []).map((proposal) => ({
          ...proposal,
          transform: name,
        }));
        const untried = proposed.filter((fix) => !this.failed.has(fixKey(fix)) && !inDraft.has(fixKey(fix)));
        for (const fix of untried) this.offer(fix);
        if (untried.length) break;
        // The error has outlived this transform's fix.
        for (const fix of proposed) this.giveUp(fix);
      }
    }
  }
}
