import { without } from '../base/subset';
import type { Draft } from '../draft/draft';
import type { Compiler, CompilerError, Imports, Project } from '../model/types';
import { Sight } from './sight';

/** To leave out fewer files saves too little. */
const MIN_LEFT_OUT = 200;

/** The part of a large project that has a say in a step: what can see the given files, and what those in scope see. */
export class Region {
  private readonly sight: Sight;
  private readonly files: Set<string>;

  private constructor(
    private readonly project: Project,
    private readonly imports: Imports,
    given: string[],
  ) {
    this.sight = new Sight(imports);
    const seers = [...this.sight.seersOf(given)];
    this.files = new Set([...seers, ...this.sight.seenFrom(seers.filter(project.isInScope))]);
  }

  /** None where the whole project is to be planned. What a template uses is not among its component's imports. */
  static async of(project: Project, compiler: Compiler): Promise<Region | undefined> {
    const { sourceFiles } = project;
    const given = sourceFiles.filter((file) => project.isGiven?.(file) ?? true);
    if (project.virtual || sourceFiles.length - given.length < MIN_LEFT_OUT) return undefined;
    const region = new Region(project, await compiler.imports(), given);
    const leftOut = sourceFiles.filter((file) => !region.has(file)).length;
    return leftOut >= Math.max(MIN_LEFT_OUT, sourceFiles.length / 2) ? region : undefined;
  }

  /** The roots of a program that has the region with all of its types, and the files in scope for the report. */
  get rootFiles(): string[] {
    return [...new Set([...this.concerned, ...this.imports.globals])];
  }

  /** The sources that the step plans, or has to keep clean. */
  get concerned(): string[] {
    return this.project.sourceFiles.filter((file) => this.has(file) || this.project.isInScope(file));
  }

  get leftAlone(): string[] {
    return without(this.project.sourceFiles, this.concerned);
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
    return this.project.sourceFiles.filter(
      (file) => seers.has(file) || (written.length < texts.size && this.has(file)),
    );
  }
}
