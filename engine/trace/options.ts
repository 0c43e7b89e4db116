// A library takes a value as a union, through aliases and conditions that the tracer does not evaluate.
import { ts } from 'ts-morph';
import { argumentFor } from './generics';
import { written, type Place, type PlaceFinder } from './place';

const MAX_DEPTH = 12;

/** For `MaybePromise<Unwrapped<Result> | Rejection>`, what was given for `Result`, if no other option is the project's. */
export function onlyOptionOf(places: PlaceFinder, place: Place): Place | undefined {
  const { role, node } = place;
  const isChoice = role === 'written' && (ts.isUnionTypeNode(node) || (node as ts.TypeReferenceNode).typeArguments);
  if (!isChoice || !node.getSourceFile().isDeclarationFile) return undefined;
  const [only, ...others] = optionsOf(places, place, 0);
  return others.every((it) => it.node === only.node) ? only : undefined;
}

function optionsOf(places: PlaceFinder, place: Place, depth: number): Place[] {
  const { role, node, scope } = place;
  if (!node.getSourceFile().isDeclarationFile) return role === 'written' ? [place] : [];
  if (depth > MAX_DEPTH || !scope) return [];
  const within = (types: readonly ts.Node[], by = scope): Place[] =>
    types.flatMap((type) => optionsOf(places, written(type, by), depth + 1));
  if (ts.isUnionTypeNode(node)) return within(node.types);
  if (ts.isParenthesizedTypeNode(node)) return within([node.type]);
  if (ts.isConditionalTypeNode(node)) {
    // One that ends in `never` takes members away, and one that asks about its result tells a null from the rest.
    const branches = [node.trueType, node.falseType];
    const isOpen = (type: ts.Node): boolean => type.getText() !== node.checkType.getText();
    return branches.some(({ kind }) => kind === ts.SyntaxKind.NeverKeyword) ? [] : within(branches.filter(isOpen));
  }
  const parameter = places.typeParameterAt(node);
  const argument = parameter && argumentFor(places, parameter, scope);
  if (parameter)
    return argument ? optionsOf(places, argument, depth + 1) : isInferredToFit(places, place) ? [place] : [];
  const { typeArguments } = node as ts.TypeReferenceNode;
  const alias = typeArguments && places.referenced(node)?.declarations?.find(ts.isTypeAliasDeclaration);
  return alias?.name.text === 'NoInfer' ? within(typeArguments!) : alias ? within([alias.type], place) : [];
}

/** Whether a place that stands for no other is a type parameter of a library's function, with nothing to hold it back. */
export function isInferredToFit(places: PlaceFinder, { role, node }: Place): boolean {
  const parameter = role === 'written' && node.getSourceFile().isDeclarationFile && places.typeParameterAt(node);
  return !!parameter && ts.isFunctionLike(parameter.parent) && !parameter.constraint;
}
