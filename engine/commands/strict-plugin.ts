// What a step owes to typescript-strict-plugin, whose check is all of `strict`.
import { hasMark, IGNORE_MARK, isHeldBy, isTypeScript } from '../../gate/strict-plugin';
import type { Fix, Site } from '../../transforms/fix';
import { rangeOfComment } from '../../transforms/support/comments';
import type { LoadedProject } from '../compiler/open';
import { parseScripts } from '../frameworks/scripts';
import { Baseline, filesOf } from '../model/baseline';
import { changedFile, textsOf, type PlannedEdit } from '../model/edits';
import type { CheckRequest, CompilerError, Solution } from '../model/types';

/** The project with a compiler that also reports what `tsc-strict` would, so that the edits answer both. */
export function underStrictPlugin(project: LoadedProject): LoadedProject {
  const { strictPlugin, compiler, readFile } = project;
  if (!strictPlugin) return project;
  const held = new Set(project.sourceFiles.filter((file) => isHeldBy(strictPlugin, file, readFile(file)!)));
  async function beyond(known: CompilerError[], request: Omit<CheckRequest, 'strict'>): Promise<CompilerError[]> {
    const files = request.files?.filter((file) => held.has(file)) ?? [...held];
    if (files.length === 0) return [];
    return new Baseline(known).beyond(await compiler.check({ ...request, files, strict: true, allStrict: true }));
  }
  return {
    ...project,
    hasOtherSettings: (file) => held.has(file) || !!project.hasOtherSettings?.(file),
    compiler: {
      ...compiler,
      async check(request) {
        const errors = await compiler.check(request);
        return request.strict ? [...errors, ...(await beyond(errors, request))] : errors;
      },
      async checkBothWays(request) {
        const errors = await compiler.checkBothWays(request);
        const more = await beyond(errors.strict, request);
        // Those that `tsc-strict` reports today are not the migration's.
        const known = await beyond(errors.strict, { texts: new Map(), files: filesOf(more) });
        return { ...errors, strict: [...errors.strict, ...more], certain: [...errors.certain, ...known] };
      },
    },
  };
}

/** Takes the plugin's mark from each of these files that passes its check after the edits. */
export async function withPluginMarksRemoved(
  solution: Solution,
  scope: string[],
  project: LoadedProject,
): Promise<Solution> {
  const { strictPlugin, compiler, readFile } = project;
  const marked = strictPlugin
    ? scope.filter((file) => isTypeScript(file) && hasMark(readFile(file)!, IGNORE_MARK))
    : [];
  if (marked.length === 0) return solution;
  const texts = textsOf(solution.files);
  const failing = new Set(filesOf(await compiler.check({ strict: true, allStrict: true, texts, files: marked })));
  const [files, fixes] = [new Map(solution.files), [...solution.fixes]];
  for (const file of marked.filter((it) => !failing.has(it))) {
    const removals = (await marksIn(file, readFile(file)!)).map(removal);
    if (removals.length === 0) continue;
    files.set(file, changedFile(readFile(file)!, [...(files.get(file)?.edits ?? []), ...removals]));
    fixes.push(...removals.map(({ fix }) => fix));
  }
  return { ...solution, files, fixes };
}

/** Each with its line, unless a note stands there too. */
async function marksIn(file: string, text: string): Promise<Site[]> {
  const { comments } = await parseScripts(file, text);
  return comments.flatMap(({ start, end, value }): Site[] => {
    const comment = { file, start: start!, end: end! };
    if ((start! > 0 && text[start! - 1] !== '\n') || !hasMark(text.slice(start, end), IGNORE_MARK)) return [];
    if (/^[\s/]*$/.test(value.replace(IGNORE_MARK, ''))) return [rangeOfComment(comment, text)!];
    const at = text.indexOf(IGNORE_MARK, start);
    const separator = /^[ :-]*/.exec(text.slice(at + IGNORE_MARK.length, end))![0];
    return [{ file, start: at, end: at + IGNORE_MARK.length + separator.length }];
  });
}

function removal(site: Site): PlannedEdit {
  const reason = "The file now passes typescript-strict-plugin's check.";
  const fix: Fix = { transform: 'remove-suppression', code: 0, site, reason, risk: 'low', chain: [] };
  return { fix, edit: { start: site.start, end: site.end, where: 'instead', text: '' } };
}
