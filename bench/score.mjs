// Scores a migration with the project's own compiler, and none of strictify's code.
import path from 'node:path';
import { nodesOf, nullabilityOf } from './slots.mjs';

function compile({ ts, root, options }, files, strict) {
  const flags = { strictNullChecks: strict, strictPropertyInitialization: strict };
  const settings = ts.convertCompilerOptionsFromJson({ ...options, ...flags }, root).options;
  const host = ts.createCompilerHost(settings, true);
  host.readFile = (file) => files[path.relative(root, file)]?.replace(/^\uFEFF/, '') ?? ts.sys.readFile(file);
  const names = Object.keys(files).map((name) => path.join(root, name));
  const program = ts.createProgram(names, settings, host);
  return { program, sources: names.map((name) => program.getSourceFile(name)) };
}

/** How many errors there are of each code in each file. */
function errorCounts({ program, sources }) {
  const counts = new Map();
  for (const source of sources) {
    for (const { code } of [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]) {
      counts.set(`${source.fileName} ${code}`, (counts.get(`${source.fileName} ${code}`) ?? 0) + 1);
    }
  }
  return counts;
}

const excess = (counts, known) =>
  [...counts].reduce((sum, [key, count]) => sum + Math.max(0, count - (known.get(key) ?? 0)), 0);

function hatchesIn(ts, { program, sources }) {
  const checker = program.getTypeChecker();
  const endsInNull = (node) => {
    if (ts.isConditionalExpression(node)) return endsInNull(node.whenTrue) || endsInNull(node.whenFalse);
    if (ts.isBinaryExpression(node))
      return /^(\|\||&&|\?\?|=|,)$/.test(node.operatorToken.getText()) && endsInNull(node.right);
    if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node)) return endsInNull(node.expression);
    return ts.isVoidExpression(node) || ['null', 'undefined'].includes(node.getText());
  };
  const { Null, Undefined, Void, Unknown, Instantiable } = ts.TypeFlags;
  const admitsNull = (type) =>
    (type.types ?? [type]).some(({ flags }) => flags & (Null | Undefined | Void | Unknown | Instantiable));
  const isTeardown = (node) =>
    ts.isFunctionLike(node) &&
    /dispose|destroy|unmount|unsubscribe|teardown|cleanup|release|detach/i.test(node.name?.text ?? '');
  const isCast = (node) => ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
  const deniesNull = (node) =>
    ts.isNonNullExpression(node) || (isCast(node) && !admitsNull(checker.getTypeFromTypeNode(node.type)));

  const nodes = sources.flatMap(nodesOf);
  const count = (test) => nodes.filter(test).length;
  return {
    assertions: count(ts.isNonNullExpression),
    definite: count((node) => node.exclamationToken),
    casts: count(isCast),
    anys: count((node) => node.kind === ts.SyntaxKind.AnyKeyword),
    suppressions: sources.reduce((sum, { text }) => sum + text.split(/@ts-ignore|@ts-expect-error/).length - 1, 0),
    lies: count((node) => deniesNull(node) && endsInNull(node.expression) && !ts.findAncestor(node, isTeardown)),
  };
}

function agreement({ ts, published, loose }, migrated) {
  const [theirs, before, ours] = [published, loose, migrated].map((files) => nullabilityOf(ts, files));
  const open = [...before.keys()].filter((slot) => !before.get(slot));
  const [wanted, widened] = [theirs, ours].map((slots) => open.filter((slot) => slots.get(slot)));
  const agreed = wanted.filter((slot) => ours.get(slot)).length;
  return { precision: agreed / widened.length, recall: agreed / wanted.length };
}

export function score(project, migrated) {
  const known = errorCounts(compile(project, project.loose, false));
  const [before, after] = [project.loose, migrated].map((files) => {
    const compiled = compile(project, files, true);
    return { errors: excess(errorCounts(compiled), known), hatches: hatchesIn(project.ts, compiled) };
  });
  const added = Object.fromEntries(
    Object.entries(after.hatches).map(([kind, count]) => [kind, Math.max(0, count - before.hatches[kind])]),
  );
  return {
    ...added,
    errorsBefore: before.errors,
    errorsAfter: after.errors,
    hatches: added.assertions + added.definite + added.casts + added.anys + added.suppressions,
    ...(project.answerKey && agreement(project, migrated)),
  };
}
