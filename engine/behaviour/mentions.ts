import { ts } from 'ts-morph';
import { accessEndingIn, symbolAt, walk } from '../language/syntax';
import { isWritten } from './evaluation';

/** The names in one file, for telling how far the narrowing by a guard statement reaches. */
export class Mentions {
  private readonly byName = new Map<string, ts.Node[]>();
  private readonly declarations = new Map<ts.Node, ts.Node | undefined>();

  constructor(
    file: ts.SourceFile,
    private readonly checker: ts.TypeChecker,
  ) {
    walk(file, (node) => {
      if (!ts.isMemberName(node)) return;
      const access = accessEndingIn(node);
      if (access && access.expression.kind !== ts.SyntaxKind.ThisKeyword) return;
      if (!this.byName.has(node.text)) this.byName.set(node.text, []);
      this.byName.get(node.text)!.push(access ?? node);
    });
  }

  /** The mentions of a variable or a field of `this`, from a position to the end of a node, in text order. */
  mentionsOf(reference: ts.Node, from: number, within: ts.Node): ts.Node[] {
    const name = ts.isPropertyAccessExpression(reference) ? reference.name : (reference as ts.Identifier);
    const declaration = this.declarationOf(reference);
    return (this.byName.get(name.text) ?? []).filter(
      (other) =>
        other.pos >= from &&
        other.end <= within.end &&
        other.kind === reference.kind &&
        this.declarationOf(other) === declaration,
    );
  }

  /** The mentions that a check just above the statement should narrow. The compiler has the last word. */
  narrowedFrom(statement: ts.Statement, reference: ts.Node): ts.Node[] {
    const block = statement.parent;
    const mentions = this.mentionsOf(reference, statement.pos, block);
    const writes = mentions.filter(isWritten).map(({ parent }) => parent);
    const replaced = writes.find((write) => !isUpdate(write))?.end ?? Infinity;
    const reachesClosures = ts.isIdentifier(reference) && writes.length === 0;
    const isInClosure = (node: ts.Node): boolean =>
      ts.findAncestor(node, (owner) => (owner === block ? 'quit' : ts.isFunctionLike(owner))) !== undefined;
    return mentions.filter((node) => node.end <= replaced && (reachesClosures || !isInClosure(node)));
  }

  private declarationOf(node: ts.Node): ts.Node | undefined {
    if (!this.declarations.has(node)) this.declarations.set(node, symbolAt(node, this.checker)?.valueDeclaration);
    return this.declarations.get(node);
  }
}

/** `count++` and `count += 1` leave a value, unlike `count = next`. */
const isUpdate = (write: ts.Node): boolean =>
  ts.isBinaryExpression(write)
    ? write.operatorToken.kind !== ts.SyntaxKind.EqualsToken
    : ts.isPrefixUnaryExpression(write) || ts.isPostfixUnaryExpression(write);
