import fs from 'node:fs';
import path from 'node:path';
import { diffArrays } from 'diff';
import type { Edit } from '../../transforms/fix';
import { groupBy } from '../base/group-by';
import { compareText } from '../base/sorted';
import { EditedText } from '../model/edits';
import type { Pending } from '../project/pending';
import { Mirror, treeAround } from '../project/mirror';
import { realPath, shown } from '../project/paths';
import { claimScratch, removeScratch } from '../project/scratch';
import type { LintReport } from '../report/format';
import { cureFor, respelling } from './lint-rules';
import type { Linted, LintRequest, Problem } from './linter-process';
import type { Texts } from './review';
import { askTool } from './tool-process';
import type { InstalledTool } from './tools';

/** One fix can uncover the next, as in an array of arrays. */
const MAX_PASSES = 3;

type Results = Map<string, Linted>;

/** Runs ESLint on the changed files as they are on disk, and as they will be. The second runs in a copy, since rules read types from disk. */
export class Linting {
  private readonly scratch: string;
  private readonly mirror: Mirror;
  private readonly before: Promise<Results>;
  private last?: { texts: Texts; results: Results };

  constructor(
    private readonly files: string[],
    private readonly toolFor: (file: string) => InstalledTool,
    private readonly pending: Pending,
  ) {
    const folders = [
      ...files.map((file) => toolFor(file).folder),
      ...[...pending.texts.keys()].map((file) => path.dirname(realPath(file))),
    ];
    const tree = treeAround([...new Set(folders)]);
    this.scratch = claimScratch(`lint ${tree}`);
    this.mirror = new Mirror(tree, this.scratch);
    this.before = this.run(
      files.filter((file) => pending.inputs.has(file)),
      (file) => file,
    );
    // Handled where it is awaited.
    this.before.catch(() => {});
  }

  /** The pending sources, with the new problems mended that are a matter of spelling. */
  async respelled(): Promise<Texts> {
    const texts: Texts = new Map(this.files.map((file) => [file, this.pending.texts.get(file)!]));
    for (let pass = 0, isChanged = true; isChanged && pass < MAX_PASSES; pass++) {
      isChanged = false;
      for (const [file, linted] of await this.newProblems(texts)) {
        const text = texts.get(file)!;
        const edits = apart(linted.problems.flatMap((problem) => respelling(problem, linted, text) ?? []));
        texts.set(file, new EditedText(text, edits).text);
        isChanged ||= texts.get(file) !== text;
      }
    }
    return texts;
  }

  async report(cwd: string): Promise<LintReport> {
    const results = await this.newProblems(new Map());
    const all = [...results].flatMap(([file, { problems }]) => problems.map((problem) => ({ file, problem })));
    const rules = [...groupBy(all, ({ problem }) => problem.ruleId ?? 'eslint')].map(([rule, found]) => ({
      rule,
      cure: cureFor(
        rule,
        found.every(({ problem }) => problem.fix),
      ),
      problems: found.map(({ file, problem: { line = 1, column = 1, severity, message } }) => ({
        file: shown(cwd, file),
        line,
        column,
        severity: severity === 2 ? ('error' as const) : ('warning' as const),
        message: message.replaceAll(this.scratch, ''),
      })),
    }));
    rules.sort((a, b) => b.problems.length - a.problems.length || compareText(a.rule, b.rule));
    return { filesLinted: results.size, rules };
  }

  async close(): Promise<void> {
    await this.before.catch(() => {});
    removeScratch(this.scratch);
  }

  /** Under the pending texts, with these in place of some. */
  private async newProblems(other: Texts): Promise<Results> {
    const { pending, mirror } = this;
    const texts = new Map(
      [...pending.texts].flatMap(([file, text]) =>
        text === undefined ? [] : [[file, other.get(file) ?? text] as const],
      ),
    );
    if (!this.last) mirror.create(() => undefined);
    if (!this.last || this.files.some((file) => texts.get(file) !== this.last!.texts.get(file))) {
      for (const file of pending.texts.keys()) {
        const copy = mirror.pathOf(realPath(file));
        fs.rmSync(copy, { force: true });
        if (texts.has(file)) fs.writeFileSync(copy, texts.get(file)!);
      }
      const after = this.run(this.files, (file) => mirror.pathOf(file));
      after.catch(() => {});
      // A broken config is best reported by its real path.
      await this.before;
      this.last = { texts, results: await after };
    }
    const before = await this.before;
    return new Map(
      [...this.last.results].map(([file, linted]) => {
        const known = before.get(file)?.problems ?? [];
        return [
          file,
          { ...linted, problems: beyond(known, linted.problems, pending.inputs.get(file) ?? '', texts.get(file)!) },
        ];
      }),
    );
  }

  private async run(files: string[], place: (file: string) => string): Promise<Results> {
    const results: Results = new Map();
    for (const names of groupBy(files, (file) => this.toolFor(file).folder).values()) {
      const tool = this.toolFor(names[0]);
      const request: LintRequest = { files: names.map(place) };
      const answers = await askTool<(Linted | null)[]>('linter-process.js', tool, request, place(tool.folder));
      for (const [index, answer] of answers.entries()) if (answer) results.set(names[index], answer);
    }
    return results;
  }
}

/** The problems that the old text does not account for, on the same line or in the same run of changed lines. */
function beyond(known: Problem[], problems: Problem[], oldText: string, newText: string): Problem[] {
  const [oldPlaces, newPlaces]: number[][] = [[], []];
  let place = 0;
  for (const { added, removed, count } of diffArrays(oldText.split('\n'), newText.split('\n'))) {
    for (let line = 0; line < count; line++) {
      const isKept = !added && !removed;
      if (isKept) place++;
      if (!added) oldPlaces.push(place);
      if (!removed) newPlaces.push(place);
      if (isKept) place++;
    }
  }
  const unused = groupBy(known, ({ ruleId, line = 1 }) => `${ruleId} ${oldPlaces[line - 1]}`);
  const isNewBy = (matches: (old: Problem, problem: Problem) => boolean) => (problem: Problem) => {
    const same = unused.get(`${problem.ruleId} ${newPlaces[(problem.line ?? 1) - 1]}`) ?? [];
    const index = same.findIndex((old) => matches(old, problem));
    if (index >= 0) same.splice(index, 1);
    return index < 0;
  };
  return problems
    .filter(isNewBy((old, { message, column }) => old.message === message && old.column === column))
    .filter(isNewBy((old, { message }) => old.message === message))
    .filter(isNewBy(() => true));
}

/** Of edits that overlap, the first. */
function apart(edits: Edit[]): Edit[] {
  let end = -1;
  return edits.toSorted((a, b) => a.start - b.start).filter((edit) => edit.start > end && (end = edit.end) >= 0);
}
