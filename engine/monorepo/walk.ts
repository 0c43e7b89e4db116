import path from 'node:path';
import { Baseline } from '../diagnose/baseline';
import { refuseDivergentLinks } from '../project/changes';
import { guardDependencies } from '../project/dependencies';
import type { LoadedProject } from '../project/load';
import { shown } from '../project/paths';
import { pathTarget } from '../project/scope';
import { listOf } from '../refusal';
import { describeErrors, describeProject, type ProjectPart } from '../report';
import { propertyInitFor } from '../steps/property-init';
import { ProgressRecord } from '../steps/record';
import { takeStep, type Step } from '../steps/step';
import type { SolveOptions, Warning } from '../types';
import { turnFlagsOn, uncheckedHeirs, type Finished } from './flags';
import type { Member } from './outline';
import type { Projects } from './projects';

/** Two projects that share files may each need edits that upset the other. After this many turns, a project is only checked. */
const MAX_TURNS = 3;
const BROKEN_BY_OTHERS =
  'The edits to another project cause it, with the flag off too. Give strictify the paths of this project as well.';

export interface WalkOptions extends SolveOptions {
  propertyInit?: boolean;
  force?: boolean;
}

export interface Walked {
  parts: ProjectPart[];
  warnings: Warning[];
  /** Whether every project that has some of the given files ends with the flag on. */
  flagOn: boolean;
  /** The files that may be edited although they are not committed. */
  exempt: Set<string>;
}

/** Migrates the projects in order, and goes back to a migrated one when a later edit concerns it. It fills `pending`. */
export class Walk {
  private readonly parts: ProjectPart[] = [];
  private readonly warnings: Warning[] = [];
  private readonly exempt = new Set<string>();
  private readonly reviewed = new Set<string>();
  private readonly turns = new Map<Member, number>();
  private readonly finished = new Map<Member, Finished>();
  private readonly records = new Map<Member, string | undefined>();
  private readonly wasOn: Set<Member>;
  /** The projects that read something which was edited for another. */
  private readonly affected = new Set<Member>();
  private readonly due: Set<Member>;

  constructor(
    private readonly projects: Projects,
    private readonly options: WalkOptions,
  ) {
    const asked = projects.members.filter((member) => projects.isAsked(member));
    // A project that was done but for one that inherits its flag may be free now.
    const bases = projects.members.filter(
      (base) => this.recordOf(base).text && asked.some((member) => member.bases.includes(base.configPath)),
    );
    this.due = new Set([...asked, ...bases]);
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
    for (const member of this.finished.keys()) {
      if (!member.flagOn && !this.heirsOf(member).every(isOn)) this.finished.delete(member);
    }
    for (const member of this.affected) if (!isOn(member)) await this.checkOrdinaryBuild(member);

    // The configs come last, so that a run which is killed never leaves the flag on too early.
    turnFlagsOn(projects, [...this.finished.values()]);
    for (const [member, text] of this.records) {
      pending.texts.set(this.recordOf(member).file, this.finished.has(member) ? undefined : text);
    }
    for (const member of projects.turnedOn) this.warnings.push(...uncheckedHeirs(projects, member.configPath));
    const off = members.filter((member) => !isOn(member)).map(({ configPath }) => shown(cwd, configPath));
    if (members.length > 1 && off.length > 0) {
      this.warnings.push({ message: `strictNullChecks is still off in:${listOf(off)}\nSee \`strictify plan\`.` });
    }
    return {
      parts: this.parts,
      warnings: [...new Map(this.warnings.map((warning) => [warning.message, warning])).values()],
      flagOn: members.every((member) => isOn(member) || !projects.isAsked(member)),
      exempt: this.exempt,
    };
  }

