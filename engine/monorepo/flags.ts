import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { loadBundledApi } from '../compiler/api';
import type { Flags } from '../compiler/options';
import { isInside, shown } from '../project/paths';
import { readText } from '../project/read';
import { flagsToSet, withSettings } from '../project/turn-on';
import { StrictifyError } from '../refusal';
import { isRecord } from '../steps/record';
import type { Warning } from '../types';
import type { Member } from './outline';
import type { Projects } from './projects';
import { readSettings, type Settings } from './settings';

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
  if (members.length === 1) {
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

  function isFree(base: string, propertyInit: boolean): boolean {
    if (!isInside(folder, base) || shown(folder, base).includes('node_modules/')) return false;
    const isDone = (member: Member): boolean => {
      const done = finished.find((project) => project.member === member);
      if (done) return done.propertyInit === propertyInit;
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
}

/** A config that cannot be read builds nothing, and so nothing of it can break. */
function unlessBroken(read: () => Settings): Settings[] {
  try {
    return [read()];
  } catch (error) {
    if (error instanceof StrictifyError) return [];
    throw error;
  }
}

/** Names the configs beside a project's own that inherit its flag, have files of their own, and were not checked. */
export function uncheckedHeirs({ cwd, members }: Projects, configPath: string): Warning[] {
  const folder = path.posix.dirname(configPath);
  return fs
    .readdirSync(folder)
    .filter((name) => /^tsconfig.*\.json$/.test(name) && !isRecord(name))
    .map((name) => path.posix.join(folder, name))
    .filter((config) => !members.some((member) => member.configPath === config))
    .filter((config) => {
      const { extends: bases, include, files } = parse(readText(config) ?? '') ?? {};
      const isOurs = (base: unknown): boolean =>
        [base, `${base}.json`].some((name) => path.posix.join(folder, String(name)) === configPath);
      return (include || files) && [bases].flat().some(isOurs);
    })
    .map((config) => ({
      message:
        `${shown(cwd, config)} extends ${shown(cwd, configPath)}, so it gets the flag too, and no reference leads ` +
        `to it. Migrate its files with \`strictify --project ${shown(cwd, config)}\`.`,
    }));
}
