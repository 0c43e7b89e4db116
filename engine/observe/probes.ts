import { ts } from 'ts-morph';
import type { Edit } from '../../transforms/fix';
import { unitsOf } from '../language/code-units';
import { isProbedParameter, isProbedValue } from '../language/probe-sites';
import { outermost } from '../language/syntax';
import { EditedText } from '../model/edits';
import { uncheckingEdits } from './unchecked';

export interface Probe {
  node: ts.Node;
  unit: string;
  spot: number;
}

export interface ProbedFile {
  text: string;
  probes: Probe[];
}

/** The file with a probe on each parameter and each read. Every line keeps its number. `folder` takes the counts. */
export function probe(file: ts.SourceFile, checker: ts.TypeChecker, index: number, folder: string): ProbedFile {
  const probes = unitsOf(file).flatMap(({ key, spots }) =>
    spots.flatMap((node, spot) => {
      // A shorthand property is there twice, as a name and then as a value.
      const isProbed = spots[spot + 1] !== node && (isProbedParameter(node) || isProbedValue(node, checker));
      return isProbed ? { node, unit: key, spot } : [];
    }),
  );
  // Jest lets the factory of a mock use the names of coverage tools, and no others.
  const name = `__covStrictify${index}`;
  const edits = probes.flatMap(({ node }, number) => editsFor(node, `${name}(${number}, `));
  const { text } = new EditedText(file.text, [...edits, ...uncheckingEdits(file)]);
  return { probes, text: probes.length > 0 ? text + helper(name, [folder, index, probes.length]) : text };
}

function editsFor(node: ts.Node, call: string): Edit[] {
  const around = (target: ts.Node, before: string, after: string, layer = 0): Edit[] => {
    const range = { start: target.getStart(), end: target.end, layer };
    return [
      { ...range, where: 'before', text: before },
      { ...range, where: 'after', text: after },
    ];
  };
  if (isProbedParameter(node)) {
    const body = (node.parent.parent as ts.FunctionLikeDeclaration).body!;
    if (!ts.isBlock(body)) return around(body, `(${call}${node.getText()}), `, ')', 1);
    const directive = body.statements.findLast((_, i) => body.statements.slice(0, i + 1).every(isDirective));
    const start = directive?.end ?? body.statements.pos;
    return [{ start, end: body.end, where: 'before', text: `;${call}${node.getText()});` }];
  }
  if (ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node)
    return around(node, `${node.getText()}: ${call}`, ')');
  // Of a result that nobody reads, all that counts is that it came.
  if (ts.isExpressionStatement(outermost(node).parent)) return around(node, `${call}(`, ', 0))');
  // After a keyword there may be no space, as in `return(a).b`.
  return around(node, ` ${call}`, ')');
}

const isDirective = (node: ts.Statement): boolean =>
  ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);

/**
 * It is hoisted, so it is ready in an import cycle. It imports nothing, so it suits any kind of module, and it reaches
 * past a runner's sandbox for the recorder. Where there is no Node, it records nothing.
 */
const helper = (name: string, settings: unknown[]): string => `
function ${name}<T>(probe: number, value: T): T {
  var self = ${name} as any;
  if (!self.record) {
    self.record = function () {};
    try {
      var host = (globalThis as any).process.getBuiltinModule('vm').runInThisContext('process');
      var recorder = ${JSON.stringify(require.resolve('./recorder'))};
      self.record = host.getBuiltinModule('module').createRequire(recorder)(recorder).recorderOf(${JSON.stringify(settings).slice(1, -1)});
    } catch (error) {}
  }
  self.record(probe, value);
  return value;
}
`;
