import type { ts } from 'ts-morph';
import type { TypeScript } from '../framework';

/** The parts of a template whose content is not always there. */
const CONDITIONAL = /^(Template|IfBlock|ForLoopBlock|SwitchBlock|DeferredBlock)\d*$/;
const NESTING = ['children', 'branches', 'cases', 'groups', 'empty', 'placeholder', 'loading', 'error'];
/** The class in `var _t1: i0.Child` or `var _t1 = null! as i0.Child`. */
const DIRECTIVE = /^(?=.*T:DIR)var \w+[^]*?(?::|null! as) (?:\w+\.)?(\w+) \/\*/;

/** For each name by which a query can find something, whether it always does. */
type Findings = Map<string, boolean>;

/** Where the `@ViewChild` decorators start whose element the template shows only under a condition. */
export function queriesUnderCondition(
  api: TypeScript,
  owner: ts.ClassDeclaration,
  template: object[],
  block: ts.FunctionDeclaration,
): number[] {
  const findings: Findings = new Map();
  const note = (name: string, isAlways: boolean): void => void findings.set(name, isAlways || !!findings.get(name));

  const visitTemplate = (node: object, isAlways: boolean): void => {
    for (const { name } of (node as { references?: { name: string }[] }).references ?? []) note(`#${name}`, isAlways);
    const isInsideAlways = isAlways && !CONDITIONAL.test(node.constructor.name);
    for (const field of NESTING) {
      const nested = (node as Record<string, object | object[] | null | undefined>)[field];
      for (const child of [nested ?? []].flat()) visitTemplate(child, isInsideAlways);
    }
  };
  for (const node of template) visitTemplate(node, true);

  // The block has a variable for each directive, and the outermost statement is its own `if (true)`.
  const visitBlock = (node: ts.Node, depth: number): void => {
    const [, directive] = (api.isVariableStatement(node) && DIRECTIVE.exec(node.getText())) || [];
    if (directive) note(directive, depth <= 1);
    const nests = api.isIfStatement(node) || api.isForOfStatement(node) || api.isSwitchStatement(node);
    node.forEachChild((child) => visitBlock(child, depth + Number(nests)));
  };
  visitBlock(block, 0);

  const found: number[] = [];
  const visitClass = (node: ts.Node): void => {
    const call = api.isDecorator(node) && api.isCallExpression(node.expression) ? node.expression : undefined;
    const selector = call?.expression.getText().endsWith('ViewChild') ? call.arguments[0] : undefined;
    const name = selector && (api.isStringLiteralLike(selector) ? `#${selector.text}` : selector.getText());
    if (name && findings.get(name) === false) found.push(node.getStart());
    node.forEachChild(visitClass);
  };
  visitClass(owner);
  return found;
}
