import { ts } from 'ts-morph';
import { CODE } from '../language/codes';
import { NULL, UNDEFINED, type Nulls } from '../language/nulls';
import { initializerOf, lastNameOf, nameOf, quote, symbolAt, textOf } from '../language/syntax';
import { packageHolding } from '../project/packages';
import { queriesUnderCondition } from '../language/templates';
import type { FlowGraph } from '../trace/graph';
import type { Origin } from '../trace/vertices';
import { COST } from './costs';
import { libraries } from './libraries';
import type { Presence, Rule } from './libraries/library';

/** Enters what decorators say of fields and parameters as evidence. It outranks every count. */
export function readDecorators(graph: FlowGraph): void {
  for (const owner of graph.found.decorated) {
    const [place] = graph.places.ofDeclaration(owner);
    const slot = place.role === 'written' ? graph.slots.at(place) : undefined;
    const said = new Map(ts.getDecorators(owner)!.flatMap((it) => presencesOf(it, graph).map((says) => [says, it])));
    if (!slot || said.size === 0 || slot.opaque) continue;
    const admit = (nulls: Nulls, kind: Origin['kind'], by: ts.Decorator | undefined, what: string): void => {
      if (!by || !(nulls & slot.widenable & ~slot.declared)) return;
      const note = `${quote(by)} says that ${quote(owner.name)} ${what}`;
      graph.addOrigin(slot, { nulls, kind, note, code: CODE.noInitializer, at: by, price: COST.againstDecorator });
    };
    const isField = ts.isPropertyDeclaration(owner);
    admit(NULL, 'declared', said.get('nullable'), 'can be null');
    // Nothing sets a field at first, so one that can be null needs a `?` too. A `!` would deny what its decorator says.
    const missing = said.get('optional') ?? (isField ? said.get('nullable') : undefined);
    const startsUnset =
      !owner.initializer && !(isField && (owner.exclamationToken || !graph.options.strictPropertyInitialization));
    if (startsUnset) admit(UNDEFINED, 'unset', missing, 'can be missing');
    const isKnownMissing = slot.origins.some(({ insists, nulls }) => insists && nulls & UNDEFINED);
    if (!missing && !isKnownMissing && said.has('required')) slot.forbidden = UNDEFINED;
    slot.isAssigned = said.has('assigned');
  }
}

function presencesOf(decorator: ts.Decorator, { checker, program }: FlowGraph): Presence[] {
  const { expression } = decorator;
  const call = ts.isCallExpression(expression) ? expression : undefined;
  const { name, from } = exportOf(call?.expression ?? expression, checker);
  const options = (call?.arguments.filter(ts.isObjectLiteralExpression) ?? []).flatMap(({ properties }) => [
    ...properties,
  ]);
  const has = ([option, value]: NonNullable<Rule['option']>): boolean =>
    options.some((it) => nameOf(it) === option && initializerOf(it)?.getText().replace(/['"]/g, '') === String(value));
  const isOn = call?.arguments.every(({ kind }) => kind === ts.SyntaxKind.TrueKeyword) ?? true;
  const { rules } = libraries.find(({ packages }) => packages.test(from))!;
  return rules
    .filter(
      ({ decorators, option, isSwitch }) => decorators.test(name) && (!option || has(option)) && (!isSwitch || isOn),
    )
    .filter(({ underCondition }) => !underCondition || queriesUnderCondition(decorator, program))
    .map(({ says }) => says);
}

/** The name under which a package exports the decorator, whatever it is called here. A project's own has no package. */
function exportOf(callee: ts.Expression, checker: ts.TypeChecker): { name: string; from: string } {
  const local = lastNameOf(callee);
  const declaration = symbolAt(local, checker)?.declarations?.[0];
  const installed = declaration && packageHolding(declaration.getSourceFile().fileName);
  const [imported] = checker.getSymbolAtLocation(local)?.declarations ?? [];
  const specifier = ts.findAncestor(imported, ts.isImportDeclaration)?.moduleSpecifier;
  const name = (declaration && nameOf(declaration)) ?? textOf(local) ?? '';
  return { name, from: installed ?? (specifier && textOf(specifier)) ?? '' };
}
