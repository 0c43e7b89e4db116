import type { ts } from 'ts-morph';
import type { Range } from '../../language/virtual-file';
import type { TypeScript } from '../framework';
import type { Ast } from './api';

/** Fields that lead out of the tree, or repeat it. */
const SKIPPED = /Span$|^(span|i18n|inputs_|errors|file)$/;

const ENDINGS: Record<string, string> = { Call: ')', SafeCall: ')', KeyedRead: ']', SafeKeyedRead: ']' };
const MAX_SHIFT = 40;

export const kindOf = (ast: Ast): string => ast.constructor.name;

/** The expressions of a template by where they stand, to tell which nodes of its TypeScript were written by the user. */
export class TemplateSyntax {
  /** What is part of a message for translation. Its text, tags included, is copied into the JavaScript. */
  readonly translated = new Set<Ast>();
  private readonly byRange = new Map<string, Ast[]>();
  /** The text of each expression as the parser saw it. */
  private readonly decoded = new Map<Ast, string>();
  private readonly seen = new Set<object>();

  constructor(
    private readonly api: TypeScript,
    roots: object,
  ) {
    this.collect(roots, false, '');
  }

  /** The expression that the node was made from, among those at these ranges. */
  madeInto(node: ts.Node, ranges: Range[]): Ast | undefined {
    const candidates = ranges.flatMap(({ start, end }) => this.byRange.get(`${start},${end}`) ?? []);
    return candidates.find((ast) => this.fits(node, ast));
  }

  /** In older versions, `[(a)]="b"` is read a second time as `b=$event`, which a `!` would turn into a comparison. */
  isAssignedTo({ nameSpan }: Ast): boolean {
    const twins = nameSpan && this.byRange.get(`${nameSpan.start},${nameSpan.end}`);
    return !!twins?.some((twin) => kindOf(twin) === 'PropertyWrite');
  }

  /** Where the expression stands in the text, if that can be told. An escape or an `&amp;` shifts the offsets after it. */
  rangeOf(ast: Ast, text: string): Range | undefined {
    const { start, end } = ast.sourceSpan;
    const ending = kindOf(ast).endsWith('PropertyRead') ? ast.name! : (ENDINGS[kindOf(ast)] ?? '');
    const written = text.slice(start, end).trimEnd();
    if (written.endsWith(ending)) return { start, end: start + written.length };
    const wanted = this.decoded.get(ast)!;
    const shift = wanted.endsWith(ending) ? text.slice(start, end + MAX_SHIFT).indexOf(wanted) : -1;
    return shift < 0 ? undefined : { start: start + shift, end: start + shift + wanted.length };
  }

  private collect(node: object, isTranslated: boolean, binding: string): void {
    if (this.seen.has(node)) return;
    this.seen.add(node);
    const ast = node as Ast & { i18n?: unknown };
    if (typeof ast.sourceSpan?.start === 'number') {
      for (const { start, end } of ast.nameSpan ? [ast.sourceSpan, ast.nameSpan] : [ast.sourceSpan])
        this.byRange.set(`${start},${end}`, [...(this.byRange.get(`${start},${end}`) ?? []), ast]);
      this.decoded.set(ast, binding.slice(ast.span.start, ast.span.end));
      if (isTranslated) this.translated.add(ast);
    }
    const isMessage = !!ast.i18n && /^(BoundText|BoundAttribute|Icu)/.test(kindOf(ast));
    for (const [field, value] of Object.entries(node as Record<string, unknown>)) {
      // The marked element's own bindings are outside its message.
      const isContent = field === 'children' && !!ast.i18n;
      if (value && typeof value === 'object' && !SKIPPED.test(field))
        this.collect(value, isTranslated || isMessage || isContent, ast.source ?? binding);
    }
  }

  private fits(node: ts.Node, ast: Ast): boolean {
    const { api } = this;
    const kind = kindOf(ast);
    const safe = (node as ts.CallExpression).questionDotToken ? 'Safe' : '';
    if (api.isPropertyAccessExpression(node)) return kind === `${safe}PropertyRead` && ast.name === node.name.text;
    if (api.isIdentifier(node)) return kind === 'PropertyRead' || kind === 'LiteralPrimitive';
    if (api.isElementAccessExpression(node)) return kind === `${safe}KeyedRead`;
    if (api.isCallExpression(node)) return [`${safe}Call`, 'Call', 'BindingPipe'].includes(kind);
    if (api.isBinaryExpression(node)) return kind === 'Binary' && ast.operation === node.operatorToken.getText();
    // `a?.b()` is a plain call to the parser, and as safe as its receiver.
    if (api.isConditionalExpression(node)) return /^(Conditional$|Call$|Safe)/.test(kind);
    if (api.isNonNullExpression(node)) return kind === 'NonNullAssert';
    if (api.isPrefixUnaryExpression(node)) return kind === 'PrefixNot' || kind === 'Unary';
    if (api.isArrayLiteralExpression(node)) return kind === 'LiteralArray';
    if (api.isObjectLiteralExpression(node)) return kind === 'LiteralMap';
    return (api.isLiteralExpression(node) || node.kind === api.SyntaxKind.NullKeyword) && kind === 'LiteralPrimitive';
  }
}
