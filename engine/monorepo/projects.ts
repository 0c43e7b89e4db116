import { isMigratedBy } from '../../gate/strict-plugin';
import { StrictifyError } from '../base/refusal';
import type { ProjectCompiler } from '../compiler';
import { openProject, workingFolder, type LoadedProject, type LoadRequest } from '../compiler/open';
import type { Declaration } from '../compiler/service';
import { findConfig } from '../project/find-config';
import { shown } from '../project/paths';
import { Pending } from '../project/pending';
import { filesUnder, isTargeted, resolveTargets, type Target } from '../project/scope';
import { configOfRecord, ProgressRecord } from '../record/record';
import { settingsFor, type Settings } from '../settings';
import type { SettingValues } from '../settings/kinds';
import { commonBaseOf, heirsOf, recordedBaseOf } from './heirs';
import { otherOutput } from './likeness';
import type { Member } from './outline';
import { reachedFrom, referencesOf, rootOf } from './references';

/** The projects that a command concerns: one, or all that references and `extends` tie to it. Each sees what the run has done so far. */
export class Projects {
  readonly pending = new Pending();
  /** The projects whose flag this run turns on. */
  readonly turnedOn = new Set<Member>();
  /** What a build would emit now, and what it would have before the run. The files on disk may be stale or missing. */
  private readonly declarations = new Map<Member, Declaration[]>();
  private readonly formerDeclarations = new Map<Member, Declaration[]>();
  /** Those that the run has changed, or that read what it has. */
  private readonly touched = new Set<Member>();

  private constructor(
    readonly cwd: string,
    readonly targets: Target[],
    /** The outermost config. */
    readonly root: string,
    /** Each after those that it depends on. */
    readonly members: Member[],
    readonly settings: Settings,
    /** The projects and the files that the user asked for. Neither is known of a lone project until it is opened. */
    private readonly asked?: { members: Set<Member>; files: Set<string> },
  ) {}

  static async find(request: Omit<LoadRequest, 'propertyInit'> & SettingValues): Promise<Projects> {
    const cwd = workingFolder(request.cwd);
    const targets = resolveTargets(cwd, request.paths);
    const starts = targets.map(({ start }) => start);
    const named = configOfRecord(findConfig(cwd, starts, request.project, starts.length > 0 ? joined : undefined));
    const root = rootOf(recordedBaseOf(named));
    const heirs = heirsOf(root, reachedFrom(root));
    if (referencesOf(root).length + heirs.length === 0)
      return new Projects(cwd, targets, root, [loneMember(root)], settingsFor(cwd, named, [root], request));

    const members = (await import('./outline.js')).outline(
      cwd,
      root,
      [...new Set([...heirs, named])].filter((config) => !reachedFrom(root).has(config)),
    );
    const reached = reachedFrom(named);
    for (const member of members)
      if (reached.has(member.configPath) && member.inherits?.strictNullChecks === false) delete member.inherits;
    const asked = members.filter(
      ({ configPath, inherits, bases }) =>
        reached.has(configPath) || (inherits?.strictNullChecks && bases.some((base) => reached.has(base))),
    );
    if (asked.length === 0) {
      throw new StrictifyError(
        `${shown(cwd, named)} includes no file, and nor do its references. Check "include" and "files" there.`,
      );
    }
    const sources = [...new Set(asked.flatMap(({ sourceFiles }) => [...sourceFiles]))];
    const files = filesUnder(cwd, targets, sources, named);
    const settings = settingsFor(
      cwd,
      named,
      members.map(({ configPath }) => configPath),
      request,
    );
    return new Projects(cwd, targets, root, members, settings, { members: new Set(asked), files });
  }

  /** Whether the project has any of the files that the user asked for. */
  isAsked(member: Member): boolean {
    const { asked } = this;
    if (member.inherits?.strictNullChecks === false) return false;
    return !asked || [...member.sourceFiles].some((file) => asked.files.has(file));
  }

  /** Those of a project's source files that the user asked for, whether through this project or another. */
  askedFiles(member: Member, sourceFiles: string[]): Set<string> {
    const { asked, cwd, targets, root } = this;
    if (!asked) return filesUnder(cwd, targets, sourceFiles, root);
    if (!asked.members.has(member)) return new Set(sourceFiles.filter((file) => asked.files.has(file)));
    return new Set(sourceFiles.filter((file) => isTargeted(targets, file)));
  }

  /** The projects that would get the flag along with this one. */
  heirsOf({ configPath }: Member): Member[] {
    return this.members.filter(
      ({ bases, flagOn, inherits }) => !flagOn && inherits?.strictNullChecks !== false && bases.includes(configPath),
    );
  }

  recordOf({ configPath }: Member): ProgressRecord {
    return new ProgressRecord(this.cwd, configPath, this.pending.readFile);
  }

