import fs from 'node:fs';
import path from 'node:path';
import type { ts } from 'ts-morph';
import { listOf, StrictifyError } from '../base/refusal';
import { loadBundledApi, type TypeScript } from '../compiler/api';
import { sourceTest } from '../compiler/sources';
import { scriptsIn } from '../frameworks/scripts';
import type { Flags } from '../model/types';
import { realPath, shown } from '../project/paths';
import { createReader } from '../project/read';
import { withSettings } from '../project/turn-on';
import { readSettings, unlessBroken, type Settings } from './configs';
import { buildAlike } from './likeness';
import { referencesOf } from './references';

const BOTH_FLAGS = { strictNullChecks: true, strictPropertyInitialization: true };

/** One project of a monorepo, as far as it concerns the others. */
export interface Member {
  configPath: string;
  flagOn: boolean;
  options: ts.CompilerOptions;
  /** For one that is here only because it extends another: the flags that it has once that one has both. */
  inherits?: Flags;
  /** The configs that it extends, the nearest first. */
  bases: string[];
  /** The projects whose declarations it reads, directly or not. */
  upstream: Member[];
  sourceFiles: Set<string>;
  /** Its source files, and those of other packages that it compiles along. */
  inputs: Set<string>;
}

/** The projects that a config leads to and these heirs of theirs, each after those that it depends on. No types are checked. */
export function outline(cwd: string, root: string, heirs: string[]): Member[] {
  const { ts } = loadBundledApi();
  const readFile = createReader();
  const filesOf = fileLister(ts, readFile);
  const offered = new Map<string, Member[]>();
  const owners = new Map<string, Member>();
  const members: Member[] = [];

  /** The project and what is upstream of it. A config with no files of its own only passes its references on. */
  function visit(configPath: string, trail: string[]): Member[] {
    const known = offered.get(configPath);
    if (known) return known;
    refuseBrokenReference(cwd, configPath, trail);
    const settings = readSettings(ts, cwd, configPath, readFile);
    const upstream = [...new Set(referencesOf(configPath).flatMap((next) => visit(next, [...trail, configPath])))];
    const { bases, configured, fileNames } = settings;
    const member = fileNames.length > 0 && {
      configPath,
      flagOn: configured.strictNullChecks,
      options: settings.options,
      bases,
      upstream,
      ...filesOf(configPath, settings),
    };
    if (member) {
      members.push(member);
      for (const file of fileNames) if (!owners.has(file)) owners.set(file, member);
    }
    offered.set(configPath, member ? [...upstream, member] : upstream);
    return offered.get(configPath)!;
  }
  visit(root, []);
  const referenced = new Set([root, ...members.map(({ configPath }) => configPath)].map(realPath));
  const withFlagsOn = (file: string): string | undefined =>
    referenced.has(realPath(file)) ? withSettings(readFile(file) ?? '', BOTH_FLAGS) : readFile(file);
  for (const heir of heirs) {
    const [settings] = unlessBroken(() => readSettings(ts, cwd, heir, withFlagsOn));
    const member = settings && visit(heir, []).find(({ configPath }) => configPath === heir);
    if (member) member.inherits = settings.configured;
  }

  // A project may also import another's sources with no reference, through `paths`.
  const ordered = new Set<Member>();
  const seen = new Set<Member>();
  function place(member: Member): void {
    if (seen.has(member)) return;
    seen.add(member);
    const imported = [...member.inputs]
      .flatMap((file) => owners.get(file) ?? [])
      .filter(({ bases }) => !bases.includes(member.configPath));
    for (const before of new Set([...member.upstream, ...imported])) {
      if (!before.upstream.includes(member)) place(before);
    }
    ordered.add(member);
  }
  members.forEach(place);
  return [...ordered].filter((member) => !members.some((base) => isNeedlessHeir(member, base)));
}

/** A config such as `tsconfig.build.json`, which only leaves files out, has nothing to add to its base's check. */
function isNeedlessHeir(member: Member, base: Member): boolean {
  const { inherits, bases, flagOn, options, sourceFiles } = member;
  if (!inherits?.strictNullChecks || flagOn !== base.flagOn || !bases.includes(base.configPath)) return false;
  return (
    !base.inherits && buildAlike(options, base.options) && [...sourceFiles].every((file) => base.sourceFiles.has(file))
  );
}

function refuseBrokenReference(cwd: string, configPath: string, trail: string[]): void {
  if (trail.includes(configPath)) {
    const circle = [...trail.slice(trail.indexOf(configPath)), configPath].map((config) => shown(cwd, config));
    throw new StrictifyError(
      `These references form a circle:${listOf(circle)}\nRemove one, as \`tsc -b\` demands too.`,
    );
  }
  if (fs.existsSync(configPath)) return;
  throw new StrictifyError(
    `${shown(cwd, trail.at(-1)!)} refers to ${shown(cwd, configPath)}, which does not exist. Mend or remove the reference.`,
  );
}

/** Follows each project's imports. Every file is parsed once for all projects, and no lib or dependency at all. */
function fileLister(
  ts: TypeScript,
  readFile: (file: string) => string | undefined,
): (configPath: string, settings: Settings) => Pick<Member, 'sourceFiles' | 'inputs'> {
  const parsed = new Map<string, ts.SourceFile>();
  const isInstalled = (folder: string, file: string): boolean => shown(folder, file).includes('node_modules/');
  return (configPath, { fileNames: rootNames, projectReferences, options: configured }) => {
    const folder = path.dirname(configPath);
    const options = { ...configured, noLib: true, lib: undefined, types: [], allowNonTsExtensions: true };
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(options),
      getCurrentDirectory: () => folder,
      readFile,
      getSourceFile(file, parsing) {
        const text = isInstalled(folder, file) ? '' : readFile(file);
        if (text === undefined) return undefined;
        const key = `${(parsing as ts.CreateSourceFileOptions).impliedNodeFormat} ${file}`;
        // The compiler keeps what it has read of a referenced config on the file's node.
        if (!parsed.has(key) || file.endsWith('.json'))
          parsed.set(key, ts.createSourceFile(file, scriptsIn(file, text), parsing));
        return parsed.get(key);
      },
    };
    const program = ts.createProgram({ rootNames, projectReferences, options, host });
    const files = program.getSourceFiles().filter(({ fileName }) => !isInstalled(folder, fileName));
    const namesOf = (some: ts.SourceFile[]): Set<string> => new Set(some.map(({ fileName }) => fileName));
    return { sourceFiles: namesOf(files.filter(sourceTest(program, folder))), inputs: namesOf(files) };
  };
}
