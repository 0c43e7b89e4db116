import type { Fix } from '../../transforms/fix';
import { largestPassing, without } from '../base/subset';
import type { Draft } from '../draft/draft';
import type { Compiler, Project } from '../model/types';

/** Has the project's own compiler show that a draft emits the JavaScript that the original does. */
export class Proof {
  private last?: { draft: Draft; changed: Promise<string[]> };
  /** Files whose JavaScript an edit to a type elsewhere can change. */
  private readonly typeEmitters: string[];

  constructor(
    private readonly project: Project,
    private readonly compiler: Compiler,
    sources: string[],
    private readonly draftOf: (fixes: Fix[]) => Draft,
    private readonly filesSeeing: (draft: Draft) => string[] | undefined,
  ) {
    const isDecorated = (file: string): boolean => /(^|[\s(,])@[\w$]/.test(project.readFile(file) ?? '');
    this.typeEmitters = sources.filter(
      (file) => project.emitsTypes?.(file) || (project.options.emitDecoratorMetadata && isDecorated(file)),
    );
  }

  /** Has the original emitted while the compiler is idle. A failure shows in its next answer. */
  prepare(planned: string[]): void {
    const emitters = new Set(this.typeEmitters);
    const files = planned.filter((file) => this.project.isInScope(file) || emitters.has(file));
    this.compiler.rememberOutput(files).catch(() => {});
  }

  /** The files whose JavaScript differs. Asked right after a check of the draft, it has little left to do. */
  changedFiles(draft: Draft): Promise<string[]> {
    if (this.last?.draft !== draft) {
      const { texts } = draft;
      const seers = new Set(this.filesSeeing(draft) ?? this.typeEmitters);
      const emitters = this.typeEmitters.filter((file) => seers.has(file));
      // Fixes out of scope are never written.
      const written = [...draft.files].flatMap(([file, { edits }]) =>
        edits.some(({ fix }) => this.project.isInScope(fix.site.file)) ? file : [],
      );
      const files = texts.size > 0 ? [...new Set([...written, ...emitters])] : [];
      this.last = { draft, changed: this.compiler.changedOutput({ texts, files }) };
      // Handled where it is awaited, if it ever is.
      this.last.changed.catch(() => {});
    }
    return this.last.changed;
  }

  /** Fixes that change the JavaScript. There are none only if it is all the same. */
  async culpritsIn(draft: Draft): Promise<Fix[]> {
    return this.culpritsFor(draft, await this.changedFiles(draft));
  }

  /** The same, for a draft that only adds comments to a proven one. They have no say in another file's JavaScript. */
  async commentsAtFault(draft: Draft, proven: Draft): Promise<Fix[]> {
    const changed = await this.compiler.changedOutput({ texts: draft.texts, files: draft.changedSince(proven) });
    return this.culpritsFor(draft, changed);
  }

  private async culpritsFor(draft: Draft, changed: string[]): Promise<Fix[]> {
    const ownerOf = (file: string): string => this.project.virtual?.ownerOf(file) ?? file;
    const culprits: Fix[] = [];
    for (const file of changed) {
      const isSame = async (fixes: Fix[], quickly = false): Promise<boolean> =>
        (await this.compiler.changedOutput({ texts: this.draftOf(fixes).texts, files: [file], quickly })).length === 0;
      const own = draft.fixes.filter(({ site }) => ownerOf(site.file) === ownerOf(file));
      const quickly = !(await isSame(own, true));
      const suspects = quickly || !(await isSame(own)) ? own : without(draft.fixes, culprits);
      culprits.push(...without(suspects, await largestPassing(suspects, (fixes) => isSame(fixes, quickly))));
    }
    return culprits;
  }
}
