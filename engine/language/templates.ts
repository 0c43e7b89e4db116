// What the nodes of a virtual file are in the user's own text. For any other node the answers are the plain ones.
import { ts } from 'ts-morph';
import type { Range, TemplateExpression } from './virtual-file';
import type { VirtualMap } from './virtual-map';

/** A virtual file, as it was generated or with a draft's edits. */
export interface Mapped {
  map: VirtualMap;
  toOriginal(position: number): number;
  readSource: (file: string) => string;
}

/** A node knows its file and nothing else, so the map hangs on the file. */
const mapped = new WeakMap<ts.SourceFile, Mapped>();
let isAnyMapped = false;

export function attachMap(file: ts.SourceFile, to: Mapped): void {
  mapped.set(file, to);
  isAnyMapped = true;
}

function locate(node: ts.Node): (Mapped & { range: Range }) | undefined {
  const found = isAnyMapped ? mapped.get(node.getSourceFile()) : undefined;
  return found && { ...found, range: { start: found.toOriginal(node.getStart()), end: found.toOriginal(node.end) } };
}

export function templateExpressionOf(node: ts.Node): TemplateExpression | undefined {
  const found = locate(node);
  return found?.map.expressionAt(found.range);
}

/** Whether the node is TypeScript that the user wrote as such. */
export function isInScript(node: ts.Node): boolean {
  const found = locate(node);
  return !found || found.map.inScript(found.range) !== undefined;
}

/** The part of the script that the generator has written a second time as this node. */
export function rangeRepeatedBy(node: ts.Node): Range | undefined {
  const found = locate(node);
  return found?.map.repeatedAt(found.range);
}

/** Whether only the generator wrote the node, or wrote it a second time. Nothing that it does with a value counts. */
export function isScaffolding(node: ts.Node): boolean {
  if (isInScript(node)) return false;
  const expression = templateExpressionOf(node);
  if (expression) return !!expression.isEcho;
  return !ts.isParenthesizedExpression(node) || isScaffolding(node.expression);
}

/** The expression without the brackets that the generator put around it. */
export function asWritten(node: ts.Expression): ts.Expression {
  const isAdded = ts.isParenthesizedExpression(node) && !isInScript(node) && !templateExpressionOf(node);
  return isAdded ? asWritten(node.expression) : node;
}

/** Whether an edit around the node has a place in the source. */
export function hasRoomInSource(node: ts.Node): boolean {
  const expression = templateExpressionOf(node);
  return expression ? !expression.isFixed && !expression.isEcho : isInScript(node);
}

/** Whether the node is in a template whose language has no types. */
export const lacksCasts = (node: ts.Node): boolean => !isInScript(node) && !!locate(node)!.map.virtual.hatches.any;

/** The node as the user wrote it, if it is part of a template. */
export function textInTemplate(node: ts.Node): string | undefined {
  if (isInScript(node)) return undefined;
  const { map, range, readSource } = locate(node)!;
  const inner = ts.isParenthesizedExpression(node) && !map.expressionAt(range) && textInTemplate(node.expression);
  const site = map.inTemplate(range);
  return inner || (site && readSource(site.file).slice(site.start, site.end));
}

/** Whether an error at a node that nothing can go around would have to be left, since no comment silences it either. */
export const isBeyondSuppression = (node: ts.Node): boolean =>
  lacksDirectives(node) && !locate(node)!.map.virtual.isStricter;

export const lacksDirectives = (node: ts.Node): boolean =>
  !isInScript(node) && !locate(node)!.map.virtual.hatches.directive;

/** The tags that have `ref="name"`, in the template of the component that the node is in. */
export const tagsNamedBy = (name = '', node: ts.Node): string[] => locate(node)?.map.virtual.refs?.get(name) ?? [];

/** Whether the decorator looks for something that its class's template shows only under a condition. */
export function queriesUnderCondition(decorator: ts.Decorator, program: ts.Program): boolean {
  return program.getSourceFiles().some((file) => {
    const virtual = mapped.get(file)?.map.virtual;
    return (
      virtual?.owner === decorator.getSourceFile().fileName &&
      virtual.queriesUnderCondition?.includes(decorator.getStart())
    );
  });
}
