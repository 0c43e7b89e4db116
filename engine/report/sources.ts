import type { Site, Step } from '../../transforms/fix';
import { entryOf } from '../base/memoized';
import { compareText, lastWhere } from '../base/sorted';
import { shown } from '../project/paths';
import type { WayToDisk } from '../project/pending';
import type { ChainStep, Excerpt, Location } from './format';

/** How much of a line is quoted on each side of the part that matters. Generated code has lines of megabytes. */
const CONTEXT = 120;

export const compareLocations = (a: Location, b: Location): number =>
  compareText(a.file, b.file) || a.line - b.line || a.column - b.column;

/** A cut that does not fall between the halves of a surrogate pair. */
const cutAt = (text: string, index: number): number => (/[\udc00-\udfff]/.test(text.charAt(index)) ? index + 1 : index);

export const keepStart = (text: string, length = CONTEXT): string =>
  text.length > length ? `${text.slice(0, cutAt(text, length))}…` : text;

export const keepEnd = (text: string): string =>
  text.length > CONTEXT ? `…${text.slice(cutAt(text, text.length - CONTEXT))}` : text;

/** A file's text by lines, as editors count them. */
export class SourceText {
  private readonly starts = [0];
  private readonly ends: number[] = [];

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    for (const lineBreak of text.matchAll(/\r\n?|\n/g)) {
      this.ends.push(lineBreak.index);
      this.starts.push(lineBreak.index + lineBreak[0].length);
    }
    this.ends.push(text.length);
  }

  lineAt(position: number): { line: number; start: number; end: number } {
    const low = lastWhere(this.starts.length, (index) => this.starts[index] <= position);
    return { line: low + 1, start: this.starts[low], end: this.ends[low] };
  }
}

/** Turns the engine's offsets into what a reader can look up: paths, lines and quotations. */
export class Sources {
  private readonly texts = new Map<string, SourceText>();

  constructor(
    private readonly cwd: string,
    private readonly readOriginal: (file: string) => string | undefined,
    private readonly toDisk?: WayToDisk,
  ) {}

  get(file: string): SourceText {
    return entryOf(this.texts, file, () => new SourceText(shown(this.cwd, file), this.readOriginal(file) ?? ''));
  }

  locate(solved: Site): Location {
    const onDisk = this.toDisk?.(solved);
    const site = onDisk?.site ?? solved;
    const source = onDisk ? new SourceText(shown(this.cwd, site.file), onDisk.text) : this.get(site.file);
    const [first, last] = [source.lineAt(site.start), source.lineAt(site.end)];
    return {
      file: source.name,
      line: first.line,
      column: site.start - first.start + 1,
      endLine: last.line,
      endColumn: site.end - last.start + 1,
    };
  }

  quote(site: Site): Excerpt {
    const source = this.get(site.file);
    const line = source.lineAt(site.start);
    const end = Math.min(site.end, line.end);
    return {
      before: keepEnd(source.text.slice(line.start, site.start).trimStart()),
      text: keepStart(source.text.slice(site.start, end)),
      after: keepStart(source.text.slice(end, line.end).trimEnd()),
    };
  }

  describeChain(chain: Step[]): ChainStep[] {
    return chain.map((step) => ({ kind: step.kind, note: step.note, ...this.locate(step), excerpt: this.quote(step) }));
  }
}
