import { transforms } from '../../transforms';
import type { Fix } from '../../transforms/fix';
import type { Context, Problem } from '../../transforms/transform';
import { attempt } from '../base/attempt';
import { fixKey } from '../draft/rewriter';
import { routeOf } from '../language/codes';

/** The type of a target can change in a later round, and a cast to the new one is another attempt. */
const attemptKey = (fix: Fix): string =>
  fix.transform === 'precise-cast' ? `${fixKey(fix)} ${fix.type.text}` : fixKey(fix);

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

  /** Takes the fix, unless there is one at its site or it has failed there. Says whether it does. */
  offer(fix: Fix): boolean {
    const isNew = !this.has(fix) && !this.failed.has(attemptKey(fix));
    if (isNew) this.fixes.set(fixKey(fix), fix);
    return isNew;
  }

  drop(fix: Fix): void {
    this.fixes.delete(fixKey(fix));
  }

  giveUp(fix: Fix): void {
    const tried = this.fixes.get(fixKey(fix));
    if (tried) this.failed.add(attemptKey(tried));
    this.drop(fix);
  }

  /** A cast between types that do not overlap has to go through `unknown`. */
  castThroughUnknown(cast: Fix): void {
    if (cast.transform !== 'precise-cast' || cast.throughUnknown || cast.type.text.startsWith('unknown'))
      this.giveUp(cast);
    else this.fixes.set(fixKey(cast), { ...cast, throughUnknown: true, risk: 'high' });
  }

  /** Offers each problem to the transforms in turn. Returns the fixes that it has taken, and the problems with none. */
  answer(problems: Problem[], context: Context): { taken: Fix[]; unanswered: Problem[] } {
    const taken: Fix[] = [];
    const inDraft = new Set(this.fixes.keys());
    const isAnswered = (problem: Problem): boolean => {
      for (const transform of transforms.filter(({ codes }) => codes?.includes(routeOf(problem.code)))) {
        const proposals = attempt(() => transform.propose?.(problem, context), undefined) ?? [];
        const proposed = proposals.map((proposal) => ({ ...proposal, transform: transform.name }) as Fix);
        const untried = proposed.filter((fix) => !this.failed.has(attemptKey(fix)) && !inDraft.has(fixKey(fix)));
        taken.push(...untried.filter((fix) => this.offer(fix)));
        if (untried.length) return true;
        // The error has outlived this transform's fix.
        for (const fix of proposed) this.giveUp(fix);
      }
      return false;
    };
    return { taken, unanswered: problems.filter((problem) => !isAnswered(problem)) };
  }
}
