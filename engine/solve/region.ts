import type { Draft } from '../draft/draft';
import { Sight } from '../draft/sight';
import type { Workspace } from '../draft/workspace';
import type { CompilerError, Project } from '../model/types';

/** To leave out fewer files saves too little. */
const MIN_LEFT_OUT = 200;

/** The part of a large project that has a say in a step: what can see the given files, and what those in scope see. */
export class Region {
  private constructor(
    private readonly project: Project,
    private readonly sources: string[],
    private readonly sight: Sight,
    private readonly files: Set<string>,
  ) {}

  /** None where the whole project is to be planned. What a template uses is not among its component's imports. */
  static of({ project, sources, original }: Workspace): Region | undefined {
    const given = sources.filter((file) => project.isGiven?.(file) ?? true);
    if (project.virtual || sources.length - given.length < MIN_LEFT_OUT) return undefined;
    const sight = new Sight(original);
    const seers = [...sight.seersOf(given)];
    const files = new Set([...seers, ...sight.seenFrom(seers.filter(project.isInScope))]);
    const leftOut = sources.filter((file) => !files.has(file)).length;
    return leftOut >= Math.max(MIN_LEFT_OUT, sources.length / 2)
      ? new Region(project, sources, sight, files)
      : undefined;
  }

  readonly has = (file: string): boolean => this.files.has(file);

  /** Whether a later step is sure to come, and no file outside needs an edit now. The marks there can wait. */
  suffices(errors: CompilerError[]): boolean {
    const outside = errors.map(({ file }) => file).filter((file) => !this.has(file));
    const { isInScope, isMasked } = this.project;
    return outside.some((file) => !isInScope(file)) && outside.every((file) => !isInScope(file) || isMasked?.(file));
  }

  /** The sources whose errors the draft can change. Edits out of scope are never written, and matter only in here. */
  filesSeeing({ texts }: Draft): string[] {
    const written = [...texts.keys()].filter(this.project.isInScope);
    const seers = this.sight.seersOf(written);
    return this.sources.filter((file) => seers.has(file) || (written.length < texts.size && this.has(file)));
  }
}
