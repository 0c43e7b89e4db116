import type { ts } from 'ts-morph';
import type { Site } from '../../base/site';
import type { Label, Range, TemplateExpression } from '../../language/virtual-file';
import type { TypeScript } from '../framework';
import type { Ast } from './api';
import { kindOf, type TemplateSyntax } from './template-syntax';

/** What the offsets in a part of a type check block refer to. */
export interface Origin {
  syntax: TemplateSyntax;
  /** The text that they count in. */
  text: string;
  locate(range: Range): Site;
  canEdit(ast: Ast): boolean;
}

/** What `a?.b` is printed with. */
export const PRELUDE = 'declare const ɵeither: boolean, ɵabsent: undefined;\n';

const LOOSE = /^(BindingPipe|Binary|Conditional|PrefixNot|Unary)$/;
const COMMENTS = /\s*\/\*[^]*?\*\//g;

/**
 * Prints a type check block as a person would write it, so that the tracer sees `this.a.b` in `(((this).a).b)`.
 * The offsets in its comments become spans.
 */
export class BlockPrinter {
  readonly expressions: TemplateExpression[] = [];
  readonly labels: Label[] = [];
  private readonly printed = new Map<ts.Node, Range>();

  constructor(
    private readonly api: TypeScript,
    public text: string,
    private readonly isSignal: (node: ts.Expression) => boolean,
  ) {}

  print(node: ts.Node, origin: Origin, inEcho = false): void {
    const { api } = this;
    // A statement that exists for the editor's completions, and does not parse.
    if (api.isExpressionStatement(node) && /^this\.\s*\/\*/.test(node.getText())) return;
    const isEcho = inEcho || (!api.isIdentifier(node) && this.commentsAfter(node).includes('D:ignore'));
    if (api.isCallExpression(node) && node.expression.getText().endsWith('.ngTypeCtor')) {
      // Angular adds this method to a generic class whose bounds it cannot name from outside.
      this.text += `(null! as InstanceType<typeof ${node.expression.getText().replace('.ngTypeCtor', '')}>)`;
      return;
    }
    const inner = this.contentOf(node);
    let range: Range | undefined;
    const start = this.text.length;
    if (inner) this.print(inner, origin, isEcho);
    else range = this.printSafeAccess(node, origin, isEcho) ?? this.printParts(node, origin, isEcho);
    this.printed.set(node, range ?? { start, end: this.text.length });
    if (range) this.noteExpression(node, range, origin, isEcho);
    if (!isEcho) this.noteLabels(node, origin);
  }

  /** What to print in place of idle brackets, or of the call that unwraps a signal where there is none. */
  private contentOf(node: ts.Node): ts.Expression | undefined {
    const { api } = this;
    if (api.isCallExpression(node) && /ɵunwrapWritableSignal$/.test(node.expression.getText()))
      return this.isSignal(node.arguments[0]) ? undefined : node.arguments[0];
    if (!api.isParenthesizedExpression(node)) return undefined;
    const { expression, parent } = node;
    // `(a?.b).c` has another type than `a?.b.c`.
    if (api.isOptionalChain(expression) && this.isOperandOfChain(node)) return undefined;
    const isTight =
      api.isParenthesizedExpression(expression) ||
      api.isIdentifier(expression) ||
      this.isLink(expression) ||
      api.isStringLiteral(expression) ||
      [api.SyntaxKind.ThisKeyword, api.SyntaxKind.NullKeyword].includes(expression.kind) ||
      this.safeAccessIn(expression) !== undefined;
    const isRoomy =
      api.isVariableDeclaration(parent) ||
      api.isIfStatement(parent) ||
      (api.isCallExpression(parent) && parent.expression !== node);
    return isTight || isRoomy ? expression : undefined;
  }

  private isOperandOfChain(node: ts.Node): boolean {
    const outer = this.withBrackets(node);
    return this.isLink(outer.parent) && outer.parent.expression === outer;
  }

  /** One step of a chain such as `a.b[0]!()`. */
  private isLink(node: ts.Node): node is ts.AccessExpression | ts.CallExpression | ts.NonNullExpression {
    const { api } = this;
    return (
      api.isPropertyAccessExpression(node) ||
      api.isElementAccessExpression(node) ||
      api.isCallExpression(node) ||
      api.isNonNullExpression(node)
    );
  }

  private printParts(node: ts.Node, origin: Origin, isEcho: boolean): Range {
    const { text } = node.getSourceFile();
    const start = this.text.length;
    let copied = node.getStart();
    node.forEachChild((child) => {
      this.text += text.slice(copied, child.getStart()).replace(COMMENTS, '');
      this.print(child, origin, isEcho);
      copied = child.end;
      if (this.api.isVariableDeclaration(node) && child === node.name) this.text += this.annotationOf(node);
    });
    const rest = text.slice(copied, node.end);
    this.text += copied === node.getStart() && !this.api.isBlock(node) ? rest : rest.replace(COMMENTS, '');
    return { start, end: this.text.length };
  }

