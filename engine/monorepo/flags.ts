import path from 'node:path';
import { loadBundledApi } from '../compiler/api';
import type { Flags } from '../model/types';
import { notCheckedOut } from '../project/git';
import { isInside, shown } from '../project/paths';
import { readText } from '../project/read';
import { flagsToSet, withSettings } from '../project/turn-on';
import { isRecord } from '../record/record';
import { readSettings, unlessBroken, type Settings } from './configs';
import type { Member } from './outline';
import type { Projects } from './projects';
import { referencesOf } from './references';

/** A project with no strict error left. */
export interface Finished {
  member: Member;
  configured: Flags;
  propertyInit: boolean;
}

/** Turns the flags on: in a shared base where that reaches finished projects only, and else in each project's config. */
export function turnFlagsOn(projects: Projects, finished: Finished[]): void {
  const { cwd, root, members, pending } = projects;
  const edited = (config: string, configured: Flags, propertyInit: boolean): string =>
    withSettings(pending.readFile(config) ?? '', flagsToSet(configured, propertyInit));
  const lacks = (flags: Flags, propertyInit: boolean): boolean =>
    Object.keys(flagsToSet(flags, propertyInit)).length > 0;
  const waiting = finished.filter(({ configured, propertyInit }) => lacks(configured, propertyInit));
  if (waiting.length === 0) return;
  if (members.length === 1 && members[0].configPath === root) {
    const [{ member, configured, propertyInit }] = waiting;
    pending.texts.set(member.configPath, edited(member.configPath, configured, propertyInit));
    return;
  }

  const { ts } = loadBundledApi();
  const folder = path.dirname(root);
  const read = (file: string): string | undefined => pending.texts.get(file) ?? readText(file);
  const settingsOf = (config: string, readFile = read): Settings => readSettings(ts, cwd, config, readFile);
  const others = ts.sys
    .readDirectory(folder, ['.json'], undefined, ['**/tsconfig*.json'])
    .filter((config) => !isRecord(config) && !members.some(({ configPath }) => configPath === config))
    .flatMap((config) => unlessBroken(() => settingsOf(config)));

  const isSparse = notCheckedOut(folder).some((file) => /tsconfig[^/]*\.json$/.test(file));
  const isMonorepo = referencesOf(root).length > 0;

  function isFree(base: string, propertyInit: boolean): boolean {
    if (!isInside(folder, base) || shown(folder, base).includes('node_modules/')) return false;
    if (isSparse || (!isMonorepo && base !== root)) return false;
    const isDone = (member: Member): boolean => {
      const done = finished.find((project) => project.member === member);
      if (done) return done.propertyInit === propertyInit || member.inherits !== undefined;
      if (member.inherits?.strictNullChecks === false) return true;
      return !lacks(settingsOf(member.configPath).configured, propertyInit);
    };
    const done = members.filter(isDone);
    const isCovered = (file: string): boolean => done.some(({ sourceFiles }) => sourceFiles.has(file));
    return (
      members.every((member) => done.includes(member) || ![member.configPath, ...member.bases].includes(base)) &&
      others.every(({ bases, fileNames }) => !bases.includes(base) || fileNames.every(isCovered))
    );
  }

  for (const { member, propertyInit } of waiting.toSorted((a, b) => a.member.bases.length - b.member.bases.length)) {
    const { configured } = settingsOf(member.configPath);
    if (!lacks(configured, propertyInit)) continue;
    // A config between the base and the project may overrule the base.
    const reaches = (base: string): boolean => {
      const withEdit = (file: string): string | undefined =>
        file === base ? edited(base, configured, propertyInit) : read(file);
      return !lacks(settingsOf(member.configPath, withEdit).configured, propertyInit);
    };
    const config = member.bases.findLast((base) => isFree(base, propertyInit) && reaches(base)) ?? member.configPath;
    pending.texts.set(config, edited(config, configured, propertyInit));
  }
  shieldOptOuts(projects);
}

/** A config that extends a migrated one and keeps the first flag off is broken by inheriting the second. */
function shieldOptOuts({ cwd, members, pending }: Projects): void {
  const read = (file: string): string | undefined => pending.texts.get(file) ?? readText(file);
  for (const { configPath } of members.filter(({ inherits }) => inherits?.strictNullChecks === false)) {
    if (!readSettings(loadBundledApi().ts, cwd, configPath, read).options.strictPropertyInitialization) continue;
    pending.texts.set(
      configPath,
      withSettings(pending.readFile(configPath) ?? '', { strictPropertyInitialization: false }),
    );
  }
}
