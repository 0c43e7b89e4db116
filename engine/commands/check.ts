import { isMigratedBy, strictPluginOf } from '../../gate/strict-plugin';
import { StrictifyError } from '../base/refusal';
import { without } from '../base/subset';
import type { LoadedProject, LoadRequest } from '../compiler/open';
import { Baseline, filesOf } from '../model/baseline';
import type { Warning } from '../model/types';
import type { Member } from '../monorepo/outline';
import { Projects } from '../monorepo/projects';
import { shown } from '../project/paths';
import { ProgressRecord } from '../record/record';
import { assembleReport, describeErrors, type ProjectPart, type Report } from '../report';
import { guardDependencies } from './dependencies';
import { strictErrorsIn } from './gated-errors';

export interface CheckRequest extends Omit<LoadRequest, 'propertyInit'> {
  force?: boolean;
}

/** Reports the strict errors of the migrated files. It writes nothing, and refuses to pass a check of no file. */
export async function check(request: CheckRequest): Promise<{ cwd: string; report: Report }> {
  const projects = await Projects.find(request);
  const { cwd, members, pending } = projects;
  const recordOf = ({ configPath }: Member): ProgressRecord => new ProgressRecord(cwd, configPath, pending.readFile);
  const checked = new Set<string>();
  const parts: ProjectPart[] = [];
  const warnings = new Map<string, Warning>();
  let flagOn = true;

  async function examine(member: Member, project: LoadedProject): Promise<void> {
    const isOn = project.configured.strictNullChecks;
    const { covers } = recordOf(member);
    const isListed = (file: string): boolean => isOn || covers(file);
    const files = [...projects.askedFiles(member, project.sourceFiles)].filter(
      (file) => isListed(file) || isMigratedBy(project.strictPlugin, file, project.readFile(file)),
    );
    flagOn &&= isOn;
    if (files.length === 0) return;
    for (const file of files) checked.add(file);
    for (const warning of [...project.warnings, ...guardDependencies(project, request.force ?? false)]) {
      warnings.set(warning.message, warning);
    }
    const { errors, looseErrors } = await strictErrorsIn(project, files);
    // Without `noImplicitAny` the flag finds errors that the plugin does not, and those wait for their step.
    const unlisted = errors.filter(({ file, owner = file }) => !isListed(owner));
    const asPlugin = { strict: true, allStrict: true, texts: new Map(), files: filesOf(unlisted) };
    const waiting = unlisted.length > 0 ? new Baseline(await project.compiler.check(asPlugin)).beyond(unlisted) : [];
    const remaining = without(errors, waiting).map((error) => ({ ...error, why: '' }));
    parts.push({
      ...describeErrors(cwd, { project, compilerVersion: project.compiler.version }, remaining),
      looseErrors,
    });
    await projects.build(member, project);
  }

  const asked = members.filter((member) => projects.isAsked(member));
  for (const member of asked) {
    const record = recordOf(member);
    const isBegun = member.flagOn || record.text !== undefined || strictPluginOf(member.options, cwd);
    const isUntouched = members.length > 1 && !isBegun;
    if (isUntouched) flagOn = false;
    else await projects.use(member, record.propertyInit, (project) => examine(member, project));
  }
  if (checked.size === 0) throw nothingChecked(projects, asked.map(recordOf));

  const run = { cwd, dryRun: false, flagOn, changes: [], warnings: [...warnings.values()] };
  const report = assembleReport(run, parts, pending.readFile);
  const errorsBefore = report.summary.errorsAfter;
  return { cwd, report: { ...report, summary: { ...report.summary, errorsBefore, filesChecked: checked.size } } };
}

function nothingChecked({ cwd, targets }: Projects, records: ProgressRecord[]): StrictifyError {
  const record = records.find(({ text }) => text !== undefined);
  const cause = record
    ? `${shown(cwd, record.file)} lists no source file${targets.length > 0 ? ' under the given paths' : ''}`
    : 'nothing is migrated yet';
  return new StrictifyError(
    `No file was checked: strictNullChecks is off, and ${cause}. Run \`strictify plan\` to see what to migrate.`,
  );
}
