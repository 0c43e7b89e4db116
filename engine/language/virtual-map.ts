import type { Site } from '../base/site';
import { contains, type Range, type Span, type TemplateExpression, type VirtualFile } from './virtual-file';

type Side = 'start' | 'end';

const keyOf = ({ start, end }: Range): string => `${start} ${end}`;

/** Of two ranges that meet at a position, a start belongs to the second and an end to the first. */
const holds = ({ start, end }: Range, position: number, side: Side): boolean =>
  side === 'start' ? start <= position && position < end : start < position && position <= end;

/** The first of the narrowest. */
export function narrowest<T>(items: T[], rangeOf: (item: T) => Range): T | undefined {
  const widthOf = (item: T): number => rangeOf(item).end - rangeOf(item).start;
  return items.reduce<T | undefined>((best, item) => (best && widthOf(best) <= widthOf(item) ? best : item), undefined);
}

/** Translates between a virtual file and its sources, both as they were before any edit. */
export class VirtualMap {
  private readonly expressions: Map<string, TemplateExpression>;
  /** Where the framework's checker reports errors in the template. */
  private readonly reported: Span[];

  constructor(readonly virtual: VirtualFile) {
    this.expressions = new Map(virtual.expressions.map((expression) => [keyOf(expression), expression]));
    this.reported = [...virtual.expressions, ...virtual.labels].filter(({ isEcho }) => !isEcho);
  }

  expressionAt(range: Range): TemplateExpression | undefined {
    return this.expressions.get(keyOf(range));
  }

  /** Where a position in the script is in the owner. */
  scriptToSource(position: number, side: Side): number | undefined {
    const copy = this.virtual.copies.find((it) => !it.isEcho && holds(it, position, side));
    return copy && copy.source.start + position - copy.start;
  }

  scriptFromSource(position: number, side: Side): number | undefined {
    const copy = this.virtual.copies.find((it) => !it.isEcho && holds(it.source, position, side));
    return copy && copy.start + position - copy.source.start;
  }

  /** Where the range is in the owner, if it is the owner's own TypeScript. */
  inScript(range: Range): Site | undefined {
    const start = this.scriptToSource(range.start, 'start');
    const end = range.end === range.start ? start : this.scriptToSource(range.end, 'end');
    return start === undefined || end === undefined || end < start
      ? undefined
      : { file: this.virtual.owner, start, end };
  }

  /** The range of the script of which this one is an echo. */
  repeatedAt(range: Range): Range | undefined {
    const echo = this.virtual.copies.find((it) => it.isEcho && contains(it, range));
    const start = echo && this.scriptFromSource(echo.source.start + range.start - echo.start, 'start');
    return start === undefined ? undefined : { start, end: start + range.end - range.start };
  }

  /** The part of the template that the range stands for, or lies in. */
  inTemplate(range: Range): Site | undefined {
    const around = (): Span[] => this.reported.filter((span) => contains(span, range));
    return (this.expressionAt(range) ?? narrowest(around(), (span) => span))?.source;
  }

  toSource(range: Range): Site | undefined {
    return this.inScript(range) ?? this.inTemplate(range);
  }

  /** Whether the framework's checker would pass on an error in this range. */
  isReported(range: Range): boolean {
    if (this.inScript(range)) return true;
    const isEcho = this.virtual.expressions.some((it) => it.isEcho && contains(it, range));
    return !isEcho && this.reported.some((span) => contains(span, range));
  }

  /** Roughly where an error in the template comes from. */
  fromTemplate(error: Site, isAboutOperand: boolean): Range | undefined {
    const isAround = ({ source }: Span): boolean => source.file === error.file && contains(source, error);
    const { labels, expressions } = this.virtual;
    const operands = isAboutOperand ? labels.filter(({ isOperand }) => isOperand) : [];
    const others = [...expressions.filter(({ isEcho }) => !isEcho), ...labels.filter(({ isOperand }) => !isOperand)];
    return narrowest([...operands, ...others].filter(isAround), ({ source }) => source);
  }
}
