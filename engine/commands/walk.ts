import path from 'node:path';
import { listOf, StrictifyError } from '../base/refusal';
import type { LoadedProject } from '../compiler/open';
import { Baseline } from '../model/baseline';
import type { Compiler, Project, Solution, SolveOptions, Warning } from '../model/types';
import { turnFlagsOn, type Finished } from '../monorepo/flags';
import { checkAlike } from '../monorepo/likeness';
import type { Member } from '../monorepo/outline';
import type { Projects } from '../monorepo/projects';
import { absentFiles } from '../monorepo/sparse';
import { shown } from '../project/paths';
import { pathTarget } from '../project/scope';
import { propertyInitFor } from '../record/property-init';
import type { ProgressRecord } from '../record/record';
import { describeErrors, describeProject, type ProjectPart } from '../report';
import type { Hold } from '../report/format';
import { guardDependencies } from './dependencies';
import { holdsOf, type Unfinished } from './holds';
import { takeStep, type Step } from './step';

/** Two projects that share files may each need edits that upset the other. After this many turns, a project is only checked. */
const MAX_TURNS = 3;
const BROKEN_BY_OTHERS =
  'The edits to another project cause it, with the flag off too. Give strictify the paths of this project as well.';

const flagIsOff = (config: string): StrictifyError =>
  new StrictifyError(
    `tidy is for a project that has strictNullChecks on, and ${config} has it off. Run \`strictify\` to migrate it first.`,
  );

export interface WalkOptions extends Pick<SolveOptions, 'allows' | 'onProgress'> {
  solve: (project: Project, compiler: Compiler, options: SolveOptions) => Promise<Solution>;
  propertyInit?: boolean;
  force?: boolean;
  tidy?: boolean;
}

export interface Walked {
  parts: ProjectPart[];
  warnings: Warning[];
  /** Whether every project that has some of the given files ends with the flag on. */
  flagOn: boolean;
  holds: Hold[];
  /** The configs that were edited for the flag, and that an heir then kept from having it. The walk must be repeated. */
  letDown: string[];
  /** The files that may be edited although they are not committed. */
  exempt: Set<string>;
  /** The projects that had a turn. */
  members: Member[];
}

/** Migrates the projects in order, and goes back to a migrated one when a later edit concerns it. It fills `pending`. */
export class Walk {
  private readonly parts: ProjectPart[] = [];
  private readonly warnings: Warning[] = [];
  private readonly exempt = new Set<string>();
  private readonly reviewed = new Set<string>();
  private readonly turns = new Map<Member, number>();
  private readonly finished = new Map<Member, Finished>();
  private readonly unfinished = new Map<Member, Omit<Unfinished, 'heirs'>>();
  /** The projects whose flag has to stay off for the sake of an heir. */
  private readonly heldBack: Set<Member>;
  /** The files that some turn has had in scope. */
  private readonly visited = new Set<string>();
  private readonly records = new Map<Member, string | undefined>();
  private readonly wasOn: Set<Member>;
  /** The projects that read something which was edited for another. */
  private readonly affected = new Set<Member>();
  private readonly due: Set<Member>;

  constructor(
    private readonly projects: Projects,
    private readonly options: WalkOptions,
    heldBack: string[],
  ) {
    let asked = projects.members.filter((member) => projects.isAsked(member));
    if (options.tidy && asked.some(({ flagOn }) => flagOn)) asked = asked.filter(({ flagOn }) => flagOn);
    // A project that was done but for one that inherits its flag may be free now.
    const bases = projects.members.filter(
      (base) => this.projects.recordOf(base).text && asked.some((member) => member.bases.includes(base.configPath)),
    );
    this.heldBack = new Set(projects.members.filter(({ configPath }) => heldBack.includes(configPath)));
    this.due = new Set([...asked, ...bases, ...[...this.heldBack].flatMap((member) => projects.heirsOf(member))]);
    this.wasOn = new Set(projects.members.filter(({ flagOn }) => flagOn));
  }