  /** Later versions give a variable its type by a cast, which would hide where a store in it goes. */
  private annotationOf({ type, initializer }: ts.VariableDeclaration): string {
    const isTyped = !type && initializer && this.api.isAsExpression(initializer);
    return isTyped && initializer.expression.getText() === 'null!' ? `: ${initializer.type.getText()}` : '';
  }

  /** Before version 22, Angular writes `a?.b` as `0 as any ? a!.b : undefined`. */
  private safeAccessIn(node: ts.Node): (ts.AccessExpression | ts.CallExpression) | undefined {
    const { api } = this;
    if (!api.isConditionalExpression(node) || !/^(0|null) as any$/.test(node.condition.getText())) return undefined;
    const access = node.whenTrue as ts.AccessExpression;
    return access.expression && api.isNonNullExpression(access.expression) ? access : undefined;
  }

  /** It keeps the type of Angular's form, which never narrows and may always be undefined, and shows the test. */
  private printSafeAccess(node: ts.Node, origin: Origin, isEcho: boolean): Range | undefined {
    const { api } = this;
    const access = this.safeAccessIn(node);
    if (!access) return undefined;
    const start = this.text.length + 1;
    this.text += '((ɵeither ? ';
    this.print((access.expression as ts.NonNullExpression).expression, origin, isEcho);
    this.text += ' : ɵabsent)?.';
    if (api.isPropertyAccessExpression(access)) this.text += access.name.text;
    else {
      const isCall = api.isCallExpression(access);
      this.text += isCall ? '(' : '[';
      for (const [index, operand] of (isCall ? access.arguments : [access.argumentExpression]).entries()) {
        if (index > 0) this.text += ', ';
        this.print(operand, origin, isEcho);
      }
      this.text += isCall ? ')' : ']';
    }
    this.text += ')';
    return { start, end: this.text.length - 1 };
  }

  private noteExpression(node: ts.Node, range: Range, origin: Origin, isEcho: boolean): void {
    const { api } = this;
    if ((node.parent as ts.NamedDeclaration).name === node) return;
    const ranges: Range[] = this.rangesAfter(node);
    for (let outer = node.parent; api.isParenthesizedExpression(outer); outer = outer.parent)
      ranges.push(...this.rangesAfter(outer));
    const ast = origin.syntax.madeInto(node, ranges);
    if (!ast) return;
    const place = origin.syntax.rangeOf(ast, origin.text);
    const { start, end } = place ?? ast.sourceSpan;
    const kind = kindOf(ast);
    const isShorthand =
      api.isPropertyAssignment(this.withBrackets(node).parent) &&
      /[{,]\s*$/.test(origin.text.slice(Math.max(0, start - 200), start));
    this.expressions.push({
      ...range,
      source: origin.locate({ start, end }),
      isEcho,
      isFixed: !place || !origin.canEdit(ast),
      isLoose: LOOSE.test(kind),
      isOpenChain: api.isOptionalChain(node),
      longhand: isShorthand ? [`${origin.text.slice(start, end)}: `, ''] : undefined,
      startsNull: kind === 'BindingPipe' && ast.name === 'async',
    });
  }

  /** Angular reports an error at the first offsets that follow a node in which the error starts. */
  private noteLabels(node: ts.Node, origin: Origin): void {
    const { api } = this;
    const [range] = api.isExpression(node) && !api.isIdentifier(node) ? this.rangesAfter(node) : [];
    const [ofTarget] = api.isIdentifier(node) && api.isBinaryExpression(node.parent) ? this.rangesAfter(node) : [];
    if (!range && !ofTarget) return;
    const source = origin.locate(range ?? ofTarget);
    const isAccess = api.isPropertyAccessExpression(node) || api.isElementAccessExpression(node);
    if (isAccess || api.isCallExpression(node)) {
      const operand = this.printed.get(node.expression);
      if (operand) this.labels.push({ ...operand, source, isOperand: true });
    }
    this.labels.push({ ...this.printed.get(node)!, source });
  }

  private withBrackets(node: ts.Node): ts.Node {
    return this.api.isParenthesizedExpression(node.parent) ? this.withBrackets(node.parent) : node;
  }

  private commentsAfter(node: ts.Node): string[] {
    const { text } = node.getSourceFile();
    return (this.api.getTrailingCommentRanges(text, node.end) ?? []).map(({ pos, end }) =>
      text.slice(pos + 2, end - 2),
    );
  }

  private rangesAfter(node: ts.Node): Range[] {
    return this.commentsAfter(node).flatMap((comment) => {
      const [, start, end] = /^(\d+),(\d+)$/.exec(comment) ?? [];
      return start ? { start: Number(start), end: Number(end) } : [];
    });
  }
}