  private async migrate(member: Member): Promise<void> {
    const { projects, options } = this;
    const record = this.recordOf(member);
    const turn = (this.turns.get(member) ?? 0) + 1;
    this.turns.set(member, turn);
    const isOnlyKeptClean = member.flagOn && !projects.isAsked(member);
    const propertyInit = isOnlyKeptClean ? undefined : propertyInitFor(record, options.propertyInit);
    options.onProgress?.({ stage: 'load' });

    await projects.use(member, propertyInit, async (opened) => {
      this.warnings.push(...opened.warnings, ...guardDependencies(opened, options.force ?? false));
      this.exempt.add(record.file);
      if (opened.configured.strictNullChecks) {
        this.wasOn.add(member);
        // Someone who has just turned the flag on to look at the errors has an uncommitted config, and means to.
        this.exempt.add(member.configPath);
      }
      const given = projects.askedFiles(member, opened.sourceFiles);
      const isAllMigrated = this.affected.has(member) && (member.flagOn || this.finished.has(member));
      const others = projects.members.filter((other) => other !== member);
      const heirs = member.flagOn ? [] : this.heirsOf(member);
      const step = await takeStep(
        opened,
        {
          record,
          given,
          isMigrated: (file) => isAllMigrated || record.covers(file),
          isHeldBack: !heirs.every((heir) => this.isWhollyInScope(heir)),
          hasOtherSettings: (file) => heirs.length > 0 || others.some(({ inputs }) => inputs.has(file)),
          reviewed: this.reviewed,
        },
        turn > MAX_TURNS ? { ...options, allows: () => false } : options,
      );
      refuseDivergentLinks(step.project, step.solution);
      await this.describe(step);
      this.noteProgress(member, record, given, step);
      this.passOn(member, step);
    });
  }

  private async describe({ project, solution, isLast }: Step): Promise<void> {
    const { cwd, pending } = this.projects;
    this.options.onProgress?.({ stage: 'report' });
    const solved = { project, solution, compilerVersion: project.compiler.version, toDisk: pending.wayToDisk() };
    this.parts.push(await describeProject({ cwd, flagOn: isLast || project.configured.strictNullChecks }, solved));
  }

  private noteProgress(member: Member, record: ProgressRecord, given: Set<string>, step: Step): void {
    const { configured, propertyInit, sourceFiles } = step.project;
    this.finished.delete(member);
    if (step.isLast) this.finished.set(member, { member, configured, propertyInit });
    else if (!step.isUnderWay) return;
    // A finished project needs its record too, should one that inherits its flag fail to finish.
    const { targets } = this.projects;
    const isExact = targets.every(({ reach }) => sourceFiles.every((file) => !reach(file) || given.has(file)));
    const whole = given.size === sourceFiles.length ? [path.dirname(member.configPath)] : [...given];
    const done = (targets.length > 0 && isExact ? targets : whole.map(pathTarget)).filter(({ reach }) =>
      step.solution.remaining.every(({ file }) => !reach(file)),
    );
    const isSurelyDone = step.isLast && this.heirsOf(member).length === 0;
    this.records.set(member, isSurelyDone ? record.text : record.extendedBy(done, sourceFiles, propertyInit));
  }

  /** Lets the later projects see the step, and calls back the migrated ones that it concerns. */
  private passOn(member: Member, { project, solution, isLast }: Step): void {
    const { pending, turnedOn } = this.projects;
    const isFlipped = !project.configured.strictNullChecks && isLast !== turnedOn.has(member);
    if (isFlipped) turnedOn[isLast ? 'add' : 'delete'](member);
    for (const [file, changed] of solution.files) pending.edit(file, changed);
    if (!isFlipped && solution.files.size === 0) return;
    for (const other of this.projects.changed(member, [...solution.files.keys()])) {
      this.affected.add(other);
      const isBegun = other.flagOn || this.turns.has(other) || this.recordOf(other).text;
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

  /** The projects that would get the flag along with this one. */
  private heirsOf({ configPath }: Member): Member[] {
    return this.projects.members.filter(({ bases, flagOn }) => !flagOn && bases.includes(configPath));
  }

  private isWhollyInScope(member: Member): boolean {
    const sourceFiles = [...member.sourceFiles];
    const given = this.projects.askedFiles(member, sourceFiles);
    const record = this.recordOf(member);
    return sourceFiles.every((file) => given.has(file) || record.covers(file));
  }

  private recordOf({ configPath }: Member): ProgressRecord {
    return new ProgressRecord(this.projects.cwd, configPath, this.projects.pending.readFile);
  }
}
