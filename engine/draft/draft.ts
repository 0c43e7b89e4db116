import { ts } from 'ts-morph';
import type { Fix, Site } from '../../transforms/fix';
import { collectGarbage } from '../base/garbage';
import { toErrors } from '../compiler/diagnostics';
import { diagnosticsAround } from '../compiler/partial-check';
import { nodeCovering, siteOf } from '../language/syntax';
import { textsOf, toOriginal, type ChangedFile } from '../model/edits';
import type { CompilerError } from '../model/types';
import { spellingOf } from './rewriter';
import type { Workspace } from './workspace';

/** The program as the plan leaves it so far, with the way back to the original. */
export class Draft {
  readonly texts: Map<string, string>;
  private built?: ts.Program;

  constructor(
    private readonly workspace: Workspace,
    readonly fixes: Fix[],
    readonly files: Map<string, ChangedFile>,
  ) {
    this.texts = textsOf(files);
  }

  get program(): ts.Program {
    if (this.built) return this.built;
    this.built = this.workspace.programWith(this.texts);
    // Until that call has returned, the workspace holds the last draft's checker.
    if (this.texts.size > 0) collectGarbage();
    return this.built;
  }

  get checker(): ts.TypeChecker {
    return this.program.getTypeChecker();
  }

  /** Frees the program and its checker, which are made again if asked for. */
  release(): void {
    this.built = undefined;
  }

  /** The bundled compiler's errors in a file, or at least those around the given ones. */
  errorsIn(file: string, around?: CompilerError[]): CompilerError[] {
    const { program } = this;
    const source = program.getSourceFile(file);
    if (!source) return [];
    return toErrors(
      ts,
      around ? diagnosticsAround(ts, program, source, around) : program.getSemanticDiagnostics(source),
    );
  }

  /** The files whose text is not the same in the other draft. */
  changedSince(other: Draft): string[] {
    return [...new Set([...this.texts.keys(), ...other.texts.keys()])].filter(
      (file) => this.texts.get(file) !== other.texts.get(file),
    );
  }

  /** The fixes that the other draft lacks, or has with another text. */
  fixesSince(other: Draft): Fix[] {
    const known = new Set(other.fixes.map(spellingOf));
    return this.fixes.filter((fix) => !known.has(spellingOf(fix)));
  }

  nodeAt({ file, start, end }: Site): ts.Node | undefined {
    const source = this.program.getSourceFile(file);
    return source && nodeCovering(source, start, end);
  }

  toOriginal<T extends Site>(site: T): T {
    return toOriginal(site, this.files);
  }

  /** The node of the draft that holds this range of the original text, without what was put around it. */
  nodeFor({ file, start, end }: Site): ts.Node | undefined {
    const positions = this.files.get(file)?.positions;
    return this.nodeAt(
      positions
        ? { file, start: positions.toEdited(start), end: positions.toEdited(end - 1) + 1 }
        : { file, start, end },
    );
  }

  /** The node of the original program that a node of the draft was made from; none for one that an edit wrote. */
  originalOf(node: ts.Node): ts.Node | undefined {
    const source = this.workspace.original.getSourceFile(node.getSourceFile().fileName);
    if (!source || source === node.getSourceFile()) return source && node;
    const { start, end } = this.toOriginal(siteOf(node));
    if (start === end) return undefined;
    const isSame = (other: ts.Node): boolean =>
      other.kind === node.kind || (ts.isShorthandPropertyAssignment(other) && ts.isPropertyAssignment(node));
    for (
      let found = nodeCovering(source, start, end);
      found?.end === end && found.getStart() === start;
      found = found.parent
    ) {
      if (isSame(found)) return found;
    }
    if (ts.isUnionTypeNode(node)) return this.originalOf(node.types[0]);
    if (ts.isParenthesizedTypeNode(node)) return this.originalOf(node.type);
    const isWrapper = ts.isNonNullExpression(node) || ts.isParenthesizedExpression(node) || ts.isAsExpression(node);
    return isWrapper ? this.originalOf(node.expression) : undefined;
  }
}