  async run(): Promise<Walked> {
    const { projects, due } = this;
    const { members, pending, cwd } = projects;
    for (let member; (member = members.find((it) => due.has(it)));) {
      due.delete(member);
      await this.migrate(member);
    }
    const isOn = (member: Member): boolean => this.wasOn.has(member) || this.finished.has(member);
    const waitingHeirs = (member: Member): Member[] => projects.heirsOf(member).filter((heir) => !isOn(heir));
    const letDown = [...this.finished.keys()].filter((member) => !member.flagOn && waitingHeirs(member).length > 0);
    for (const member of this.affected) if (!isOn(member)) await this.checkOrdinaryBuild(member);

    // The configs come last, so that a run which is killed never leaves the flag on too early.
    turnFlagsOn(projects, [...this.finished.values()]);
    for (const [member, text] of this.records) {
      pending.texts.set(this.projects.recordOf(member).file, this.finished.has(member) ? undefined : text);
    }
    const off = members
      .filter((member) => !isOn(member) && member.inherits?.strictNullChecks !== false)
      .map(({ configPath }) => shown(cwd, configPath));
    const unfinished = [...this.unfinished]
      .filter(([member]) => !isOn(member))
      .map(([member, known]) => ({ ...known, heirs: waitingHeirs(member).map(({ configPath }) => configPath) }));
    const flagOn = members.every((member) => isOn(member) || !projects.isAsked(member));
    if (members.length > 1 && off.length > 0) {
      this.warnings.push({ message: `strictNullChecks is still off in:${listOf(off)}\nSee \`strictify plan\`.` });
    }
    return {
      parts: this.parts,
      warnings: [...new Map(this.warnings.map((warning) => [warning.message, warning])).values()],
      flagOn,
      holds: flagOn ? [] : holdsOf(unfinished, projects, this.options.propertyInit),
      letDown: letDown.map(({ configPath }) => configPath),
      exempt: this.exempt,
      members: [...this.turns.keys()],
    };
  }

  private async migrate(member: Member): Promise<void> {
    const { projects, options } = this;
    const record = projects.recordOf(member);
    const turn = (this.turns.get(member) ?? 0) + 1;
    this.turns.set(member, turn);
    const keepsFlags = (member.flagOn && !projects.isAsked(member)) || (options.tidy && !options.propertyInit);
    const wanted = member.inherits?.strictPropertyInitialization === false ? false : options.propertyInit;
    const propertyInit = keepsFlags ? undefined : propertyInitFor(record, wanted);
    const companions = turn === 1 && !options.tidy ? this.companionsOf(member) : undefined;
    options.onProgress?.({ stage: 'load' });

    const takeTurn = async (opened: LoadedProject): Promise<void> => {
      // To tidy a project whose flag is off would be to migrate it.
      const isPassedOver = !!options.tidy && opened.staged;
      if (isPassedOver && this.wasOn.size === 0) throw flagIsOff(shown(projects.cwd, member.configPath));
      // What the compiler thinks of the mixture is of no interest. The project's own turn follows.
      if (companions) this.due.add(member);
      else this.warnings.push(...opened.warnings);
      this.warnings.push(...guardDependencies(opened, options.force ?? false));
      this.exempt.add(record.file);
      if (opened.configured.strictNullChecks) {
        this.wasOn.add(member);
        // Someone who has just turned the flag on to look at the errors has an uncommitted config, and means to.
        this.exempt.add(member.configPath);
      }
      const given = isPassedOver ? new Set<string>() : projects.askedFiles(member, opened.sourceFiles);
      const isAllMigrated = this.affected.has(member) && (member.flagOn || this.finished.has(member));
      const isMigrated = projects.migratedIn(member, opened);
      const absent = opened.staged ? absentFiles(opened) : [];
      // A build that nothing has tried with the flag could break.
      const untried = opened.staged && !options.force ? (opened.unchecked ?? []).filter((it) => it.isInBuild) : [];
      const isFollowUp = [...given].every((file) => this.visited.has(file)) && this.visited.size > 0;
      const step = await takeStep(
        opened,
        {
          record,
          given,
          isMigrated: (file) => isAllMigrated || isMigrated(file),
          isHeldBack: isPassedOver || this.heldBack.has(member) || absent.length > 0 || untried.length > 0,
          hasOtherSettings: (file) => this.hasOtherSettings(member, file),
          reviewed: this.reviewed,
          weighsAll: options.tidy && options.allows?.('remove-suppression') !== false,
        },
        (...step) =>
          options.solve(...step, {
            isFollowUp,
            tidies: options.tidy && !isPassedOver && !isFollowUp,
            ...(turn > MAX_TURNS && { allows: () => false }),
          }),
      );
      for (const file of given) this.visited.add(file);
      if (companions && !step.isLast) this.heldBack.add(member);
      const earlier = this.unfinished.get(member);
      const { remaining, errorsOutOfScope, isCountPartial, awaited } = step.solution;
      this.unfinished.set(member, {
        absent,
        untried,
        remaining,
        errorsOutOfScope: [...(earlier?.errorsOutOfScope ?? []), ...errorsOutOfScope],
        isCountPartial,
        awaited: [...(earlier?.awaited ?? []), ...awaited],
      });
      await this.describe(step);
      if (!companions) this.noteProgress(member, record, given, step, absent);
      this.passOn(member, step);
    };
    await projects.use(member, propertyInit, takeTurn, companions);
  }

