import type { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { keyOf, type Site, type TypeText } from '../base/site';
import type { Draft } from '../draft/draft';

export type Cast = Fix<'precise-cast'>;

/** Casts that are worked out from the value's own type, and so are true only while it keeps that. */
export class TrueCasts {
  private readonly offered = new Map<string, Cast>();

  constructor(private readonly typeFor: (value: ts.Expression, draft: Draft) => TypeText | undefined) {}

  at(site: Site): Cast | undefined {
    return this.offered.get(keyOf(site));
  }

  add(cast: Cast): Cast {
    this.offered.set(keyOf(cast.site), cast);
    return cast;
  }

  /** Gives up the casts in these files whose value now has another type, which they could hide. */
  outdatedIn(draft: Draft, files?: ReadonlySet<string>): Cast[] {
    return [...this.offered].flatMap(([key, cast]) => {
      if (files?.has(cast.site.file) === false || !draft.fixes.includes(cast)) return [];
      if (this.typeFor(draft.nodeFor(cast.site) as ts.Expression, draft)?.text === cast.type.text) return [];
      this.offered.delete(key);
      return cast;
    });
  }
}
