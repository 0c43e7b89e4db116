import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { resultOf } from '../../transforms/support/result-site';
import { groupBy } from '../base/group-by';
import { memoized } from '../base/memoized';
import type { Draft } from '../draft/draft';
import { CODE, FALL_OFF_CODES } from '../language/codes';
import { nullsIn, UNDEFINED, type Nulls } from '../language/nulls';
import { dottedPathOf, enclosingFunction, quote, returnsOf, siteOf, symbolAt, walk } from '../language/syntax';
import { plainType, typeText } from '../language/type-text';
import type { FlowGraph } from '../trace/graph';
import type { Narrowing, Reaching } from '../trace/narrowing';
import { isRead } from '../trace/scan';
import type { Thrower } from '../trace/throwers';

/** An error that is there if some calls return, and not if all throw. */
interface Dependent {
  code: number;
  arisesUnder(narrowing: Narrowing): boolean;
}

/** Writes `never` on a helper that always throws, where the compiler would otherwise see a null get past it. */
export class Nevers {
  private readonly offered = new Set<Thrower>();
  private readonly allThrow: Narrowing;
  private readonly allReturn: Narrowing;

  constructor(private readonly graph: FlowGraph) {
    this.allThrow = this.narrowingWithout();
    this.allReturn = graph.narrowingWith(() => false);
  }

  /** The annotations that the draft's types call for, and that were not given out before. */
  freshIn(draft: Draft): Fix[] {
    const open = [...this.graph.unmarkedThrows].filter(([, helper]) => !this.offered.has(helper));
    return [...groupBy(open, ([call]) => enclosingFunction(call) ?? call.getSourceFile())].flatMap(([scope, calls]) => {
      const errors = [...this.fallOffIn(scope), ...this.guardedIn(scope).flatMap((read) => this.nullAt(read, draft))];
      return calls.flatMap(([, helper]) => {
        const error = !this.offered.has(helper) && errors.find((it) => it.arisesUnder(this.narrowingWithout(helper)));
        if (!error) return [];
        this.offered.add(helper);
        return this.annotationOf(helper, error.code);
      });
    });
  }

  /** As if every helper but this one were known to throw. */
  private narrowingWithout(helper?: Thrower): Narrowing {
    const { unmarkedThrows } = this.graph;
    return this.graph.narrowingWith((call) => unmarkedThrows.has(call) && unmarkedThrows.get(call) !== helper);
  }

  private fallOffIn(scope: ts.Node): Dependent[] {
    const givesValue = ts.isFunctionLike(scope) && returnsOf(scope).some(Boolean) && !this.allThrow.reachesEndOf(scope);
    return givesValue ? [{ code: FALL_OFF_CODES[0], arisesUnder: (narrowing) => narrowing.reachesEndOf(scope) }] : [];
  }

  /** The reads that less can reach if the helpers throw. */
  private readonly guardedIn = memoized((scope: ts.Node): ts.Expression[] => {
    const reads: ts.Expression[] = [];
    walk(scope, (node) => {
      if (isRead(node) && dottedPathOf(node, (link) => link)) reads.push(node);
      return !ts.isTypeNode(node);
    });
    return (
      reads
        .filter((read) => sizeOf(this.allThrow.reaching(read)) < sizeOf(this.allReturn.reaching(read)))
        // What no path reaches at all follows a stub, and is meant to run once that is overridden.
        .filter((read) => sizeOf(this.allThrow.reaching(read, { ignoreTests: true })) > 0)
    );
  });

  private nullAt(read: ts.Expression, draft: Draft): Dependent[] {
    const { checker } = draft;
    const nullsAt = (node: ts.Node): Nulls => {
      const edited = draft.nodeFor(siteOf(node));
      return edited ? nullsIn(checker.getTypeAtLocation(edited), checker) : 0;
    };
    const arriving = (narrowing: Narrowing): Nulls => {
      const { declared, assigned } = narrowing.reaching(read);
      return [...assigned].reduce((all, [value, nulls]) => all | (nulls & nullsAt(value)), declared);
    };
    const variable = symbolAt(read, this.graph.checker)?.valueDeclaration;
    const startsUnset = !!variable && ts.isVariableDeclaration(variable) && !variable.initializer;
    const stopped = (nullsAt(read) | (startsUnset ? UNDEFINED : 0)) & ~arriving(this.allThrow);
    const code = startsUnset ? CODE.usedBeforeAssigned : CODE.notAssignable;
    return stopped ? [{ code, arisesUnder: (narrowing) => (arriving(narrowing) & stopped) !== 0 }] : [];
  }

  private annotationOf(helper: Thrower, code: number): Fix[] {
    const name = helper.name!;
    const reason = `${quote(name)} always throws, which the compiler sees only where \`never\` is written.`;
    const fix = { transform: 'annotate-type' as const, code, reason, risk: 'low' as const, chain: [] };
    if (ts.isFunctionLike(helper)) return [{ ...fix, ...resultOf(helper, name, siteOf), type: plainType('never') }];
    const type = typeText(this.graph.checker.getTypeAtLocation(helper), helper, this.graph.checker);
    return type ? [{ ...fix, site: siteOf(name), form: 'annotation', type }] : [];
  }
}

/** Grows with all that reaches a read. */
const sizeOf = ({ declared, assigned }: Reaching): number => [...assigned.values()].reduce((a, b) => a + b, declared);
