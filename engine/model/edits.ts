import type { Edit, Fix, Site } from '../../transforms/fix';
import { groupBy } from '../base/group-by';
import { compareText, lastWhere } from '../base/sorted';

const SIDE_ORDER = { after: 0, before: 1, instead: 2 };

const positionOf = (edit: Edit): number => (edit.where === 'after' ? edit.end : edit.start);
const removedBy = (edit: Edit): number => (edit.where === 'instead' ? edit.end - edit.start : 0);

/** Text order. At one position, ranges close from the inside out and then open from the outside in. */
function compareEdits(a: Edit, b: Edit): number {
  const width = a.end - a.start - (b.end - b.start) || (a.layer ?? 0) - (b.layer ?? 0);
  return (
    positionOf(a) - positionOf(b) ||
    SIDE_ORDER[a.where] - SIDE_ORDER[b.where] ||
    (a.where === 'after' ? width : -width) ||
    compareText(a.text, b.text)
  );
}

/** A text with edits applied, which can translate positions both ways. */
export class EditedText {
  readonly text: string;
  private readonly edits: Edit[];
  /** Where each edit's text starts in the new text. */
  private readonly starts: number[] = [];

  constructor(original: string, edits: readonly Edit[]) {
    this.edits = [...edits].sort(compareEdits);
    let text = '';
    let copied = 0;
    for (const edit of this.edits) {
      text += original.slice(copied, positionOf(edit));
      this.starts.push(text.length);
      text += edit.text;
      copied = Math.max(copied, positionOf(edit) + removedBy(edit));
    }
    this.text = text + original.slice(copied);
  }

  /** A position inside inserted text maps to the point of insertion. */
  toOriginal(position: number): number {
    const index = lastWhere(this.edits.length, (i) => this.starts[i] <= position);
    if (index < 0) return position;
    const edit = this.edits[index];
    const past = position - this.starts[index] - edit.text.length;
    return past < 0 ? positionOf(edit) : positionOf(edit) + removedBy(edit) + past;
  }

  /** Where the original character at this position now stands. */
  toEdited(position: number): number {
    const index = lastWhere(this.edits.length, (i) => positionOf(this.edits[i]) <= position);
    if (index < 0) return position;
    const edit = this.edits[index];
    const past = position - positionOf(edit) - removedBy(edit);
    return past < 0 ? this.starts[index] : this.starts[index] + edit.text.length + past;
  }
}

export interface PlannedEdit {
  fix: Fix;
  edit: Edit;
}

export interface ChangedFile {
  original: string;
  text: string;
  /** In the order in which they stand in the new text. */
  edits: PlannedEdit[];
  positions: EditedText;
}

export function changedFile(original: string, planned: PlannedEdit[]): ChangedFile {
  const sorted = planned.toSorted((a, b) => compareEdits(a.edit, b.edit));
  // Two fixes may ask for the same import.
  const edits = joinImports(sorted.filter(({ edit }, i) => i === 0 || compareEdits(sorted[i - 1].edit, edit) !== 0));
  const positions = new EditedText(
    original,
    edits.map(({ edit }) => edit),
  );
  return { original, text: positions.text, edits, positions };
}

/** Linters refuse two imports from one module. */
function joinImports(edits: PlannedEdit[]): PlannedEdit[] {
  if (edits.filter(({ edit }) => edit.imported).length < 2) return edits;
  const listing = ({ text, imported }: Edit, names: string): string =>
    text.replace(`{ ${imported} }`, () => `{ ${names} }`);
  const groups = groupBy(edits, ({ edit }) => (edit.imported ? `${edit.end} ${listing(edit, '')}` : edit));
  return [...groups.values()].map((group) => {
    const [{ fix, edit }, second] = group;
    return second
      ? { fix, edit: { ...edit, text: listing(edit, group.map((it) => it.edit.imported).join(', ')) } }
      : group[0];
  });
}

export const textsOf = (files: ReadonlyMap<string, ChangedFile>): Map<string, string> =>
  new Map([...files].map(([file, { text }]) => [file, text]));

/** Where a range of one of the new texts stands in its original. */
export function toOriginal<T extends Site>(site: T, files: ReadonlyMap<string, ChangedFile>): T {
  const positions = files.get(site.file)?.positions;
  return positions ? { ...site, start: positions.toOriginal(site.start), end: positions.toOriginal(site.end) } : site;
}
