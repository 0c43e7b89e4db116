import type { Fix, Site } from '../../transforms/fix';
import { groupBy } from '../base/group-by';
import { keyOf } from '../base/site';
import { fixKey } from '../draft/rewriter';
import { textsOf } from '../model/edits';
import type { CheckRequest, Compiler, CompilerError, Lookups, Project, Solution } from '../model/types';
import { VirtualFiles } from '../model/virtual-files';
import { Overlay } from '../project/overlay';
import { toVirtualError } from './virtual-errors';

type Texts = CheckRequest['texts'];

const IN_TEMPLATE =
  'No edit that keeps the compiled template the same answers it. ' +
  'Test the value in the template, or mend the type that it is about.';

/** Has `solve` take a project with templates for a plain one, whose files include the virtual ones. */
export async function throughVirtualFiles(
  project: Project,
  compiler: Compiler,
  solve: (project: Project, compiler: Compiler) => Promise<Solution>,
): Promise<Solution> {
  const { files: all, generated } = await compiler.virtualFiles(new Map());
  const files = new VirtualFiles(all, (file) => project.readFile(file) ?? '');
  async function restate(solved: Solution): Promise<Solution> {
    const { finishAgain, typesOnly } = solved;
    const solution = { ...inSources(solved, files), finishAgain: finishAgain && (() => finishAgain().then(restate)) };
    if (!typesOnly || solution.files.size === 0) return solution;
    const edited = sourceTexts(project, files, textsOf(typesOnly.files));
    const owners = [...new Set(all.map(({ owner }) => owner))];
    const otherPropChecks = await compiler.changedOutput({ texts: edited, files: owners, forDevelopment: true });
    return { ...solution, otherPropChecks };
  }
  return restate(await solve(virtualProject(project, files, generated), virtualCompiler(project, compiler, files)));
}

const isJavaScript = (file: string): boolean => /\.[cm]?jsx?$/.test(file);

function virtualProject(project: Project, files: VirtualFiles, generated: Texts): Project {
  const texts = new Map(files.all.map(({ file, text }) => [file, text]));
  const roots = project.rootFiles.filter((file) => /\.([cm]?[jt]sx?|json)$/.test(file));
  const overlay = new Overlay(new Map([...generated, ...texts]));
  const byOwner =
    (test: (file: string) => boolean): typeof test =>
    (file) =>
      test(files.ownerOf(file));
  // vue-tsc types a component in JavaScript even where it leaves `.js` files untyped.
  const hidesScripts = !project.options.allowJs && [...texts.keys()].some(isJavaScript);
  const lookups = (disk: Lookups): Lookups => {
    const own = project.overlay?.over(disk) ?? disk;
    return hidesScripts ? { ...own, fileExists: (file) => !isJavaScript(file) && own.fileExists(file) } : own;
  };
  return {
    ...project,
    options: hidesScripts ? { ...project.options, allowJs: true } : project.options,
    virtual: files,
    rootFiles: [...new Set([...roots, ...texts.keys()])],
    overlay: { over: (disk) => overlay.over(lookups(disk)) },
    readFile: (file) => texts.get(file) ?? project.readFile(file) ?? overlay.textOf(file),
    isSource: byOwner(project.isSource),
    isInScope: byOwner(project.isInScope),
    isGiven: project.isGiven && byOwner(project.isGiven),
    hasOtherSettings: project.hasOtherSettings && byOwner(project.hasOtherSettings),
    emitsTypes: project.emitsTypes && byOwner(project.emitsTypes),
  };
}

/** A text that is sent with no edit still stands in for the disk, which may have the marks of earlier steps. */
function sourceTexts(project: Project, files: VirtualFiles, texts: Texts, edited = files.sourcesUnder(texts)): Texts {
  const sent = [...texts].map(([file, text]): [string, string] => {
    const owner = files.ownerOf(file);
    return [owner, project.readFile(owner) ?? text];
  });
  return new Map([...sent, ...[...edited].map(([file, { text }]): [string, string] => [file, text])]);
}

function virtualCompiler(project: Project, compiler: Compiler, files: VirtualFiles): Compiler {
  const ownersOf = (names: string[]): string[] => [...new Set(names.map((file) => files.ownerOf(file)))];
  /** The same request of the user's files, and the way back for its answer. */
  function translate(request: Pick<CheckRequest, 'texts' | 'files'>): {
    real: Pick<CheckRequest, 'texts' | 'files'>;
    back: (errors: CompilerError[]) => CompilerError[];
  } {
    const edited = files.sourcesUnder(request.texts);
    const wanted = request.files && new Set(request.files);
    return {
      real: { texts: sourceTexts(project, files, request.texts, edited), files: wanted && ownersOf([...wanted]) },
      back: (errors) =>
        errors
          .map((error) => toVirtualError(error, edited.get(error.file)?.positions, request.texts, files))
          .filter(({ file }) => wanted?.has(file) ?? true),
    };
  }
  return {
    ...compiler,
    async check(request) {
      const { real, back } = translate(request);
      return back(await compiler.check({ ...request, ...real }));
    },
    async checkBothWays(request) {
      const { real, back } = translate(request);
      const loose = translate({ ...request, texts: request.looseTexts });
      const { strict, checked, certain } = await compiler.checkBothWays({ ...real, looseTexts: loose.real.texts });
      return { strict: back(strict), checked: loose.back(checked), certain: back(certain) };
    },
    rememberOutput: (names) => compiler.rememberOutput(ownersOf(names)),
    async changedOutput(request) {
      const texts = sourceTexts(project, files, request.texts);
      const changed = await compiler.changedOutput({ ...request, texts, files: ownersOf(request.files) });
      return changed.map((owner) => request.files.find((file) => files.ownerOf(file) === owner)!);
    },
  };
}

/** The solution in terms of the user's own files. */
function inSources(solution: Solution, files: VirtualFiles): Solution {
  const place = (site: Site): Site => files.toSource(site) ?? { file: files.ownerOf(site.file), start: 0, end: 0 };
  const restateError = <T extends CompilerError>(error: T): T => ({
    ...error,
    ...(error.source ?? place(error)),
    owner: error.owner ?? (files.mapOf(error.file) && files.ownerOf(error.file)),
  });
  const restated = new Map<string, Fix>();
  // A template that two components share is planned for each.
  for (const same of groupBy(solution.fixes, (fix) => `${fix.transform} ${keyOf(place(fix.site))}`).values()) {
    const fix = { ...same[0], site: place(same[0].site), chain: files.chainInSource(same[0].chain) };
    for (const planned of same) restated.set(fixKey(planned), fix);
  }
  const texts = textsOf(solution.files);
  const changed = files.sourcesUnder(texts, (fix) => restated.get(fixKey(fix))!);
  const provenTexts = new Map([...texts].filter(([file]) => solution.proven.includes(file)));
  return {
    ...solution,
    fixes: [...new Set(restated.values())],
    files: changed,
    errorsBefore: solution.errorsBefore.map(restateError),
    looseErrors: solution.looseErrors.map(restateError),
    remaining: solution.remaining.map((error) =>
      restateError(error.inTemplate ? { ...error, why: IN_TEMPLATE } : error),
    ),
    errorsOutOfScope: solution.errorsOutOfScope.map(restateError),
    awaited: solution.awaited.map((file) => files.ownerOf(file)),
    proven: [...files.sourcesUnder(provenTexts).keys()],
    warnings: solution.warnings.map((warning) => ({ ...warning, site: warning.site && place(warning.site) })),
    virtual: files,
  };
}
