import type { Progress } from '../engine/model/types';

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const CLEAR_LINE = '\r\x1b[K';
const LABELS: Record<string, string> = {
  load: 'Reading the project',
  diagnose: 'Checking with the flag on',
  decide: 'Deciding what can be null',
  verify: 'Checking the edits',
  lint: 'Linting',
  format: 'Formatting',
  report: 'Preparing the report',
  write: 'Writing',
};

export interface ProgressLine {
  update: (progress: Progress) => void;
  clear: () => void;
}

/** One line that redraws itself on a terminal. Logs and pipes get nothing. */
export function showProgress(stream: NodeJS.WriteStream): ProgressLine {
  if (!stream.isTTY || process.env.TERM === 'dumb') return { update() {}, clear() {} };
  const started = Date.now();
  let label = LABELS.load;
  let frame = 0;
  const draw = (): void => {
    const line = `${FRAMES[frame++ % FRAMES.length]} ${label} (${Math.floor((Date.now() - started) / 1000)}s)`;
    // A line that wraps cannot be cleared.
    stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
  };
  const timer = setInterval(draw, 100).unref();
  return {
    update({ stage, round, errors }) {
      const count = errors === undefined ? '' : `, ${errors.toLocaleString('en')} ${errors === 1 ? 'error' : 'errors'}`;
      label = `${LABELS[stage] ?? stage}${round ? `, round ${round}` : ''}${count}`;
      draw();
    },
    clear() {
      clearInterval(timer);
      stream.write(CLEAR_LINE);
    },
  };
}
