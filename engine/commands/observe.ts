import fs from 'node:fs';
import path from 'node:path';
import { StrictifyError } from '../base/refusal';
import { Thread } from '../base/thread';
import { mergeSightings, type Sightings } from '../model/sightings';
import { Projects } from '../monorepo/projects';
import type { CopyRequest, ProbedCopy, Reach } from '../observe/probed-copy';
import { runInMirror } from '../observe/run-command';
import { Mirror, treeAround } from '../project/mirror';
import { shown } from '../project/paths';
import { claimScratch, removeScratch } from '../project/scratch';
import { writeChanges } from '../project/write';
import { EVIDENCE_NAME, evidenceText, readEvidence } from '../record/evidence-file';

export interface ObserveRequest {
  cwd: string;
  command: string[];
  project?: string;
  output?: string;
  signal?: AbortSignal;
}

export interface Observation {
  exitCode: number;
  /** None if no probe fired, and then nothing is written. */
  reach?: Reach;
  /** As a message shows it. */
  output: string;
  /** The file was there, and its counts were added to. */
  isMerged: boolean;
}

/** Runs a command on a probed copy of the project, and writes what the probes saw. */
export async function observe({
  command,
  output = EVIDENCE_NAME,
  signal,
  ...request
}: ObserveRequest): Promise<Observation> {
  const { cwd, root, members, settings } = await Projects.find({ ...request, paths: [] });
  const folder = path.dirname(root);
  const file = path.resolve(cwd, output);
  const readEarlier = (): Sightings | undefined =>
    fs.statSync(file, { throwIfNoEntry: false })?.size ? readEvidence(cwd, [file], folder) : undefined;
  // A file that is something else is refused before the tests run.
  readEarlier();

  const configs = members.map(({ configPath }) => configPath);
  const tree = treeAround([cwd, ...configs.map((config) => path.dirname(config))]);
  const scratch = claimScratch(tree);
  const [base, countsFolder] = ['copy', 'counts'].map((name) => path.join(scratch, name));
  const copying: CopyRequest = { cwd, configs, frozen: settings.frozen, tree, base, countsFolder };
  const copy = new Thread<Pick<ProbedCopy, keyof ProbedCopy>>(path.join(__dirname, '../observe/worker.js'), copying);
  signal?.addEventListener('abort', () => void copy.close(signal.reason as Error));
  try {
    if ((await copy.call('create')) === 0)
      throw new StrictifyError(
        `${shown(cwd, root)} has no TypeScript code to probe. Choose another config with --project.`,
      );
    // A failure shows in `collect`.
    copy.call('resolveDeclarations').catch(() => {});
    const exitCode = await runInMirror(command, cwd, new Mirror(tree, base), signal);
    signal?.throwIfAborted();
    const { sightings, reach } = await copy.call('collect');
    const earlier = readEarlier();
    const outcome = { exitCode, output: shown(cwd, file), isMerged: earlier !== undefined };
    if (fs.readdirSync(countsFolder).length === 0) return outcome;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const after = Buffer.from(evidenceText(withEarlier(sightings, earlier), folder));
    await writeChanges({ cwd, changes: [{ file, after }], inputs: new Map() }, signal);
    return { ...outcome, reach };
  } finally {
    await copy.close();
    removeScratch(scratch);
  }
}

/** The counts of code that is gone go with it. */
function withEarlier(sightings: Sightings, earlier: Sightings = new Map()): Sightings {
  const merged = new Map([...earlier].filter(([file]) => fs.existsSync(file)));
  for (const [file, units] of sightings) {
    const current = Object.entries(earlier.get(file) ?? {}).filter(([key]) => key in units);
    merged.set(file, mergeSightings(units, Object.fromEntries(current)));
  }
  return merged;
}
