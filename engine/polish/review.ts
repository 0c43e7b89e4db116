import { isDeepStrictEqual } from 'node:util';
import { parse } from 'jsonc-parser';
import { groupBy } from '../base/group-by';
import type { LoadedProject } from '../compiler/open';
import type { CompilerError } from '../model/types';
import type { Member } from '../monorepo/outline';
import type { Projects } from '../monorepo/projects';

export type Texts = Map<string, string>;

export interface Rewording {
  /** What another tool has made of some of the pending texts. */
  texts: Texts;
  /** Whether a type may have changed, which any file can notice. */
  reachesOthers?: boolean;
  /** Another try for the files that have new errors. `valid` has none. */
  mend?: (valid: Texts, faulty: Texts, review: Review) => Promise<Texts>;
}

/** Takes over those of the texts that keep the promises, and gives the files of the others. */
export async function adopt(rewording: Rewording, projects: Projects, members: Member[]): Promise<string[]> {
  const { pending } = projects;
  const texts = new Map([...rewording.texts].filter(([file, text]) => text !== pending.texts.get(file)));
  const offered = [...texts.keys()];
  const isJson = (file: string): boolean => file.endsWith('.json');
  for (const file of offered.filter(isJson))
    if (!isDeepStrictEqual(parse(texts.get(file)!), parse(pending.texts.get(file)!))) texts.delete(file);

  // A text that is mended for one project is new to those before it.
  const due = new Set(members);
  for (const member of due) {
    due.delete(member);
    if ([...texts.keys()].every(isJson)) break;
    await projects.use(member, true, async (project) => {
      const valid = pending.sourceTexts();
      const review = new Review(project, valid, project.staged && !projects.turnedOn.has(member));
      const own = new Map(
        [...texts].filter(([file]) => !isJson(file) && (project.inputs.has(file) || !pending.inputs.has(file))),
      );
      let faulty = await review.withNewErrors(own, rewording.reachesOthers);
      if (faulty.length > 0 && rewording.mend) {
        const among = (all: Texts): Texts => new Map(faulty.map((file) => [file, all.get(file)!]));
        for (const [file, text] of await rewording.mend(among(valid), among(own), review)) own.set(file, text);
        faulty = await review.withNewErrors(own);
        rewording = { ...rewording, mend: undefined };
        for (const earlier of members.slice(0, members.indexOf(member)))
          if ([...own.keys()].some((file) => earlier.inputs.has(file))) due.add(earlier);
      }
      for (const [file, text] of own) texts.set(file, text);
      for (const file of [...faulty, ...(await review.withOtherJavaScript(own))]) texts.delete(file);
    });
  }
  for (const [file, text] of texts) pending.texts.set(file, text);
  return offered.filter((file) => !texts.has(file));
}

/** Has a project's own compiler compare other texts with the valid ones. */
export class Review {
  constructor(
    private readonly project: LoadedProject,
    private readonly valid: Texts,
    private readonly isFlagOff: boolean,
  ) {}

  /** With the flag on and, while the ordinary build has it off, without it. In the order of the text. */
  async errorsUnder(texts: Texts, files?: string[]): Promise<CompilerError[]> {
    const request = { texts: new Map([...this.valid, ...texts]), files };
    const loose = this.isFlagOff ? await this.project.compiler.check({ ...request, strict: false }) : [];
    const strict = await this.project.compiler.check({ ...request, strict: true });
    return [...loose, ...strict].sort((a, b) => a.start - b.start || a.code - b.code);
  }

  async withNewErrors(texts: Texts, reachesOthers = false): Promise<string[]> {
    if (texts.size === 0) return [];
    const byKind = (errors: CompilerError[]): Map<string, CompilerError[]> =>
      groupBy(errors, ({ file, code }) => `${code} ${file}`);
    const now = await this.errorsUnder(texts, reachesOthers ? undefined : [...texts.keys()]);
    if (now.length === 0) return [];
    const known = byKind(await this.errorsUnder(new Map(), [...new Set(now.map(({ file }) => file))]));
    const worse = [...byKind(now)].flatMap(([kind, errors]) =>
      errors.length > (known.get(kind)?.length ?? 0) ? errors[0].file : [],
    );
    return worse.every((file) => texts.has(file)) ? [...new Set(worse)] : [...texts.keys()];
  }

  async withOtherJavaScript(texts: Texts): Promise<string[]> {
    const { compiler, sourcesBehind } = this.project;
    const files = [...texts.keys()];
    const changed =
      files.length > 0 ? await compiler.changedOutput({ texts: new Map([...this.valid, ...texts]), files }) : [];
    return files.filter((file) => sourcesBehind(file).some((source) => changed.includes(source)));
  }
}
