import { ts } from 'ts-morph';
import type { FlowGraph } from '../trace/graph';

/** The files that override a member in whose signature one of these nodes stands. */
export function filesOverriding(edited: ts.Node[], { links: { heirs } }: FlowGraph): string[] {
  return edited.flatMap((node) => {
    const member = ts.findAncestor(node, (owner) => (ts.isBlock(owner) ? 'quit' : heirs.has(owner)));
    return (member ? heirs.get(member)! : []).map((heir) => heir.getSourceFile().fileName);
  });
}

/**
 * The files that read a container whose type argument is edited at one of these nodes, or what is inferred from it.
 * The graph loses a null in a library's operators, and so cannot tell which of them will have an error.
 */
export function filesReadingContainers(edited: ts.Node[], { places, slots }: FlowGraph): string[] {
  const holders = new Set(
    edited.filter((it) => isAtTypeArgument(it) && !ts.findAncestor(it, ts.isBlock)).map(memberAround),
  );
  const files = new Set<string>();
  for (const holder of holders) {
    if (!holder) continue;
    const own = ts.isFunctionLike(holder) ? [places.resultOf(holder)] : places.ofDeclaration(holder);
    for (const read of own.flatMap((place) => slots.at(place)?.reads ?? [])) {
      files.add(read.getSourceFile().fileName);
      const next = memberAround(read);
      if (!next?.type) holders.add(next);
    }
  }
  return [...files];
}

/** In one, or at the seed from which one was inferred. */
function isAtTypeArgument(node: ts.Node): boolean {
  const isArgument = (it: ts.Node): boolean =>
    !!(it.parent as ts.CallExpression).typeArguments?.some((own) => own === it);
  return (
    ts.isExpression(node) ||
    !!ts.findAncestor(node, (it) => (ts.isTypeNode(it) || ts.isTypeElement(it) ? isArgument(it) : 'quit'))
  );
}

/** The declaration that other files can see, whose type or value the node is part of. */
function memberAround(node: ts.Node): (ts.Node & { type?: ts.TypeNode }) | undefined {
  const isOutermost = (it: ts.Node): boolean =>
    ts.isVariableDeclaration(it) ? ts.isSourceFile(it.parent.parent.parent) : ts.isFunctionDeclaration(it);
  return ts.findAncestor(
    node,
    (it) => ts.isClassElement(it) || ts.isInterfaceDeclaration(it.parent ?? it) || isOutermost(it),
  );
}
