import fs from 'node:fs';
import path from 'node:path';
import type { FileInfo, Options } from 'jscodeshift';
import { EditedText } from '../edits';
import { findConfig } from '../project/find-config';
import { realPath, shown } from '../project/paths';
import { StrictifyError } from '../refusal';
import { Thread } from '../thread';
import { digest, type PlanRequest, type TransformPlan } from './plan';
import { sharedPlan } from './shared-plan';

const BOM = '\ufeff';
const plans = new WeakMap<Options, Map<string, Promise<TransformPlan>>>();
const byRequest = new Map<string, Promise<TransformPlan>>();
const reported = new WeakSet<Error>();

/** One transform's share of the whole plan, for one file. Undefined for a file that is no source of the project. */
export async function runStandalone(transform: string, file: FileInfo, options: Options): Promise<string | undefined> {
  try {
    const cwd = realPath(process.cwd());
    const { project, guards, helper, nullish, force } = options;
    const config = findConfig(cwd, [path.resolve(file.path)], project === undefined ? undefined : String(project));
    const plan = await planOnce({ cwd, project: config, only: [transform], guards, helper, nullish, force }, options);
    return apply(plan, file, !!options.dry);
  } catch (error) {
    if (!(error instanceof StrictifyError)) throw error;
    // A project that does not load fails all of its files. The runner would print that for each, with a stack.
    if (reported.has(error)) return undefined;
    reported.add(error);
    throw Object.assign(error, { stack: '' });
  }
}

function planOnce(request: PlanRequest, options: Options): Promise<TransformPlan> {
  // A forked worker serves one run. In band, one process may serve many, each with its own options.
  const isForked = process.send !== undefined && /jscodeshift[\\/]src[\\/]Worker\.js$/.test(process.argv[1] ?? '');
  if (!plans.has(options)) plans.set(options, isForked ? byRequest : new Map());
  const known = plans.get(options)!;
  const key = JSON.stringify(request);
  if (!known.has(key)) known.set(key, isForked ? sharedPlan(key, () => planInThread(request)) : planInThread(request));
  return known.get(key)!;
}

/** The thread has a deep stack, is free of the runner's Babel hook, and gives its memory back. */
async function planInThread(request: PlanRequest): Promise<TransformPlan> {
  const thread = new Thread<{ plan(request: PlanRequest): TransformPlan }>(path.join(__dirname, 'worker.js'));
  try {
    return await thread.call('plan', request);
  } finally {
    await thread.close();
  }
}

function apply({ sources, helper }: TransformPlan, file: FileInfo, isDry: boolean): string | undefined {
  const planned = sources[realPath(path.resolve(file.path))];
  if (!planned?.edits) return planned && file.source;
  const mark = file.source.startsWith(BOM) ? BOM : '';
  const text = file.source.slice(mark.length);
  if (digest(text) === planned.after) return file.source;
  if (digest(text) !== planned.before) {
    throw new StrictifyError(
      'The file is not in UTF-8, the only encoding that jscodeshift keeps, or it changed during the run. ' +
        'Migrate it with `strictify --only`.',
    );
  }
  if (helper && planned.needsHelper && !isDry) writeHelper(helper.file, helper.text);
  return mark + new EditedText(text, planned.edits).text;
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
