import type { Program } from '@babel/types';
import type { Edit, Site } from '../fix';
import type { ParsedFile, Path } from './parsed-file';

/** Expressions that a postfix operator can follow as they are. */
const TIGHT = new Set([
  'Identifier',
  'ThisExpression',
  'MemberExpression',
  'OptionalMemberExpression',
  'CallExpression',
  'OptionalCallExpression',
  'TaggedTemplateExpression',
  'ParenthesizedExpression',
  'TSNonNullExpression',
  'ArrayExpression',
  'ObjectExpression',
  'NullLiteral',
  'StringLiteral',
  'NumericLiteral',
  'BooleanLiteral',
  'TemplateLiteral',
]);

/** Expressions that `as` can follow as they are, besides the tight ones. */
const UNARY = new Set(['NewExpression', 'UnaryExpression', 'AwaitExpression', 'TSAsExpression', 'FunctionExpression']);

/** Where a cast needs no brackets: the parent's type and the field that holds it. */
const ROOMY = new Set([
  'VariableDeclarator.init',
  'AssignmentExpression.right',
  'AssignmentPattern.right',
  'ClassProperty.value',
  'ClassPrivateProperty.value',
  'ObjectProperty.value',
  'ReturnStatement.argument',
  'ArrowFunctionExpression.body',
  'ParenthesizedExpression.expression',
  'JSXExpressionContainer.expression',
  'JSXSpreadAttribute.argument',
  'TSAsExpression.expression',
  'IfStatement.test',
  'ForOfStatement.right',
]);

const LOOSE_TYPES = new Set(['TSFunctionType', 'TSConstructorType', 'TSConditionalType']);
const TIGHT_TYPE_PARENTS = new Set([
  'TSArrayType',
  'TSOptionalType',
  'TSTypeOperator',
  'TSIntersectionType',
  'TSIndexedAccessType',
]);

export const LAYER = { assertion: 1, guard: 2, cast: 3, key: 4, semicolon: 5 };

export function around({ start, end }: Omit<Site, 'file'>, before: string, after: string, layer = 0): Edit[] {
  const edits: Edit[] = [
    { start, end, where: 'before', text: before, layer },
    { start, end, where: 'after', text: after, layer },
  ];
  return edits.filter(({ text }) => text);
}

/** Wraps an expression, with whatever its surroundings need to keep their meaning. */
function wrapExpression(
  site: Omit<Site, 'file'>,
  before: string,
  after: string,
  layer: number,
  file: ParsedFile,
): Edit[] {
  const path = file.expressionAt(site);
  const owner = path?.parent?.node;
  const key = owner?.type === 'ObjectProperty' && owner.shorthand ? `${file.text.slice(site.start, site.end)}: ` : '';
  const semicolon = before.startsWith('(') && path && continuesPreviousLine(path, file) ? ';' : '';
  return [
    ...around(site, before, after, layer),
    ...around(site, key, '', LAYER.key),
    ...around(site, semicolon, '', LAYER.semicolon),
  ];
}

