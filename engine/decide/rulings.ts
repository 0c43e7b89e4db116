import { closest } from 'fastest-levenshtein';
import { ts } from 'ts-morph';
import { groupBy } from '../base/group-by';
import { keyOf } from '../base/site';
import type { Draft } from '../draft/draft';
import { CODE } from '../language/codes';
import { declarationNamesIn } from '../language/declaration-names';
import { BOTH, NULL, nullsIn, UNDEFINED } from '../language/nulls';
import { enclosingFunction, literalNull, siteOf } from '../language/syntax';
import type { Ruling, Warning } from '../model/types';
import { realPath } from '../project/paths';
import type { FlowGraph } from '../trace/graph';
import { inferred, written } from '../trace/place';
import { ownerOf } from '../trace/slots';
import type { Origin, Slot } from '../trace/vertices';
import { COST } from './costs';
import { testsOn } from './evidence';

/** Enters the user's `nullable` and `nonNull` settings as evidence that outranks all other, and tells what came of them. */
export class Rulings {
  private readonly slots = new Map<Slot, Ruling>();
  private readonly unmatched: Warning[] = [];

  /** `sourceOf` gives the user's file that a file of the program stands for. */
  constructor(
    private readonly graph: FlowGraph,
    rulings: Ruling[],
    files: readonly ts.SourceFile[],
    sourceOf: (file: string) => string,
  ) {
    if (rulings.length === 0) return;
    const byPath = groupBy(files.filter(graph.slots.isEditable), ({ fileName }) => realPath(sourceOf(fileName)));
    for (const ruling of rulings) {
      const named = byPath.get(ruling.file)?.flatMap((file) => [...declarationNamesIn(file)]);
      if (!named) continue;
      const [node] = named.find(([, name]) => name === ruling.name) ?? [];
      const slot = node && graph.slots.at(ts.isTypeNode(node) ? written(node) : inferred(node));
      if (slot) this.enter(slot, ruling);
      else
        this.unmatched.push(
          matchesNothing(
            ruling,
            named.map(([, name]) => name),
          ),
        );
    }
  }

  /** The settings that match nothing, and those that the plan does not carry out. */
  warningsAbout(plan: Draft): Warning[] {
    const unmet = [...this.slots].flatMap(([slot, { id, decision }]) => {
      if (admitsNullIn(plan, slot) === (decision === 'nullable')) return [];
      const cause = decision === 'nullable' ? whyNotNullable(slot) : whyNullable(slot);
      return { message: `"${id}" in "${decision}" cannot be obeyed: ${cause}`, site: siteOf(slot.node) };
    });
    return [...this.unmatched, ...unmet];
  }

  private enter(slot: Slot, ruling: Ruling): void {
    this.slots.set(slot, ruling);
    slot.ruling = ruling.decision;
    if (ruling.decision === 'nullable') for (const it of ruledOrigins(slot, this.graph)) this.graph.addOrigin(slot, it);
  }
}

/** The nulls that a slot gets for being called nullable: those that the code gives it or tests for, else `undefined`. */
export function ruledOrigins(slot: Slot, graph: FlowGraph): Origin[] {
  if (slot.declared || slot.opaque) return [];
  const { checker } = graph;
  const unset = startsUnset(slot) ? UNDEFINED : 0;
  const stored = slot.stores.reduce(
    (nulls, store) => nulls | (literalNull(store) || nullsIn(checker.getTypeAtLocation(store), checker)),
    unset,
  );
  const isTestedForNull = (): boolean => testsOn(slot, graph).some(({ nulls }) => nulls === NULL);
  const nulls = (stored || (isTestedForNull() ? NULL : UNDEFINED)) & slot.widenable;
  const wanted = nulls || (slot.widenable === BOTH ? UNDEFINED : slot.widenable);
  const at = (ownerOf(slot) as ts.NamedDeclaration).name;
  const origin = {
    note: 'the settings say so',
    code: CODE.notAssignable,
    at,
    price: COST.againstSettings,
    insists: true,
  };
  return [
    { ...origin, nulls: wanted & unset, kind: 'unset' as const },
    { ...origin, nulls: wanted & ~unset, kind: 'declared' as const },
  ].filter(({ nulls }) => nulls);
}

/** A field that neither its declaration nor its constructor assigns. */
export function startsUnset(slot: Slot): boolean {
  const owner = ownerOf(slot);
  if (!ts.isPropertyDeclaration(owner) || owner.initializer || owner.exclamationToken) return false;
  return !slot.stores.some((store) => enclosingFunction(store)?.kind === ts.SyntaxKind.Constructor);
}

function admitsNullIn(plan: Draft, slot: Slot): boolean {
  if (slot.declared) return true;
  const { name } = ownerOf(slot) as ts.NamedDeclaration;
  if (!slot.inferred) {
    const sites = [slot.node, name].flatMap((node) => (node ? keyOf(siteOf(node)) : []));
    const widenings = plan.fixes.filter(({ transform }) => ['widen-type', 'optional-property'].includes(transform));
    return widenings.some(({ site }) => sites.includes(keyOf(site)));
  }
  const { checker } = plan;
  const isResult = ts.isFunctionLike(slot.node);
  const node = plan.nodeFor(siteOf((!isResult && name) || slot.node))!;
  const fn = isResult && ts.findAncestor(node, ts.isFunctionLike);
  const type = fn ? checker.getSignatureFromDeclaration(fn)!.getReturnType() : checker.getTypeAtLocation(node);
  return nullsIn(type, checker) !== 0;
}

const INFERRED = 'its type is inferred, and no edit changes that. Write the type down, and run strictify again.';

const whyNotNullable = (slot: Slot): string =>
  slot.inferred ? INFERRED : 'a wider type is not allowed there, or would change the emitted JavaScript.';

const whyNullable = (slot: Slot): string =>
  slot.declared
    ? 'its type admits null already, and strictify takes nothing out of a type. Edit it by hand.'
    : INFERRED;

function matchesNothing({ id, name, decision }: Ruling, names: string[]): Warning {
  const guess = names.length > 0 ? ` Did you mean "${id.slice(0, -name.length)}${closest(name, names)}"?` : '';
  return { message: `"${id}" in "${decision}" matches nothing.${guess}` };
}
