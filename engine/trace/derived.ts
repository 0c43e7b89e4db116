// Functions whose parameters a library derives from the project's code, by types that the tracer does not evaluate.
import { ts } from 'ts-morph';
import { membersOf } from '../language/nulls';
import { initializerOf, isCall, returnsOf, symbolAt, textOf, type Call } from '../language/syntax';
import { signatureCalledBy } from './callee';
import { written, type Place, type PlaceFinder } from './place';

/** From a callee to the call that made it: through a member, a variable and a hook or two. */
const MAX_STEPS = 8;

/**
 * A library can map a project's method to a function of its own, as from a reducer to its action. The member keeps its
 * declaration, and if just one type argument there is the type that the function takes, that is where it comes from.
 */
export function derivedFrom(
  places: PlaceFinder,
  call: Call,
  signature: ts.SignatureDeclaration,
  argument: ts.Node,
): Place[] | undefined {
  const { checker } = places;
  if (!ts.isCallSignatureDeclaration(signature)) return undefined;
  const named = symbolAt(call.expression, checker)?.declarations?.[0];
  const member =
    named && ts.isBindingElement(named)
      ? checker.getTypeAtLocation(named.parent).getProperty(textOf(named.propertyName ?? named.name) ?? '')
          ?.declarations?.[0]
      : named;
  const method = member && ts.isObjectLiteralElement(member) ? (initializerOf(member) ?? member) : undefined;
  if (!method || !ts.isFunctionLike(method)) return undefined;
  const taken = checker.getContextualType(argument as ts.Expression);
  const candidates = method.parameters
    .flatMap(({ type }) => [...((type as ts.TypeReferenceNode | undefined)?.typeArguments ?? [])])
    .filter((type) => checker.getTypeFromTypeNode(type) === taken);
  return candidates.length === 1 ? [written(candidates[0])] : undefined;
}

/**
 * What `debounce(save)` or `useMutation({ mutationFn: save })` makes takes what `save` does. If the generic call that
 * made the callee is given just one type that the argument is expected to have, that is where it comes from.
 */
export function wrappedBy(places: PlaceFinder, call: Call, declared: Place[], argument: ts.Node): Place[] | undefined {
  const { checker } = places;
  if (!declared.every((place) => isUnbound(places, place))) return undefined;
  const given = makersOf(places, call.expression).flatMap((maker) => typesGivenTo(places, maker));
  const taken = given.length > 0 ? checker.getContextualType(argument as ts.Expression) : undefined;
  if (!taken) return undefined;
  const isTaken = (type: ts.TypeNode): boolean =>
    membersOf(checker.getTypeFromTypeNode(type)).every((member) => membersOf(taken).includes(member));
  const [only, other] = new Set(given.filter(isTaken));
  return only && !other ? [written(only)] : undefined;
}

/** `setValue('address.city', city)`, where a library works out the value's type from a type of the project and a path. */
export function namedByPath(
  places: PlaceFinder,
  call: Call,
  declared: Place[],
  argument: ts.Node,
): Place[] | undefined {
  const { checker } = places;
  const [path] = call.arguments!;
  const isPath = path !== argument && (ts.isStringLiteralLike(path) || ts.isTemplateExpression(path));
  const [whole, key] = (isPath && (declared[0]?.node as ts.TypeReferenceNode | undefined)?.typeArguments) || [];
  if (!key) return undefined;
  // `lines.${index}.note` goes through a list.
  const steps = path.getText().slice(1, -1);
  let member: Place | undefined = places.chainOf(written(whole, declared[0].scope)).at(-1);
  for (const name of steps.replace(/\$\{.*?\}/g, '0').split('.'))
    member &&= places.memberOf(checker.getTypeAtLocation(member.node), name, member, 'write')[0];
  const isTaken =
    member && checker.getTypeAtLocation(member.node) === checker.getContextualType(argument as ts.Expression);
  return isTaken ? [member!] : undefined;
}

/** Whether the place is generic, and nothing in the project is known to stand for it. */
function isUnbound(places: PlaceFinder, place: Place): boolean {
  const { role, node } = places.chainOf(place).at(-1)!;
  if (role !== 'written' || (node !== place.node && !node.getSourceFile().isDeclarationFile)) return false;
  const type = places.checker.getTypeFromTypeNode(node as ts.TypeNode);
  return membersOf(type).some(({ flags }) => flags & ts.TypeFlags.Instantiable);
}

function makersOf(places: PlaceFinder, callee: ts.Expression): Call[] {
  const steps = [places.value(callee)];
  const makers = new Set<Call>();
  for (let i = 0; i < Math.min(steps.length, MAX_STEPS); i++) {
    for (const { scope } of places.viewsOf(steps[i])) {
      if (scope?.role === 'call') makers.add(scope.node as Call);
      else if (scope && scope.role !== 'written' && !steps.includes(scope)) steps.push(scope);
    }
  }
  return [...makers].filter((maker) => signatureCalledBy(maker, places.checker)?.typeParameters);
}

/** The call's type arguments, or else the types of the parameters of the functions that it is given. */
function typesGivenTo(places: PlaceFinder, maker: Call): readonly ts.TypeNode[] {
  const within = (value: ts.Node): readonly ts.TypeNode[] => {
    if (ts.isObjectLiteralExpression(value)) return value.properties.flatMap((it) => within(initializerOf(it) ?? it));
    const node = ts.isFunctionLike(value) ? value : places.signaturesOf(places.value(value))[0]?.node;
    if (!node || !ts.isFunctionLike(node) || node.getSourceFile().isDeclarationFile) return [];
    const made = node === value && node.parameters.length === 0 ? returnsOf(node) : [];
    return [
      ...node.parameters.flatMap(({ type }) => type ?? []),
      ...made.flatMap((it) => (it && isCall(it) ? typesGivenTo(places, it) : [])),
    ];
  };
  return maker.typeArguments ?? maker.arguments?.flatMap(within) ?? [];
}