  /** Whether a step has migrated the file, for this project, a base or an heir, or typescript-strict-plugin holds it. */
  migratedIn(member: Member, { strictPlugin, readFile }: LoadedProject): (file: string) => boolean {
    const bases = this.members.filter(({ configPath }) => member.bases.includes(configPath));
    const { covers } = this.recordOf(member);
    const others = [...bases, ...this.heirsOf(member)].map((other) => ({ ...other, record: this.recordOf(other) }));
    const isOwn = (file: string): boolean => member.sourceFiles.has(file);
    return (file) =>
      covers(file) ||
      isMigratedBy(strictPlugin, file, readFile(file)) ||
      others.some(
        ({ record, sourceFiles, configPath }) =>
          sourceFiles.has(file) && record.covers(file) && (member.bases.includes(configPath) || !isOwn(file)),
      );
  }

  /** Works on one project, and closes its compiler. `propertyInit` is by default as the config has it. */
  async use<T>(
    member: Member,
    propertyInit: boolean | undefined,
    work: (project: LoadedProject) => Promise<T>,
    companions?: string[],
  ): Promise<T> {
    for (const upstream of member.upstream) {
      if (!this.declarations.has(upstream)) await this.use(upstream, undefined, (open) => this.build(upstream, open));
    }
    const overlay = new Map([...this.pending.sources, ...textsOf(member, this.declarations)]);
    const otherBuilds = this.members.flatMap(({ inputs: files, options: theirs }) => {
      const options = otherOutput(member.options, theirs);
      return options ? { files, options } : [];
    });
    const { configPath } = member;
    const project = await openProject({
      cwd: this.cwd,
      configPath,
      propertyInit,
      overlay,
      companions,
      otherBuilds,
      frozen: this.settings.frozen,
    });
    try {
      this.pending.noteInputs(project.inputs);
      return await work({ ...project, compiler: this.withBaselineOnDisk(member, project.compiler) });
    } finally {
      await project.compiler.close();
    }
  }

  /** Emits the project's declarations in memory, if another project reads them. */
  async build(member: Member, { compiler }: LoadedProject): Promise<void> {
    if (!this.members.some(({ upstream }) => upstream.includes(member))) return;
    if (this.touched.has(member) && !this.formerDeclarations.has(member)) {
      const texts = this.textsBeforeRun(member);
      this.formerDeclarations.set(member, await compiler.declarations({ strict: member.flagOn, texts }));
    }
    const strict = member.flagOn || this.turnedOn.has(member);
    this.declarations.set(member, await compiler.declarations({ strict, texts: new Map() }));
  }

  /** The source that each of the declarations built so far was made from. */
  sourcesOfDeclarations(): Map<string, string> {
    return new Map([...this.declarations.values()].flat().map(({ file, source }) => [file, source]));
  }

  /** Notes that a project's flag or these files of it have changed, and gives the other projects that will notice. */
  changed(member: Member, files: string[]): Member[] {
    const changed = this.members.filter((other) => other === member || files.some((file) => other.inputs.has(file)));
    const touched = this.members.filter((other) => [other, ...other.upstream].some((it) => changed.includes(it)));
    for (const other of touched) {
      this.touched.add(other);
      this.declarations.delete(other);
    }
    return touched.filter((other) => other !== member);
  }

  private textsBeforeRun(member: Member): Map<string, string> {
    const { sources, inputs } = this.pending;
    const onDisk = [...sources.keys()].map((file) => [file, inputs.get(file) ?? ''] as const);
    return new Map([...onDisk, ...textsOf(member, this.formerDeclarations)]);
  }

  /** A loose check of no edits asks what was wrong already, and what this run did to other projects is no part of that. */
  private withBaselineOnDisk(member: Member, compiler: ProjectCompiler): ProjectCompiler {
    const texts = this.textsBeforeRun(member);
    return {
      ...compiler,
      checkBothWays: async (request) => {
        const errors = await compiler.checkBothWays({ ...request, looseTexts: texts });
        return { ...errors, checked: errors.checked.map((error) => this.pending.fromDisk(error)) };
      },
      check: async (request) =>
        request.strict || request.texts.size > 0
          ? compiler.check(request)
          : (await compiler.check({ ...request, texts })).map((error) => this.pending.fromDisk(error)),
    };
  }
}

/** Paths may lie in any project of a monorepo, and in a project and those that extend it. */
function joined(configs: string[]): string[] {
  const roots = [...new Set(configs.map(rootOf))];
  const base = roots.length > 1 && commonBaseOf(roots);
  return base ? [base] : roots;
}

const textsOf = ({ upstream }: Member, declarations: Map<Member, Declaration[]>): [string, string][] =>
  upstream.flatMap((member) => declarations.get(member) ?? []).map(({ file, text }) => [file, text]);

/** With no other project to relate it to, nothing need be known of it beforehand. */
const loneMember = (configPath: string): Member => ({
  configPath,
  flagOn: false,
  options: {},
  bases: [],
  upstream: [],
  sourceFiles: new Set(),
  inputs: new Set(),
});
