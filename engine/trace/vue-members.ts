// `reactive` and a store take the refs off an object's members, and `toRefs` puts one on each. The declarations stay.
import { ts } from 'ts-morph';
import type { Place, PlaceFinder } from './place';
import { callsVue, isRef, isVues } from './vue-types';

const isMember = (node: ts.Node): boolean =>
  ts.isPropertySignature(node) || ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);

/** The places of a member that is a ref where it is used and not where it is declared, or the reverse. */
export function rewrappedMember(
  places: PlaceFinder,
  member: ts.Symbol,
  scope: Place,
  access: 'read' | 'write',
): Place[] | undefined {
  const [node] = member.declarations!;
  if (!(member.flags & ts.SymbolFlags.Transient) || !isMember(node)) return undefined;
  const { checker } = places;
  const declared = checker.getTypeAtLocation(node);
  const isUsedAsRef = isRef(checker.getTypeOfSymbol(member));
  if (isUsedAsRef === isRef(declared) || declared.flags & ts.TypeFlags.Instantiable) return undefined;
  if (isUsedAsRef) return [{ role: 'value', node, scope }];
  return places.ofDeclaration(node, scope).flatMap((ref) => places.memberOf(declared, 'value', ref, access));
}

/** The ref that `toRef(object, 'key')` puts on a member. */
export function refMadeBy(places: PlaceFinder, call: ts.CallExpression): Place | undefined {
  const [object, key] = call.arguments;
  if (!key || !ts.isStringLiteralLike(key) || !callsVue(call, 'toRef', places.checker)) return undefined;
  const node = places.checker.getTypeAtLocation(object).getProperty(key.text)?.declarations?.find(isMember);
  return node && { role: 'value', node, scope: places.value(object) };
}

/** What such a ref holds. */
export function heldByRef(places: PlaceFinder, { role, node, scope }: Place, ref: ts.Symbol): Place | undefined {
  const isWrapped = role === 'value' && isMember(node) && ref.declarations?.some(isVues);
  return isWrapped ? places.ofDeclarations([node], scope)[0] : undefined;
}
