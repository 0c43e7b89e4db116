// Babel 7's decorators plugin gives a decorated field a value. If its TypeScript plugin sees the field next, it refuses
// a `!` there. It does not if it ran first, or if the plugin for class properties took the field away in between.
import path from 'node:path';
import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { quote, siteOf, walk } from '../language/syntax';
import type { Project, Warning } from '../model/types';
import { shown } from '../project/paths';
import { babelSetupsFor, type BabelSetup } from './babel-config';

const DECORATORS = /proposal-decorators/;
const TYPESCRIPT = /(transform-|preset-|@babel\/)typescript/;
const CLASS_PROPERTIES = /(proposal|transform)-class-properties/;
/** Whether these lower class fields depends on the targets, or on what is inside them. */
const UNCERTAIN = /^$|preset-(?!react$)|@babel\/env$|\/babel$/;

/** One warning for each Babel config that would refuse some `@decorated field!: T` of the plan. */
export function babelWarnings(project: Project, original: ts.Program, fixes: Fix[]): Warning[] {
  const refusals = new Map<string, ReturnType<typeof refusalIn>>();
  const refused = new Map<string, { verb: string; names: ts.Node[] }>();
  for (const name of decoratedFields(original, fixes)) {
    const folder = path.dirname(name.getSourceFile().fileName);
    if (!refusals.has(folder)) refusals.set(folder, refusalIn(babelSetupsFor(folder)));
    const { file, verb } = refusals.get(folder) ?? {};
    if (file && verb) refused.set(file, { verb, names: [...(refused.get(file)?.names ?? []), name] });
  }
  return [...refused].map(([file, { verb, names }]) => ({
    site: siteOf(names[0]),
    message:
      `Babel ${verb} the \`!\` on the decorated field ${quote(names[0])}` +
      `${names.length > 1 ? ` and on ${names.length - 1} more` : ''} ("Definitely assigned fields cannot be initialized here").\n` +
      `In ${shown(path.dirname(project.configPath), file)}, list @babel/plugin-transform-typescript in "plugins" before ` +
      'the decorators plugin (for .tsx files, with isTSX), or run strictify with --no-property-init.',
  }));
}

function refusalIn(setups: BabelSetup[]): { file: string; verb: string } | undefined {
  const refusals = setups.flatMap(({ file, order }) => {
    const start = order.findIndex((name) => DECORATORS.test(name));
    if (start < 0 || order.slice(0, start).some((name) => TYPESCRIPT.test(name))) return [];
    const later = order.slice(start + 1);
    const end = later.findIndex((name) => TYPESCRIPT.test(name) || CLASS_PROPERTIES.test(name));
    if (end >= 0 && CLASS_PROPERTIES.test(later[end])) return [];
    if (later.slice(0, end < 0 ? undefined : end).some((name) => UNCERTAIN.test(name)))
      return { file, verb: 'may refuse' };
    return end < 0 ? [] : { file, verb: 'will refuse' };
  });
  return refusals.find(({ verb }) => verb === 'will refuse') ?? refusals[0];
}

/** The names of the decorated fields that get a `!`. */
function decoratedFields(original: ts.Program, fixes: Fix[]): ts.Node[] {
  const sites = fixes.filter(({ transform }) => transform === 'definite-assignment').map(({ site }) => site);
  const starts = new Set(sites.map(({ file, start }) => `${start} ${file}`));
  const names: ts.Node[] = [];
  for (const name of new Set(sites.map(({ file }) => file))) {
    const file = original.getSourceFile(name);
    if (!file?.text.includes('@')) continue;
    walk(file, (node) => {
      if (!ts.isPropertyDeclaration(node) || !ts.getDecorators(node)) return;
      if (starts.has(`${node.name.getStart()} ${name}`)) names.push(node.name);
    });
  }
  return names;
}
