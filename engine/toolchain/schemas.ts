// Some builds turn types into a schema. There an edit to a type, or the flag alone, changes what the program serves.
import path from 'node:path';
import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { quote, siteOf, walk } from '../language/syntax';
import type { Project, TypesOnly, Warning } from '../model/types';
import { nestPluginsFor, type PluginUse } from './nest-cli';
import type { Member, Reader } from './nest-plugin';
import { nestjsGraphql } from './nestjs-graphql';
import { nestjsSwagger } from './nestjs-swagger';

const PLUGINS = [nestjsSwagger, nestjsGraphql];
const EDITS_TYPES = new Set(['optional-property', 'widen-type', 'annotate-type']);

interface Reading {
  builds: string;
  reader: Reader;
  options: PluginUse['options'];
}

/** Marks the fixes that change a schema, and warns of each change that has no fix on the member to carry it. */
export function noteSchemaChanges(project: Project, original: ts.Program, fixes: Fix[], plan?: TypesOnly): Warning[] {
  const usesFor = nestPluginsFor(path.dirname(project.configPath));
  if (!usesFor) return [];
  const warnings: Warning[] = [];
  for (const file of original.getSourceFiles().filter(({ fileName }) => project.isInScope(fileName))) {
    const own = fixes.filter(({ site, transform }) => site.file === file.fileName && EDITS_TYPES.has(transform));
    for (const reading of usesFor(file.fileName).flatMap((use) => readingOf(use, file.fileName))) {
      const edited = plan?.program ?? original;
      const membersAfter = membersIn(edited.getSourceFile(file.fileName)!, reading);
      for (const [key, member] of membersIn(file, reading)) {
        const factsOf = (node: Member, program: ts.Program, strict: boolean): string[] =>
          reading.reader.factsOf(node, { checker: program.getTypeChecker(), strict });
        const before = factsOf(member, original, !project.staged);
        const gained = factsOf(membersAfter.get(key) ?? member, membersAfter.has(key) ? edited : original, true).filter(
          (fact) => !before.includes(fact),
        );
        if (gained.length === 0) continue;
        const change = `${quote(member.name)} ${gained.join(' and ')} in the ${reading.builds}`;
        const byFlag = factsOf(member, original, true);
        const isByFlag = gained.every((fact) => byFlag.includes(fact));
        const causes = own.filter((fix) => isOnTypeOf(member, fix));
        for (const fix of causes) markChange(fix, `${change}.`);
        // An earlier step has told of its own files.
        if (causes.length > 0 || (isByFlag && project.isGiven?.(file.fileName) === false)) continue;
        const message = `With the flag on, ${change}${isByFlag ? ', with no edit' : ', through an edit elsewhere'}.`;
        warnings.push({ message: `${message} To keep it as it is, say so in a decorator.`, site: siteOf(member.name) });
      }
    }
  }
  return [...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values()];
}

function readingOf({ name, options }: PluginUse, file: string): Reading[] {
  const plugin = PLUGINS.find((known) => known.name === name);
  // The plugins look for a "suffix" anywhere in the path.
  const reader = plugin?.readers.find(({ option, defaults }) =>
    [options[option] ?? defaults].flat().some((suffix) => typeof suffix === 'string' && file.includes(suffix)),
  );
  return plugin && reader ? [{ builds: plugin.builds, reader, options }] : [];
}

/** By a key that the edits leave as it is. */
function membersIn(file: ts.SourceFile, { reader, options }: Reading): Map<string, Member> {
  const members = new Map<string, Member>();
  let classes = 0;
  walk(file, (node) => {
    if (!ts.isClassDeclaration(node)) return;
    classes++;
    for (const member of reader.membersOf(node, options)) {
      const names: string[] = [];
      for (let at: ts.Node = member; at !== node; at = at.parent) names.push((at as Member).name?.getText() ?? '');
      members.set([classes, ...names.filter(Boolean)].join(' '), member);
    }
  });
  return members;
}

function isOnTypeOf({ name, type }: Member, { site }: Fix): boolean {
  return [name, type].some((node) => node && node.getStart() <= site.start && site.end <= node.end);
}

function markChange(fix: Fix, sentence: string): void {
  fix.changesBehaviour = true;
  if (!fix.reason.includes(sentence)) fix.reason = `${sentence} ${fix.reason}`;
}
