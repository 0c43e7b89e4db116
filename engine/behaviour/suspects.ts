import { ts } from 'ts-morph';
import type { Site } from '../../transforms/fix';
import { nodeCovering } from '../language/syntax';
import type { Attempt, Change } from './change';

const overlaps = (a: Site, b: Omit<Site, 'file'>): boolean => a.start <= b.end && b.start <= a.end;

/** The attempts that most likely caused an error, which is given at its place in the original. Perhaps none. */
export function suspectsOf(error: Site, changes: Change[], original: ts.Program): Attempt[] {
  const file = original.getSourceFile(error.file);
  const attempts = changes.flatMap((change) => change.attempts).filter(({ site }) => site.file === error.file);
  if (!file) return [];
  const exact = attempts.filter(({ site }) => site.start === error.start && site.end === error.end);
  if (exact.length === 1) return exact;
  const touching = attempts.filter(({ site }) => overlaps(site, error));
  if (touching.length === 1) return touching;

  // A variable that lost the `!` on its value, and that the guard statement does not narrow here.
  const checker = original.getTypeChecker();
  const node = nodeCovering(file, error.start, error.end);
  const declaration = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return [];
  return attempts.filter(({ form, site }) => form === 'statement' && site.end === declaration.end);
}

/** The first of the changes with which the fault appears, given that all of them together have it and none do not. */
export async function bisect(changes: Change[], isFaulty: (some: Change[]) => Promise<boolean>): Promise<Change> {
  let [sound, faulty] = [0, changes.length];
  // The likeliest come last, so the search widens from the end.
  for (let step = 1; faulty - sound > 1; step *= 2) {
    const middle = Math.max(faulty - step, (sound + faulty) >>> 1);
    if (await isFaulty(changes.slice(0, middle))) faulty = middle;
    else sound = middle;
  }
  return changes[faulty - 1];
}

/** The changes with those that are nearest to the error last. */
export function nearestLast(changes: Change[], error: Site): Change[] {
  const distance = ({ attempts: [{ site }] }: Change): number => {
    if (site.file !== error.file) return Number.MAX_SAFE_INTEGER;
    // Types flow forwards, so what follows the error is the less likely cause.
    return site.start <= error.end ? Math.max(0, error.start - site.end) : (site.start - error.end) * 10;
  };
  return changes.toSorted((a, b) => distance(b) - distance(a));
}
