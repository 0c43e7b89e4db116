import type { ts } from 'ts-morph';
import {
  contains,
  type Label,
  type Range,
  type Span,
  type TemplateExpression,
  type VirtualFile,
} from '../../language/virtual-file';
import type { TypeScript } from '../framework';
import type { LanguagePlugin, SfcCompiler, VirtualCode } from './api';
import { outlineOf, rangeOf, refsOf, type Binding } from './bindings';
import { modelEchoes } from './models';
import { isTyped } from './output';

/** The generator ends some declarations in a comma, at which Babel would give up. */
const IDLE_COMMA = /^(var __VLS_.*),(?= ;$)/gm;

/** The TypeScript that vue-tsc checks in place of a component. */
export function virtualFileOf(
  api: TypeScript,
  plugin: LanguagePlugin,
  sfc: SfcCompiler,
  owner: string,
  source: string,
): VirtualFile | undefined {
  const root = plugin.createVirtualCode(owner, plugin.getLanguageId(owner)!, api.ScriptSnapshot.fromString(source), {});
  const script = plugin.typescript.getServiceScript(root);
  if (!script) return undefined;
  const { snapshot } = script.code;
  const file = owner + script.extension;
  const text = snapshot.getText(0, snapshot.getLength()).replace(IDLE_COMMA, '$1 ');
  const { descriptor } = sfc.parse(source, { filename: owner, sourceMap: false });
  const scripts = [descriptor.script, descriptor.scriptSetup].flatMap((block) => (block ? rangeOf(block) : []));
  const { bindings, elements } = outlineOf(descriptor.template?.ast, source);

  const segments = segmentsOf(script.code, owner);
  const isScript = (segment: Span): boolean => scripts.some((block) => contains(block, segment.source));
  const isCopy = ({ start, end, source: from }: Span): boolean =>
    start < end && text.slice(start, end) === source.slice(from.start, from.end);
  const inTemplate = segments.filter((segment) => !isScript(segment));
  const mapper = new TemplateMapper(api, owner, source, bindings, inTemplate);
  const generated = api.createSourceFile(file, text, api.ScriptTarget.Latest, true);
  mapper.visit(generated);
  const copies = segments.filter((segment) => isScript(segment) && isCopy(segment));
  return {
    file,
    text,
    owner,
    copies: [...copies, ...modelEchoes(api, generated, copies)],
    // Without `lang="ts"`, the template is compiled as JavaScript.
    expressions: isTyped(descriptor) ? mapper.expressions : mapper.expressions.map((it) => ({ ...it, isFixed: true })),
    labels: mapper.labels,
    elements: elements.map((range) => ({ file: owner, ...range })),
    refs: refsOf(descriptor.template?.ast),
    hatches: { directive: '@vue-' },
  };
}

function segmentsOf({ mappings }: VirtualCode, file: string): Span[] {
  return mappings.flatMap(({ sourceOffsets, generatedOffsets, lengths, data: { verification } }) => {
    // A directive in the template silences its element through this function.
    const isSilenced = typeof verification === 'object' && verification.shouldReport?.('ts', '2322') === false;
    return lengths.map((length, index) => ({
      start: generatedOffsets[index],
      end: generatedOffsets[index] + length,
      source: { file, start: sourceOffsets[index], end: sourceOffsets[index] + length },
      isEcho: !verification || isSilenced,
    }));
  });
}

/** Finds the nodes of the virtual text that stand for parts of the template. */
class TemplateMapper {
  readonly expressions: TemplateExpression[] = [];
  readonly labels: Label[] = [];
  /** Where each character of the virtual text was copied from. */
  private readonly characters = new Map<number, { at: number; isEcho?: boolean }>();
  /** The source positions that errors which start or end at a virtual one are given. */
  private readonly bounds = new Map<number, Set<number>>();

