import os from 'node:os';
import { cancel, createCancellation, type Cancellation } from '../base/cancellation';
import type { Draft } from '../draft/draft';
import type { Compiler, CompilerError } from '../model/types';

/** Has the project's own compiler check drafts, and gives it a head start on the one that turns out to be the last. */
export class Verifier {
  private early?: { draft: Draft; errors: Promise<CompilerError[]>; cancellation: Cancellation };

  constructor(
    private readonly compiler: Compiler,
    /** The files of a full check, if fewer than all will do. */
    private readonly filesSeeing: (draft: Draft) => string[] | undefined,
  ) {}

  /** Begins a full check, which the next request cancels unless it asks for the same. */
  anticipate(draft: Draft): void {
    this.dropEarly();
    if (os.availableParallelism() < 2) return;
    const cancellation = createCancellation();
    const errors = this.compiler.check({
      strict: true,
      texts: draft.texts,
      files: this.filesSeeing(draft),
      cancellation,
    });
    // Nobody waits for one that was cancelled.
    errors.catch(() => {});
    this.early = { draft, errors, cancellation };
  }

  errorsIn(draft: Draft, files?: string[]): Promise<CompilerError[]> {
    if (!files && this.early?.draft === draft) return this.early.errors;
    this.dropEarly();
    return this.compiler.check({ strict: true, texts: draft.texts, files: files ?? this.filesSeeing(draft) });
  }

  private dropEarly(): void {
    if (this.early) cancel(this.early.cancellation);
    this.early = undefined;
  }
}
