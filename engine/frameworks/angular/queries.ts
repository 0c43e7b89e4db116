import type { ts } from 'ts-morph';
import type { TypeScript } from '../framework';

/** The parts of a template whose content is not always there. */
const CONDITIONAL = /^(Template|IfBlock|ForLoopBlock|SwitchBlock|DeferredBlock|BoundaryBlock)\d*$/;
const NESTING = ['children', 'branches', 'cases', 'groups', 'empty', 'placeholder', 'loading', 'error', 'errorBlocks'];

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
    const directive = api.isVariableStatement(node) && directiveIn(api, node);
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

/** The class of the directive that the statement declares a variable for, if it does. */
function directiveIn(api: TypeScript, statement: ts.VariableStatement): string | undefined {
  if (!/^.*\/\*T:DIR/.test(statement.getText())) return undefined;
  const [{ type, initializer }] = statement.declarationList.declarations;
  const named = type ?? (initializer && classGivenBy(api, initializer));
  return /^(?:\w+\.)?(\w+)/.exec(named?.getText() ?? '')?.[1];
}

/** In `null! as i0.Child`, and for a generic class in `i0.Child.ngTypeCtor(…)` or the type of `_ctor1(…)`. */
function classGivenBy(api: TypeScript, value: ts.Expression): ts.Node | undefined {
  if (api.isAsExpression(value)) return value.type;
  if (!api.isCallExpression(value)) return undefined;
  const { expression: callee } = value;
  if (api.isPropertyAccessExpression(callee)) return callee.expression;
  const { type } =
    value
      .getSourceFile()
      .statements.flatMap((it) => (api.isVariableStatement(it) ? it.declarationList.declarations : []))
      .find(({ name }) => name.getText() === callee.getText()) ?? {};
  return type && api.isFunctionTypeNode(type) ? type.type : undefined;
}
