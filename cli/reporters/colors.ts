import { createColors } from 'picocolors';

export type Colors = ReturnType<typeof createColors>;

export const NO_COLORS = createColors(false);

/** Colour follows the stream that is written to. `NO_COLOR` turns it off, and else `FORCE_COLOR` turns it on. */
export function colorsFor(stream: { isTTY?: boolean }, env = process.env): Colors {
  if (env.NO_COLOR) return NO_COLORS;
  if (env.FORCE_COLOR) return createColors(!['0', 'false'].includes(env.FORCE_COLOR));
  return createColors(stream.isTTY === true && env.TERM !== 'dumb');
}
