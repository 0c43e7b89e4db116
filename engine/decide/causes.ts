import { ts } from 'ts-morph';
import type { Cause, Fix, Nullability } from '../../transforms/fix';
import { entryOf } from '../base/memoized';
import { keyOf } from '../base/site';
import { declarationNamesIn } from '../language/declaration-names';
import { spell } from '../language/nulls';
import { initializerOf, isCall, literalNull, nameOf, quote, siteOf, symbolAt } from '../language/syntax';
import type { FlowGraph } from '../trace/graph';
import { inferred, written } from '../trace/place';
import { ownerOf } from '../trace/slots';
import type { Slot, Value, Vertex } from '../trace/vertices';
import { describe, explainWidening } from './explain';
import type { Verdict } from './verdict';

/** Finds the declaration or the decision behind each fix. */
export class Causes {
  /** The causes that are decisions, which a setting can overrule. */
  readonly decisions = new Map<Cause, Slot>();
  private readonly bySubject = new Map<Slot | ts.Node, Cause>();
  /** For the site of each cast that severs a flow, where that flow comes from. */
  private readonly severed: Map<string, Vertex>;

  constructor(
    private readonly graph: FlowGraph,
    private readonly verdict: Verdict,
  ) {
    this.severed = new Map([...verdict.severed].map(({ castAt, from }) => [keyOf(siteOf(castAt ?? from.node)), from]));
  }

  /** `node` is the original one at the fix's site. */
  of(fix: Fix, node: ts.Node): Cause | undefined {
    const { slots, places } = this.graph;
    switch (fix.transform) {
      case 'widen-type':
        return this.behind(slots.at(written(ts.findAncestor(node, ts.isTypeNode) ?? node)));
      case 'optional-property':
      case 'annotate-type':
        return this.behind(this.slotDeclaredBy(node.parent));
      case 'definite-assignment': {
        const slot = this.slotDeclaredBy(node.parent);
        return (
          slot && this.decided(slot, 'nonNull', 'it has no initial value, and is taken to be set before it is read')
        );
      }
      case 'non-null-assertion':
      case 'precise-cast':
      case 'expect-error': {
        const value = ts.isExpression(node) ? this.graph.value(node) : undefined;
        if (value && this.verdict.nullsAt(value)) return this.behind(value) ?? this.ofDirectStop(value);
        const from = this.severed.get(keyOf(fix.site));
        const [target] = value && places.targetsOf(value.node).length > 0 ? this.targetsOf(value) : [];
        const behind = this.behind(from) ?? (from?.kind === 'slot' ? this.declared(ownerOf(from)) : undefined);
        return behind ?? (target?.inferred ? this.behind(target) : undefined);
      }
      default:
        return undefined;
    }
  }

  private slotDeclaredBy(declaration: ts.Node): Slot | undefined {
    const { type } = declaration as ts.VariableDeclaration;
    return this.graph.slots.at(type ? written(type) : inferred(declaration));
  }

  /** Of the types that were widened on the null's way here: the last field, which is state, or else the first. */
  private behind(vertex: Vertex | undefined): Cause | undefined {
    const way = this.wayBackFrom(vertex).filter((it): it is Slot => it.kind === 'slot' && this.isWidened(it));
    const slot =
      way.find(({ role }) => role === 'field') ??
      way.findLast(({ role }) => role !== 'variable') ??
      way.findLast(({ inferred, node }) => !inferred || literalNull(initializerOf(node) ?? node));
    return slot && this.decided(slot, 'nullable');
  }

  private isWidened(slot: Slot): boolean {
    return !slot.declared && this.verdict.nullsAt(slot) !== 0 && chainOf(slot) !== undefined;
  }

  private wayBackFrom(vertex: Vertex | undefined): Vertex[] {
    const way = new Set(vertex && [vertex]);
    for (const at of way) {
      const cameBy = this.verdict.cameBy.get(at);
      if (cameBy && 'from' in cameBy) way.add(cameBy.from);
    }
    return [...way];
  }

  /** No type was widened for this null: the project's types had it already, or one was kept from getting it. */
  private ofDirectStop(value: Value): Cause | undefined {
    const start = this.wayBackFrom(value).at(-1)!;
    const source = start.kind === 'slot' ? ownerOf(start) : this.declarationReadBy(start.node);
    if (source && this.graph.slots.isEditable(source)) return this.declared(source);
    const kept = this.targetsOf(value).find(
      (slot) => slot.role !== 'variable' && !slot.declared && !this.verdict.nullsAt(slot) && chainOf(slot),
    );
    if (kept)
      return this.decided(kept, 'nonNull', 'a null that is stored there is asserted, so that its uses need not be');
    return source && this.declared(source, start.node);
  }

  /** Through `a = b = null` too. */
  private targetsOf(value: Value): Slot[] {
    return value.outbound.flatMap(({ to }) =>
      to?.kind === 'slot' ? to : to?.node === value.node.parent ? this.targetsOf(to) : [],
    );
  }

  private declarationReadBy(node: ts.Expression): ts.Node | undefined {
    return symbolAt(isCall(node) ? node.expression : node, this.graph.checker)?.declarations?.[0];
  }

  private decided(slot: Slot, decision: Nullability, because?: string): Cause {
    return entryOf(this.bySubject, slot, () => {
      const subject = describe(slot).replace(/^the/, 'The');
      const evidence = because
        ? `${subject} keeps its type: ${slot.ruling === 'nonNull' ? 'the settings say so' : because}.`
        : explainWidening(slot, this.verdict, this.verdict.nullsAt(slot)).reason;
      const chain = chainOf(slot);
      const site = siteOf((ownerOf(slot) as ts.NamedDeclaration).name ?? slot.node);
      const cause: Cause = { site, evidence, ...(chain && { declaration: { chain, decision } }) };
      if (chain) this.decisions.set(cause, slot);
      return cause;
    });
  }

  /** A type that admitted null before the run. One of a dependency is shown at its first `use`. */
  private declared(declaration: ts.Node, use?: ts.Node): Cause {
    return entryOf(this.bySubject, declaration, () => {
      const { name = declaration, questionToken, initializer, type } = declaration as ts.ParameterDeclaration;
      const holder = ts.isClassLike(declaration.parent) || ts.isInterfaceDeclaration(declaration.parent);
      const owner = holder && nameOf(declaration.parent);
      const subject = owner && nameOf(declaration) ? `\`${owner}.${nameOf(declaration)}\`` : quote(name);
      const nulls =
        (use && spell(this.verdict.nullsAt(this.graph.value(use as ts.Expression)), ' or ')) || 'null or undefined';
      const isUnset = ts.isVariableDeclaration(declaration) && !initializer && !type;
      const fact = questionToken
        ? 'is declared optional'
        : isUnset
          ? 'has no initial value'
          : `can ${ts.isFunctionLike(declaration) ? 'give' : 'be'} ${nulls} by its type`;
      return { site: siteOf(use ?? name), evidence: `${subject}${use ? ', of a dependency,' : ''} ${fact}.` };
    });
  }
}

const chainOf = ({ node, call }: Slot): string | undefined =>
  call ? undefined : declarationNamesIn(node.getSourceFile()).get(node);
