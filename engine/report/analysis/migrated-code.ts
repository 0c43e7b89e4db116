import { ts } from 'ts-morph';
import type { Site, Step } from '../../../transforms/fix';
import { entryOf } from '../../base/memoized';
import { membersOf } from '../../language/nulls';
import { innermost, walk } from '../../language/syntax';
import type { TypesOnly } from '../../model/types';
import { keepStart } from '../sources';
import { isNullLiteral, isScope, scopeOf } from './null-handling';

/** How many nodes away a rule looks within a function. It keeps the work linear in a generated one. */
const REACH = 600;

/** The program with every fix applied, whose types say what can be null, and the way back to the original text. */
export class MigratedCode {
  readonly checker: ts.TypeChecker;
  readonly files: ts.SourceFile[];
  readonly nullLiterals: ts.Node[] = [];
  private readonly scopes = new Map<ts.Node, { nodes: ts.Node[]; indexes: Map<ts.Node, number> }>();
  private readonly nodes = new Map<ts.SyntaxKind, ts.Node[]>();

  constructor(
    readonly plan: TypesOnly,
    isInScope: (file: string) => boolean,
  ) {
    const { program } = plan;
    this.checker = program.getTypeChecker();
    this.files = program.getSourceFiles().filter((file) => isInScope(file.fileName));
    for (const node of this.files.flatMap((file) => descendants(file))) {
      if (isNullLiteral(node) && innermost(node) === node) this.nullLiterals.push(node);
      if (!ts.isToken(node)) entryOf(this.nodes, node.kind, () => []).push(node);
    }
  }

  /** The nodes of one kind in all files, from a single walk that the rules share. */
  all<Node extends ts.Node>(kind: Node['kind']): Node[] {
    return (this.nodes.get(kind) ?? []) as Node[];
  }

  /** A function's or file's own nodes, in text order. Of the functions in it, only the outermost node is listed. */
  nodesIn(scope: ts.Node): ts.Node[] {
    return this.listed(scope).nodes;
  }

  /** What precedes the node in its function, nearest first. */
  nodesBefore(node: ts.Node): ts.Node[] {
    const { nodes, indexes } = this.listed(scopeOf(node));
    const index = indexes.get(node) ?? 0;
    return nodes
      .slice(Math.max(0, index - REACH), index)
      .reverse()
      .filter(({ end }) => end <= node.pos);
  }

  nodesAfter(node: ts.Node): ts.Node[] {
    const { nodes, indexes } = this.listed(scopeOf(node));
    const index = indexes.get(node) ?? 0;
    return nodes.slice(index, index + REACH).filter(({ pos }) => pos >= node.end);
  }

  siteOf(node: ts.Node, end = node.end): Site {
    const file = node.getSourceFile().fileName;
    return { file, start: this.toOriginal(file, node.getStart()), end: this.toOriginal(file, end) };
  }

  step(kind: Step['kind'], node: ts.Node, note: string): Step {
    return { kind, note, ...this.siteOf(node) };
  }

  /** The node as its author wrote it, between backticks, for a message. */
  quote(node: ts.Node): string {
    const text = this.originalText(node).replace(/\s+/g, ' ').replaceAll('`', "'");
    return `\`${keepStart(text, 60)}\``;
  }

  originalText(node: ts.Node, end = node.end): string {
    const site = this.siteOf(node, end);
    return (this.plan.files.get(site.file)?.original ?? node.getSourceFile().text).slice(site.start, site.end);
  }

  /** Whether the migration wrote this `!`. One that was there before is the author's own word. */
  isInserted(node: ts.NonNullExpression): boolean {
    const file = node.getSourceFile().fileName;
    return this.toOriginal(file, node.end - 1) === this.toOriginal(file, node.end);
  }

  /** Whether the migration edited the type of what this names. Then a null in it is an inference, not the author's word. */
  wasWidened(reference: ts.Node): boolean {
    const declaration = this.declarationOf(reference);
    return !!declaration && 'type' in declaration && this.originalText(declaration) !== declaration.getText();
  }

  toMigrated(file: string, position: number): number {
    return this.plan.files.get(file)?.positions.toEdited(position) ?? position;
  }

  declarationOf(reference: ts.Node): ts.Declaration | undefined {
    const symbol = this.checker.getSymbolAtLocation(reference);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? this.checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
  }

  private listed(scope: ts.Node): { nodes: ts.Node[]; indexes: Map<ts.Node, number> } {
    return entryOf(this.scopes, scope, () => {
      const nodes = descendants(scope, (node) => !isScope(node));
      return { nodes, indexes: new Map(nodes.map((node, index) => [node, index])) };
    });
  }

  private toOriginal(file: string, position: number): number {
    return this.plan.files.get(file)?.positions.toOriginal(position) ?? position;
  }
}

/** The root and what is in it, in text order. */
export function descendants(root: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const found: ts.Node[] = [];
  walk(root, (node) => found.push(node) === 1 || enters(node));
  return found;
}

export const isNullable = (type: ts.Type): boolean =>
  membersOf(type).some((member) => member.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));