  constructor(
    private readonly api: TypeScript,
    private readonly file: string,
    private readonly source: string,
    private readonly bindings: Binding[],
    segments: Span[],
  ) {
    for (const { start, end, source: from, isEcho } of segments) {
      for (let position = start; position <= end; position++) {
        const at = from.start + position - start;
        if (position < end && this.characters.get(position)?.isEcho !== false)
          this.characters.set(position, { at, isEcho });
        if (!isEcho) this.bounds.set(position, (this.bounds.get(position) ?? new Set<number>()).add(at));
      }
    }
  }

  visit(node: ts.Node, isInRead = false): void {
    const range = { start: node.getStart(), end: node.end };
    if (!isInRead && this.isValue(node)) this.noteExpression(node, range);
    for (const start of this.bounds.get(range.start) ?? []) {
      for (const end of this.bounds.get(range.end) ?? [])
        if (start < end) this.labels.push({ ...range, source: { file: this.file, start, end } });
    }
    const isRead = isInRead || this.nameReadBy(node) !== undefined;
    node.forEachChild((child) => this.visit(child, isRead));
  }

  private isValue(node: ts.Node): boolean {
    const { api } = this;
    const { parent } = node;
    const isName = (parent as ts.NamedDeclaration | undefined)?.name === node;
    return api.isExpression(node) && (!isName || api.isShorthandPropertyAssignment(parent));
  }

  private noteExpression(node: ts.Node, range: Range): void {
    const { api, source } = this;
    const [first, last] = [this.edgeOf(node, 'start'), this.edgeOf(node, 'end')];
    if (!first || !last) return;
    const from = { file: this.file, start: first.at, end: last.at + 1 };
    const binding = from.start < from.end && this.bindings.find((it) => contains(it, from));
    if (!binding) return;
    const written = source.slice(from.start, from.end);
    const isWhole = written === source.slice(binding.start, binding.end).trim();
    const name = this.nameReadBy(node)?.text;
    const isProperty = api.isPropertyAssignment(node.parent) || api.isShorthandPropertyAssignment(node.parent);
    const isShorthand = isProperty && /[{,]\s*$/.test(source.slice(binding.start, from.start));
    const isMemberPath = name !== undefined || api.isIdentifier(node) || api.isPropertyAccessExpression(node);
    this.expressions.push({
      ...range,
      source: from,
      isEcho: first.isEcho,
      // `@click="f"` passes the function itself, and `@click="f!"` a wrapper that looks it up.
      isFixed: binding.isShorthand ? written !== name : binding.directive === 'on' && isWhole && name !== undefined,
      isLoose: !isMemberPath && !api.isLeftHandSideExpression(node),
      longhand: binding.isShorthand ? [`${written}="`, '"'] : isShorthand ? [`${written}: `, ''] : undefined,
      quote: binding.quote,
      name,
    });
  }

  /** Where the node's first or last character comes from, looking past what is generated around a name. */
  private edgeOf(node: ts.Node, side: 'start' | 'end'): { at: number; isEcho?: boolean } | undefined {
    const positionOf = (it: ts.Node): number => (side === 'start' ? it.getStart() : it.end - 1);
    const inner =
      this.nameReadBy(node) ??
      node.forEachChild((child) => (positionOf(child) === positionOf(node) ? child : undefined));
    return inner ? this.edgeOf(inner, side) : this.characters.get(positionOf(node));
  }

  /** The name in `__VLS_ctx.name`, or in the later forms `name.value` and `__VLS_unwrap(name, …)[0]`. */
  private nameReadBy(node: ts.Node): ts.Identifier | undefined {
    const { api } = this;
    if (!api.isPropertyAccessExpression(node) && !api.isElementAccessExpression(node)) return undefined;
    const isWritten = (part: ts.Node): part is ts.Identifier =>
      api.isIdentifier(part) && this.characters.has(part.getStart());
    const { expression } = node;
    if (api.isCallExpression(expression) && expression.expression.getText() === '__VLS_unwrap')
      return expression.arguments.find(isWritten);
    if (!api.isPropertyAccessExpression(node)) return undefined;
    if (api.isIdentifier(expression) && expression.text.startsWith('__VLS_'))
      return isWritten(node.name) ? node.name : undefined;
    return isWritten(expression) && !isWritten(node.name) ? expression : undefined;
  }
}