  /** The files that only heirs have. They share the project's first turn, since tests pass nulls that matter to it. */
  private companionsOf(member: Member): string[] | undefined {
    const heirs = this.projects.members.filter(
      ({ bases, inherits }) => bases.includes(member.configPath) && Object.values(inherits ?? {}).every(Boolean),
    );
    const files = heirs.flatMap(({ sourceFiles }) => [...sourceFiles]).filter((file) => !member.sourceFiles.has(file));
    return files.length > 0 ? [...new Set(files)] : undefined;
  }

  private hasOtherSettings(member: Member, file: string): boolean {
    const mayStayOff = (other: Member): boolean =>
      other.inherits?.strictNullChecks === false ||
      !(other.bases.includes(member.configPath) || member.bases.includes(other.configPath));
    const isUnlike = (other: Member): boolean =>
      mayStayOff(other) || this.heldBack.has(other) || !checkAlike(member.options, other.options);
    return this.projects.members.some((other) => other !== member && other.inputs.has(file) && isUnlike(other));
  }

  private async describe({ project, solution, isLast }: Step): Promise<void> {
    const { cwd, pending } = this.projects;
    this.options.onProgress?.({ stage: 'report' });
    const solved = { project, solution, compilerVersion: project.compiler.version, toDisk: pending.wayToDisk() };
    const flagOn = isLast || project.configured.strictNullChecks;
    this.parts.push(await describeProject({ cwd, flagOn, settings: this.projects.settings.own }, solved));
  }

  private noteProgress(member: Member, record: ProgressRecord, given: Set<string>, step: Step, absent: string[]): void {
    const { configured, propertyInit, sourceFiles } = step.project;
    this.finished.delete(member);
    if (step.isLast) this.finished.set(member, { member, configured, propertyInit });
    else if (!step.isUnderWay) return;
    const { targets, members } = this.projects;
    // What the record of a base says holds for its heirs too.
    const bases = members.filter(({ configPath }) => member.bases.includes(configPath) && member.inherits);
    const own = [...given].filter((file) => !bases.some((base) => base.sourceFiles.has(file)));
    const files = [...sourceFiles, ...absent];
    const isOwn = new Set(own);
    const reaching = targets.filter(({ reach }) => own.some((file) => reach(file)));
    const isExact = reaching.every(({ reach }) => files.every((file) => !reach(file) || isOwn.has(file)));
    const whole = own.length === files.length ? [path.dirname(member.configPath)] : own;
    const done = (targets.length > 0 && isExact ? reaching : whole.map(pathTarget)).filter(({ reach }) =>
      step.solution.remaining.every(({ file, owner = file }) => !reach(owner)),
    );
    const isSurelyDone = step.isLast && this.projects.heirsOf(member).length === 0;
    this.records.set(member, isSurelyDone ? record.text : record.extendedBy(done, sourceFiles, propertyInit));
  }

  /** Lets the later projects see the step, and calls back the migrated ones that it concerns. */
  private passOn(member: Member, { project, solution, isLast }: Step): void {
    const { pending, turnedOn } = this.projects;
    const isFlipped = !project.configured.strictNullChecks && isLast !== turnedOn.has(member);
    if (isFlipped) turnedOn[isLast ? 'add' : 'delete'](member);
    for (const [file, changed] of solution.files) pending.edit(file, changed);
    if (isFlipped && isLast) for (const heir of this.projects.heirsOf(member)) this.due.add(heir);
    if (!isFlipped && solution.files.size === 0) return;
    for (const other of this.projects.changed(member, [...solution.files.keys()].flatMap(project.sourcesBehind))) {
      this.affected.add(other);
      const isBegun = other.flagOn || this.turns.has(other) || this.projects.recordOf(other).text;
      if (isBegun && (this.turns.get(other) ?? 0) <= MAX_TURNS) this.due.add(other);
    }
  }

  /** Nothing may be edited there, but a build that the run breaks must not go unreported. */
  private async checkOrdinaryBuild(member: Member): Promise<void> {
    const { cwd, pending } = this.projects;
    await this.projects.use(member, undefined, async (project: LoadedProject) => {
      const now = await project.compiler.check({ strict: false, texts: project.inputs });
      if (now.length === 0) return;
      const before = new Baseline(await project.compiler.check({ strict: false, texts: new Map() }));
      const errors = before.beyond(now).map((error) => ({ ...error, why: BROKEN_BY_OTHERS }));
      const earlier = this.parts.findLast(({ config }) => config === shown(cwd, member.configPath));
      const part = describeErrors(
        cwd,
        { project, compilerVersion: project.compiler.version, toDisk: pending.wayToDisk() },
        errors,
      );
      if (earlier) earlier.remaining.push(...part.remaining);
      else if (errors.length > 0) this.parts.push({ ...part, errorsBefore: [] });
    });
  }
}
