// A strict project is its own answer key: take its nullability out, migrate it, and compare.

export function nodesOf(file) {
  const nodes = [file];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

const parse = (ts, name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
const isNullType = (type) => ['null', 'undefined'].includes(type.getText());

const isAnnotated = (ts, node) =>
  node.type &&
  [ts.isVariableDeclaration, ts.isPropertyDeclaration, ts.isPropertySignature, ts.isParameter, ts.isFunctionLike].some(
    (is) => is(node),
  );

/** The text without any `!`, and without `null` and `undefined` in the unions that annotate declarations. */
export function withoutNullability(ts, name, text) {
  const cuts = nodesOf(parse(ts, name, text)).flatMap((node) => {
    const mark = ts.isNonNullExpression(node) ? node : node.exclamationToken;
    const members = isAnnotated(ts, node) && ts.isUnionTypeNode(node.type) ? node.type.types : [];
    const kept = members.findIndex((member) => !isNullType(member));
    const nulls = members.flatMap((member, i) => {
      if (kept < 0 || !isNullType(member)) return [];
      return [i < kept ? [member.getStart(), members[i + 1].getStart()] : [members[i - 1].end, member.end]];
    });
    return mark ? [[mark.end - 1, mark.end], ...nulls] : nulls;
  });
  return cuts.sort(([a], [b]) => b - a).reduce((rest, [start, end]) => rest.slice(0, start) + rest.slice(end), text);
}

/** For each annotated declaration, named by what encloses it, whether it admits a null. */
export function nullabilityOf(ts, files) {
  const slots = new Map();
  for (const [name, text] of Object.entries(files)) {
    const counts = {};
    const visit = (node, outer) => {
      const scope = node.name && ts.isIdentifier(node.name) ? `${outer}/${node.name.text}` : outer;
      // Declarations without a type count too, so that one that gains a type does not renumber the rest.
      if (isAnnotated(ts, { kind: node.kind, type: true })) {
        const id = `${scope}${ts.isFunctionLike(node) ? '()' : ''}`;
        counts[id] = (counts[id] ?? 0) + 1;
        const admitsNull =
          node.questionToken || (node.type?.types && ts.isUnionTypeNode(node.type) && node.type.types.some(isNullType));
        if (node.type) slots.set(`${id} ${counts[id]}`, Boolean(admitsNull));
      }
      node.forEachChild((child) => visit(child, scope));
    };
    visit(parse(ts, name, text), name);
  }
  return slots;
}