/** `value!` */
export function assertExpression(site: Site, file: ParsedFile): Edit[] {
  const path = file.expressionAt(site);
  const isTight = path
    ? TIGHT.has(path.node.type)
    : /^[\p{ID_Continue}$.#]+$/u.test(file.text.slice(site.start, site.end));
  if (isTight) return wrapExpression(site, '', '!', LAYER.assertion, file);
  const owner = path?.parent?.node;
  if (owner?.type === 'ParenthesizedExpression')
    return around({ start: owner.start!, end: owner.end! }, '', '!', LAYER.assertion);
  return wrapExpression(site, '(', ')!', LAYER.assertion, file);
}

/** `name(value)` */
export function callOn(site: Site, name: string, file: ParsedFile): Edit[] {
  let path = file.expressionAt(site);
  // Brackets that are there already become the call's.
  if (path?.parent?.node.type === 'ParenthesizedExpression') path = path.parent;
  const range = path ? { start: path.node.start!, end: path.node.end! } : site;
  const inner = path?.node.type === 'ParenthesizedExpression' ? path.node.expression : undefined;
  const [open, close] = inner && inner.type !== 'SequenceExpression' ? ['', ''] : ['(', ')'];
  if (path?.node.type === 'SequenceExpression') return wrapExpression(range, `${name}((`, '))', LAYER.guard, file);
  if (path && isHeadOfNew(path)) return wrapExpression(range, `(${name}${open}`, `${close})`, LAYER.guard, file);
  const space = /[\p{ID_Continue}$]/u.test(file.text[range.start - 1] ?? '') ? ' ' : '';
  return wrapExpression(range, `${space}${name}${open}`, close, LAYER.guard, file);
}

/** In `new a.b()`, the first brackets after `a` would be taken for the constructor's arguments. */
function isHeadOfNew({ parent, name }: Path): boolean {
  if (parent?.node.type === 'NewExpression') return name === 'callee';
  return (
    parent !== null && ['object', 'tag', 'expression'].includes(String(name)) && isLink(parent) && isHeadOfNew(parent)
  );
}

const isLink = ({ node }: Path): boolean => /^(Member|TaggedTemplate|TSNonNull)Expression$/.test(node.type);

/** `value as Type` */
export function castExpression(site: Site, type: string, file: ParsedFile): Edit[] {
  const path = file.expressionAt(site);
  const inner = !path || !(TIGHT.has(path.node.type) || UNARY.has(path.node.type));
  const outer = !path || !isRoomy(path);
  const before = `${outer ? '(' : ''}${inner ? '(' : ''}`;
  return wrapExpression(site, before, `${inner ? ')' : ''} as ${type}${outer ? ')' : ''}`, LAYER.cast, file);
}

/** `Type | members` */
export function extendUnion(site: Site, members: string, file: ParsedFile): Edit[] {
  const path = file.typeAt(site);
  if (!path) return around(site, '((', `) | ${members})`);
  const { node } = path;
  if (node.type === 'TSParenthesizedType' && node.typeAnnotation.type === 'TSUnionType') {
    return around({ start: node.typeAnnotation.start!, end: node.typeAnnotation.end! }, '', ` | ${members}`);
  }
  const inner = LOOSE_TYPES.has(node.type);
  const outer = TIGHT_TYPE_PARENTS.has(path.parent?.node.type ?? '');
  return around(site, `${outer ? '(' : ''}${inner ? '(' : ''}`, `${inner ? ')' : ''} | ${members}${outer ? ')' : ''}`);
}

/** Whether the brackets in `(value)!` are there for the `!` alone. */
export function hasNeedlessBrackets(assertion: Path, { text }: ParsedFile): boolean {
  const { node, parent } = assertion;
  if (node.type !== 'TSNonNullExpression' || node.expression.type !== 'ParenthesizedExpression') return false;
  const { start, end, type } = node.expression.expression;
  const isSnug = start === node.start! + 1 && end === node.expression.end! - 1;
  const isSetOff = /[\s([{,=]/.test(text[node.start! - 1]) && text[start!] !== '{';
  return (
    isSnug && isSetOff && type !== 'SequenceExpression' && parent?.node.type !== 'TSAsExpression' && isRoomy(assertion)
  );
}

function isRoomy({ parent, name }: Path): boolean {
  // An index means a list: arguments or elements.
  return typeof name === 'number' || ROOMY.has(`${parent?.node.type}.${name}`);
}

/** Whether a bracket in front of the expression would be read as a call of the line above, which has no semicolon. */
function continuesPreviousLine(path: Path, file: ParsedFile): boolean {
  let statement = path;
  while (statement.node.type !== 'ExpressionStatement') {
    if (!statement.parent || statement.parent.node.start !== path.node.start) return false;
    statement = statement.parent;
  }
  const owner = statement.parent?.node;
  const siblings = owner?.type === 'SwitchCase' ? owner.consequent : (owner as { body?: unknown } | undefined)?.body;
  if (!Array.isArray(siblings) || typeof statement.name !== 'number') return false;
  const previous = (siblings as Path['node'][])[statement.name - 1] ?? (owner as Program).directives?.at(-1);
  return previous !== undefined && file.text[previous.end! - 1] !== ';' && endsOpen(previous);
}

/** Whether the statement is one that a semicolon ends, as opposed to a block. */
function endsOpen(statement: Path['node']): boolean {
  if (statement.type === 'IfStatement') return endsOpen(statement.alternate ?? statement.consequent);
  if (/^(For|While|Labeled|With)/.test(statement.type)) return endsOpen((statement as { body: Path['node'] }).body);
  if ('declaration' in statement && statement.declaration) return endsOpen(statement.declaration);
  return !/^(Block|Try|Switch)Statement$|^(Function|Class|TSInterface|TSEnum|TSModule)Declaration$/.test(
    statement.type,
  );
}
