import fs from 'node:fs';
import path from 'node:path';
import type { FileInfo, Options } from 'jscodeshift';
import { StrictifyError } from '../base/refusal';
import type { MigrateOptions } from '../model/options';
import { rootOf } from '../monorepo/references';
import { findConfig } from '../project/find-config';
import { realPath, shown } from '../project/paths';
import { sharedPlan } from './shared-plan';
import { digest, makePlan, type TransformPlan } from './transform-plan';

const BOM = '\ufeff';
const IS_FORKED = process.send !== undefined && /jscodeshift[\\/]src[\\/]Worker\.js$/.test(process.argv[1] ?? '');

/** What a worker knows during one run. */
interface Run {
  plans: Map<string, Promise<TransformPlan>>;
  roots: Map<string, string>;
  reported: Set<string>;
}

const runs = new WeakMap<object, Run>();

/** One transform's share of the whole plan, for one file. Undefined for a file that is no source of the project. */
export async function runStandalone(transform: string, file: FileInfo, options: Options): Promise<string | undefined> {
  // A forked worker serves one run. In band, one process may serve many, each with its own options.
  const owner = IS_FORKED ? process : options;
  const run = runs.get(owner) ?? { plans: new Map(), roots: new Map(), reported: new Set() };
  runs.set(owner, run);
  try {
    const { guards, helper, nullish, force } = options as MigrateOptions;
    const project = options.project === undefined ? rootAbove(file.path, run) : String(options.project);
    return apply(await planOnce({ project, only: [transform], guards, helper, nullish, force }, run), file, options);
  } catch (error) {
    if (!(error instanceof StrictifyError)) throw error;
    // A project that does not load fails all of its files. The runner would print that for each, with a stack.
    if (run.reported.has(error.message)) return undefined;
    run.reported.add(error.message);
    throw Object.assign(error, { stack: '' });
  }
}

/** Projects that references tie together get one plan, so that none is read while another is being rewritten. */
function rootAbove(file: string, { roots }: Run): string {
  const nearest = findConfig(process.cwd(), [path.resolve(file)]);
  if (!roots.has(nearest)) roots.set(nearest, rootOf(nearest));
  return roots.get(nearest)!;
}

function planOnce(request: MigrateOptions, { plans }: Run): Promise<TransformPlan> {
  const key = JSON.stringify([process.cwd(), request]);
  if (!plans.has(key)) plans.set(key, IS_FORKED ? sharedPlan(key, () => makePlan(request)) : makePlan(request));
  return plans.get(key)!;
}

function apply({ files, helpers }: TransformPlan, file: FileInfo, { dry }: Options): string | undefined {
  const planned = files[realPath(path.resolve(file.path))];
  if (planned?.after === undefined) return planned && file.source;
  const { before, after } = planned;
  const mark = file.source.startsWith(BOM) ? BOM : '';
  const text = file.source.slice(mark.length);
  if (text !== after && digest(text) !== before) {
    throw new StrictifyError(
      `${file.path} is not in UTF-8, the only encoding that jscodeshift keeps, or it changed during the run. ` +
        'Migrate it with `strictify --only`.',
    );
  }
  for (const helper of dry ? [] : helpers) {
    const module = path.posix.relative(path.posix.dirname(realPath(path.resolve(file.path))), helper.file);
    if (after.includes(module.replace(/\.ts$/, ''))) writeHelper(helper.file, helper.text);
  }
  return mark + after;
}

/** The runner writes only the files that it was given. */
function writeHelper(file: string, text: string): void {
  try {
    fs.writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST') return;
    throw new StrictifyError(`Cannot write ${shown(process.cwd(), file)} (${code}). Make its folder writable.`);
  }
}
