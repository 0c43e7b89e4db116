import { groupBy } from '../base/group-by';
import { listOf } from '../base/refusal';
import type { Warning } from '../model/types';
import type { Member } from '../monorepo/outline';
import type { Projects } from '../monorepo/projects';
import { shown } from '../project/paths';
import type { Summary } from '../report/format';
import { withDirectivesInPlace } from './displaced';
import type { FormatRequest, Formatted } from './formatter-process';
import { adopt, type Review, type Texts } from './review';
import { askTool } from './tool-process';
import type { InstalledTool } from './tools';

/** A comment in a new place can make the formatter break the lines around it anew. */
const MAX_MOVES = 3;

/** Formats the changed files that passed the formatter before. */
export async function format(
  changed: Texts,
  toolFor: (file: string) => InstalledTool,
  projects: Projects,
  members: Member[],
): Promise<{ formatter: Summary['formatter']; warnings: Warning[] }> {
  const { cwd, pending } = projects;
  async function run(texts: Texts): Promise<Map<string, Formatted>> {
    const results = new Map<string, Formatted>();
    for (const names of groupBy([...texts.keys()], (file) => JSON.stringify(toolFor(file))).values()) {
      const files = names.map((file) => ({ file, before: pending.inputs.get(file), text: texts.get(file)! }));
      const answers = await askTool<Formatted[]>('formatter-process.js', toolFor(names[0]), {
        files,
      } satisfies FormatRequest);
      names.forEach((file, index) => results.set(file, answers[index]));
    }
    return results;
  }
  const textsOf = (results: Map<string, Formatted>): Texts =>
    new Map([...results].flatMap(([file, result]) => ('text' in result ? [[file, result.text]] : [])));

  async function mend(valid: Texts, faulty: Texts, review: Review): Promise<Texts> {
    const mended = new Map(faulty);
    for (let move = 0; move < MAX_MOVES && faulty.size > 0; move++) {
      valid = await withDirectivesInPlace(valid, faulty, review);
      const formatted = textsOf(await run(valid));
      for (const [file, text] of formatted) mended.set(file, text);
      faulty = new Map((await review.withNewErrors(formatted)).map((file) => [file, formatted.get(file)!]));
    }
    return mended;
  }

  const results = await run(changed);
  const texts = textsOf(results);
  const refused = await adopt({ texts, mend }, projects, members);
  const { name } = toolFor([...changed.keys()][0]);
  const unformatted = [...results.values()].filter((it) => 'skipped' in it && it.skipped === 'unformatted');
  const message =
    `These files are left as spliced, since ${name} would change their JavaScript or bring an error:` +
    `${listOf(refused.map((file) => shown(cwd, file)))}\nFormat them yourself, and check the result.`;
  return {
    formatter: { name, filesFormatted: texts.size - refused.length, filesUnformatted: unformatted.length },
    warnings: refused.length > 0 ? [{ message }] : [],
  };
}
