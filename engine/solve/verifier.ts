import os from 'node:os';
import { createWithdrawal, withdraw, type Withdrawal } from '../base/cancellation';
import type { Draft } from '../draft/draft';
import type { Compiler, CompilerError } from '../model/types';

/** Has the project's own compiler check drafts, and gives it a head start on the one that turns out to be the last. */
export class Verifier {
  private early?: { draft: Draft; errors: Promise<CompilerError[]>; withdrawal: Withdrawal };

  constructor(private readonly compiler: Compiler) {}

  /** Begins a full check, which the next request withdraws unless it asks for the same. */
  anticipate(draft: Draft): void {
    this.dropEarly();
    if (os.availableParallelism() < 2) return;
    const withdrawal = createWithdrawal();
    const errors = this.compiler.check({ strict: true, texts: draft.texts, withdrawal });
    // Nobody waits for one that was withdrawn.
    errors.catch(() => {});
    this.early = { draft, errors, withdrawal };
  }

  errorsIn(draft: Draft, files?: string[]): Promise<CompilerError[]> {
    if (!files && this.early?.draft === draft) return this.early.errors;
    this.dropEarly();
    return this.compiler.check({ strict: true, texts: draft.texts, files });
  }

  private dropEarly(): void {
    if (this.early) withdraw(this.early.withdrawal);
    this.early = undefined;
  }
}
