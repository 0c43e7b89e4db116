import { ts } from 'ts-morph';
import { isInScript, templateExpressionOf } from '../language/templates';
import type { Place, PlaceFinder } from './place';
import { isRef, propTypesOf } from './vue-types';

/** A Vue template reads a variable of the script, or the value of a ref, through types that the generator wrote. */
export function variableReadBy(
  node: ts.AccessExpression,
  places: PlaceFinder,
  access: 'read' | 'write',
): Place[] | undefined {
  const name = templateExpressionOf(node)?.name;
  if (name === undefined) return undefined;
  const { checker } = places;
  const member = checker.getSymbolAtLocation(node)?.declarations?.[0];
  // A prop, or what `setup()` returns, is declared by the user, whatever variables the script has.
  const isOwnMember = member && !member.getSourceFile().isDeclarationFile && isInScript(member);
  const declaration = isOwnMember ? member : variableNamed(name, node, checker);
  if (!declaration || propTypesOf(declaration)) return undefined;
  const [place] = places.ofDeclaration(declaration);
  const type = checker.getNonNullableType(checker.getTypeAtLocation(declaration));
  if (place && isRef(type) && !isRef(checker.getTypeAtLocation(node)))
    return places.memberOf(type, 'value', place, access);
  return isOwnMember || !place ? undefined : [place];
}

/** The script's own variable, past those of the same name that the generator declares. */
function variableNamed(name: string, from: ts.Node, checker: ts.TypeChecker): ts.Declaration | undefined {
  const symbol = checker.resolveName(name, from, ts.SymbolFlags.Value, true);
  const [found] = symbol?.declarations ?? [];
  if (!symbol || !found) return undefined;
  if (isInScript(found))
    return (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).valueDeclaration;
  const scope = ts.findAncestor(found, ts.isFunctionLike);
  return scope && variableNamed(name, scope.parent, checker);
}
