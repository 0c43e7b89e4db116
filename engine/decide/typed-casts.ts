import type { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { keyOf, type Site } from '../base/site';
import type { Draft } from '../draft/draft';

export type Cast = Fix<'precise-cast'>;

/** Casts that were chosen for the type of their value, and are right only while it keeps that. */
export class TypedCasts {
  private readonly offered = new Map<string, { cast: Cast; basis?: string }>();

  /** `basisOf` tells what the choice rests on. */
  constructor(private readonly basisOf: (value: ts.Expression, draft: Draft) => string | undefined) {}

  at(site: Site): Cast | undefined {
    return this.offered.get(keyOf(site))?.cast;
  }

  add(cast: Cast, draft: Draft): Cast {
    this.offered.set(keyOf(cast.site), { cast, basis: this.basisAt(cast.site, draft) });
    return cast;
  }

  /** Gives up the casts in these files whose value now has another type, which they could hide. */
  outdatedIn(draft: Draft, files?: ReadonlySet<string>): Cast[] {
    return [...this.offered].flatMap(([key, { cast, basis }]) => {
      if (files?.has(cast.site.file) === false || !draft.fixes.includes(cast)) return [];
      if (this.basisAt(cast.site, draft) === basis) return [];
      this.offered.delete(key);
      return cast;
    });
  }

  private basisAt(site: Site, draft: Draft): string | undefined {
    const value = draft.nodeFor(site);
    return value && this.basisOf(value as ts.Expression, draft);
  }
}
