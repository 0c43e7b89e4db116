import type { Unchecked } from '../frameworks';
import type { Solution } from '../model/types';
import type { Projects } from '../monorepo/projects';
import { nearestConfig } from '../project/find-config';
import { packageHolding } from '../project/packages';
import { shown } from '../project/paths';
import type { Hold } from '../report/format';

const NAMED = 3;

/** What is known of a project whose flag stays off. */
export interface Unfinished extends Pick<Solution, 'remaining' | 'errorsOutOfScope' | 'isCountPartial' | 'awaited'> {
  /** The files that a sparse checkout leaves out. */
  absent: string[];
  /** What the project's build checks, and the run could not. */
  untried: Unchecked[];
  /** The configs that extend it and are not done. */
  heirs: string[];
}

/** Why the flag stays off, and the command that finishes the job. */
export function holdsOf(unfinished: Unfinished[], projects: Projects, propertyInit = true): Hold[] {
  const { cwd, root } = projects;
  const command = [
    'strictify',
    ...(nearestConfig(cwd) === root ? [] : ['--project', quoted(shown(cwd, root))]),
    ...(propertyInit ? [] : ['--no-property-init']),
  ].join(' ');
  const hold = (names: string[], say: (names: string) => string, first = ''): Hold[] =>
    names.length > 0 ? [{ reason: say(listed(names)), command: first + command }] : [];
  const named = (file: string): string => shown(cwd, file);
  const all = <Key extends Exclude<keyof Unfinished, 'isCountPartial'>>(key: Key): Unfinished[Key][number][] =>
    unfinished.flatMap((project): Unfinished[Key][number][] => project[key]);

  const outside = all('errorsOutOfScope').map(({ file }) => named(file));
  const left = all('remaining').map(({ file }) => named(file));
  const atLeast = unfinished.some((project) => project.isCountPartial) ? 'at least ' : '';
  return [
    ...hold(
      left.filter((file) => !packageHolding(file)),
      (names) => `Errors are left in ${names}, which have to be mended first.`,
    ),
    ...hold(
      left.flatMap((file) => packageHolding(file) ?? []),
      (names) => `The flag causes errors in the installed files of ${names}. They have to go first.`,
    ),
    ...hold(outside, (names) => `Strict errors outside the given paths hold it, ${atLeast}in ${names}.`),
    ...hold(
      all('awaited')
        .map(named)
        .filter((file) => !outside.includes(file) && !left.includes(file)),
      (names) => `An error is suppressed for now, since its fix lies outside the given paths, in ${names}.`,
    ),
    ...hold(
      all('heirs').map(named),
      (names) => `It would reach ${names} too, by "extends". Left off, all of that still compiles.`,
    ),
    ...[...new Set(all('untried').map((it) => it.command))].map((checker) => ({
      reason: `It could break \`${checker}\`. With --force it is turned on, and that command then shows what is left.`,
      command: `${command} --force`,
    })),
    ...hold(
      all('absent').map(named),
      (names) => `This is a sparse checkout, and nothing has checked ${names}.`,
      'git sparse-checkout disable && ',
    ),
  ];
}

function listed(all: string[]): string {
  const names = [...new Set(all)].sort();
  const more = names.length > NAMED ? ` and ${names.length - NAMED} more` : '';
  return names.slice(0, NAMED).join(', ') + more;
}

const quoted = (name: string): string => (/^[\w./@+-]+$/.test(name) ? name : JSON.stringify(name));
