import type { ts } from 'ts-morph';
import type { Edit, Fix, Site, Step } from '../../transforms/fix';
import { groupBy } from '../base/group-by';
import { entryOf } from '../base/memoized';
import { compareText } from '../base/sorted';
import { attachMap } from '../language/templates';
import type { VirtualFile } from '../language/virtual-file';
import { VirtualMap } from '../language/virtual-map';
import { changedFile, type ChangedFile, type EditedText, type PlannedEdit } from './edits';
import { writeFix, type FileEdit, type Written } from './source-edits';

type Texts = ReadonlyMap<string, string>;

/** One text of a file of the program, and the edits to the user's files that it stands for. */
interface Version {
  positions: EditedText;
  edits: (FileEdit & { fix: Fix })[];
}

/** The files that stand in for a project's templates, and the way from their edited texts to the real ones. */
export class VirtualFiles {
  private readonly maps: Map<string, VirtualMap>;
  private readonly byOwner: Map<string, VirtualMap[]>;
  private readonly byTemplate: Map<string, { map: VirtualMap }[]>;
  /** The compiler is given texts and no edits, so each text that a plan has led to is remembered. */
  private readonly versions = new Map<string, Map<string, Version>>();

  constructor(
    readonly all: VirtualFile[],
    private readonly readSource: (file: string) => string,
  ) {
    const maps = all.map((virtual) => new VirtualMap(virtual));
    this.maps = new Map(maps.map((map) => [map.virtual.file, map]));
    this.byOwner = groupBy(maps, ({ virtual }) => virtual.owner);
    const templates = maps.flatMap((map) =>
      [...new Set(map.virtual.expressions.map(({ source }) => source.file))].map((file) => ({ file, map })),
    );
    this.byTemplate = groupBy(templates, ({ file }) => file);
  }

  mapOf(file: string): VirtualMap | undefined {
    return this.maps.get(file);
  }

  ownedBy(file: string): VirtualMap[] {
    return this.byOwner.get(file) ?? [];
  }

  ownerOf(file: string): string {
    return this.maps.get(file)?.virtual.owner ?? file;
  }

  isInScript(site: Site): boolean {
    const map = this.maps.get(site.file);
    return !map || map.inScript(site) !== undefined;
  }

  /** None for what only the generator wrote. */
  toSource(site: Site): Site | undefined {
    const map = this.maps.get(site.file);
    return map ? map.toSource(site) : { file: site.file, start: site.start, end: site.end };
  }

  /** Without the steps that only the generator wrote. */
  chainInSource(chain: Step[]): Step[] {
    return chain.flatMap((step) => {
      const site = this.toSource(step);
      return site ? { ...step, ...site } : [];
    });
  }

  /** Lets the nodes of a parsed file tell what they stand for. */
  attach(file: ts.SourceFile): void {
    const map = this.maps.get(file.fileName);
    const positions = map && this.positionsIn(file.fileName, file.text);
    if (map) attachMap(file, { map, readSource: this.readSource, toOriginal: (at) => positions?.toOriginal(at) ?? at });
  }

  /** For a fix in a virtual file. None where the source has no place for it. */
  write(fix: Fix, edits: Edit[]): Written | undefined {
    const mapsOf = (template: string): VirtualMap[] => (this.byTemplate.get(template) ?? []).map((it) => it.map);
    return writeFix(fix, edits, this.maps.get(fix.site.file)!, mapsOf, this.readSource);
  }

  remember(files: Map<string, ChangedFile>, written: ({ fix: Fix } & Partial<Written>)[]): void {
    const sourceEdits = new Map(written.map(({ fix, source = [] }) => [fix, source.map((it) => ({ ...it, fix }))]));
    for (const [file, { text, positions, edits }] of files) {
      const fixes = [...new Set(edits.map(({ fix }) => fix))];
      entryOf(this.versions, file, () => new Map<string, Version>()).set(text, {
        positions,
        edits: fixes.flatMap((fix) => sourceEdits.get(fix)!),
      });
    }
  }

  positionsIn(file: string, text: string | undefined): EditedText | undefined {
    return text === undefined ? undefined : this.versions.get(file)?.get(text)?.positions;
  }

  /** The user's files as these texts of the program's files leave them. */
  sourcesUnder(texts: Texts, restate: (fix: Fix) => Fix = (fix) => fix): Map<string, ChangedFile> {
    const edits = [...texts].flatMap(([file, text]) => this.versions.get(file)?.get(text)?.edits ?? []);
    const byFile = [...groupBy(edits, ({ file }) => file)].sort(([a], [b]) => compareText(a, b));
    return new Map(
      byFile.map(([file, all]) => {
        const planned = all.map(({ fix, edit }): PlannedEdit => ({ fix: restate(fix), edit }));
        return [file, changedFile(this.readSource(file), planned)];
      }),
    );
  }
}
