import { parse, type ParserPlugin } from '@babel/parser';
import type { Comment, File, Node } from '@babel/types';
import j, { type ASTPath } from 'jscodeshift';
import { lastWhere } from '../../engine/base/sorted';

/** A jscodeshift path, typed with the Babel nodes that it holds. */
export interface Path {
  node: Node;
  parent: Path | null;
  /** The field of the parent, or the index in it. */
  name: string | number;
}

const PLUGINS: ParserPlugin[] = [
  'typescript',
  'decoratorAutoAccessors',
  'explicitResourceManagement',
  'deprecatedImportAssert',
];

/** A file's original text, and its syntax tree when a transform asks for one. */
export class ParsedFile {
  private parsed?: { root?: ASTPath; comments: Comment[] };
  /** Every round asks about the same sites again. */
  private readonly found = new Map<string, Path | undefined>();

  constructor(
    readonly name: string,
    readonly text: string,
    /** In `.ts`, `<T>x` is a cast; everywhere else it is JSX. */
    private readonly hasJsx = !/\.[cm]?ts$/.test(name),
  ) {}

  get lineEnd(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  get comments(): Comment[] {
    return this.parse().comments;
  }

  /** The program; none when Babel cannot read syntax that the compiler can. Edits then take the cautious form. */
  get root(): Path | undefined {
    return this.parse().root as Path | undefined;
  }

  /** The innermost node that covers the range. It descends by position, since a `find` would walk the whole tree. */
  covering(start: number, end: number): Path | undefined {
    const range = `${start} ${end}`;
    if (!this.found.has(range)) {
      let path = this.parse().root;
      for (let child = path; child; child = childCovering(child, start, end)) path = child;
      this.found.set(range, path as Path | undefined);
    }
    return this.found.get(range);
  }

  expressionAt({ start, end }: { start: number; end: number }): Path | undefined {
    return this.exactly(start, end, (node) => j.Expression.check(node));
  }

  typeAt({ start, end }: { start: number; end: number }): Path | undefined {
    return this.exactly(start, end, (node) => j.TSType.check(node));
  }

  /** Like `indexOf`, past any comments. */
  indexInCode(token: string, from: number): number {
    const index = this.text.indexOf(token, from);
    const comment = this.comments.find(({ start, end }) => start! <= index && index < end!);
    return comment ? this.indexInCode(token, comment.end!) : index;
  }

  private exactly(start: number, end: number, accepts: (node: Node) => boolean): Path | undefined {
    let found: Path | undefined;
    for (let path: Path | null | undefined = this.covering(start, end); path; path = path.parent) {
      if (path.node.start !== start || path.node.end !== end) break;
      if (accepts(path.node)) found ??= path;
    }
    return found;
  }

  private parse(): NonNullable<ParsedFile['parsed']> {
    if (this.parsed) return this.parsed;
    const jsx: ParserPlugin[] = this.hasJsx ? ['jsx'] : [];
    for (const decorators of ['decorators-legacy', 'decorators'] as const) {
      const file = tryParse(this.text, [...PLUGINS, ...jsx, decorators]);
      if (file)
        return (this.parsed = { root: j(file.program as never).get() as ASTPath, comments: file.comments ?? [] });
    }
    return (this.parsed = { comments: [] });
  }
}

function tryParse(text: string, plugins: ParserPlugin[]): File | undefined {
  try {
    return parse(text, {
      sourceType: 'module',
      plugins,
      errorRecovery: true,
      attachComment: false,
      createParenthesizedExpressions: true,
    });
  } catch {
    return undefined;
  }
}

function childCovering(path: ASTPath, start: number, end: number): ASTPath | undefined {
  const covers = (value: unknown): boolean => {
    const node = value as Node | null;
    return typeof node?.type === 'string' && node.start! <= start && end <= node.end!;
  };
  let found: ASTPath | undefined;
  // The last match wins: of a shorthand property's key and value, the value.
  for (const [field, value] of Object.entries(path.node)) {
    if (!Array.isArray(value)) {
      if (covers(value)) found = path.get(field) as ASTPath;
      continue;
    }
    const index = indexNear(value as (Node | null)[], start);
    if (covers(value[index])) found = path.get(field, index) as ASTPath;
  }
  return found;
}

/** The first node that ends after the position. */
function indexNear(nodes: (Node | null)[], position: number): number {
  // A hole in an array counts as the element before it.
  const endAt = (index: number): number => (index < 0 ? -1 : (nodes[index]?.end ?? endAt(index - 1)));
  return lastWhere(nodes.length, (index) => endAt(index) <= position) + 1;
}
