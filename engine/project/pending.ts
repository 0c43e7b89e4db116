import type { Site } from '../../transforms/fix';
import type { ChangedFile, EditedText } from '../model/edits';
import { readText } from './read';

/** For a range of an edited text: the text on disk, and the range in it. */
export type WayToDisk = (site: Site) => { site: Site; text: string } | undefined;

/** What a run means to write. Each project that it comes to sees the edits made for those before. */
export class Pending {
  /** The files on disk that the edits were worked out from, as they were first read. */
  readonly inputs = new Map<string, string>();
  /** The new texts, in the order in which to write them. A file to delete has none. */
  readonly texts = new Map<string, string | undefined>();
  private readonly history = new Map<string, EditedText[]>();

  /** The new text of each source file that has been edited. */
  get sources(): Map<string, string> {
    return new Map([...this.history].map(([file, versions]) => [file, versions.at(-1)!.text]));
  }

  /** The same, with what a formatter or linter has made of it since. */
  sourceTexts(): Map<string, string> {
    return new Map([...this.history.keys()].map((file) => [file, this.texts.get(file)!]));
  }

  noteInputs(texts: ReadonlyMap<string, string>): void {
    // A project that is opened again also reads the files that this run is to create.
    for (const [file, text] of texts)
      if (!this.inputs.has(file) && !this.history.has(file)) this.inputs.set(file, text);
  }

  readonly readFile = (file: string): string | undefined => {
    if (this.texts.has(file)) return this.texts.get(file);
    const text = this.inputs.get(file) ?? readText(file);
    if (text !== undefined) this.inputs.set(file, text);
    return text;
  };

  edit(file: string, { text, positions }: ChangedFile): void {
    this.history.set(file, [...(this.history.get(file) ?? []), positions]);
    this.texts.set(file, text);
  }

  /** Where a range of the text on disk stands now. */
  fromDisk<T extends Site>(site: T): T {
    const move = (position: number): number =>
      (this.history.get(site.file) ?? []).reduce((at, edited) => edited.toEdited(at), position);
    return { ...site, start: move(site.start), end: move(site.end) };
  }

  /** From the texts as they are now, whatever is edited later. */
  wayToDisk(): WayToDisk {
    const history = new Map(this.history);
    return ({ file, start, end }) => {
      const versions = history.get(file);
      const move = (position: number): number => versions!.reduceRight((at, edited) => edited.toOriginal(at), position);
      return versions && { site: { file, start: move(start), end: move(end) }, text: this.inputs.get(file) ?? '' };
    };
  }
}
