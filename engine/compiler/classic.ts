import path from 'node:path';
import type { ts } from 'ts-morph';
import { strictPluginOf } from '../../gate/strict-plugin';
import { throwIfCancelled } from '../base/cancellation';
import { collectGarbage } from '../base/garbage';
import { groupBy } from '../base/group-by';
import type { Framework } from '../frameworks/framework';
import { isComponentFile } from '../frameworks/known';
import { IMPLICIT_ANY_INDEX_CODES } from '../language/codes';
import type { CompilerError } from '../model/types';
import { Overlay } from '../project/overlay';
import { createReader } from '../project/read';
import type { Api } from './api';
import { readConfig } from './config';
import { emitDeclarations } from './declarations';
import { diagnosticsOf, settingWarnings, toErrors } from './diagnostics';
import { isAtLeast } from '../project/packages';
import { importsIn } from './imports';
import { allStrictSettings, flagsOf, pinDefaults, withFlags } from './options';
import { Output } from './output';
import { Programs } from './programs';
import type { Service, Setup } from './service';
import { surveyFiles } from './survey';

/** What a framework's service builds on. */
interface Parts {
  programs: Programs;
  strict: ts.CompilerOptions;
  loose: ts.CompilerOptions;
  readFile: (file: string) => string | undefined;
}

/** Checks a project through the JavaScript API of TypeScript 4.7 to 6. */
export function createClassicService(
  setup: Setup,
  api: Api,
  overlay = new Overlay(setup.overlay),
  framework?: Framework,
): Service & { parts: Parts } {
  const { cwd, configPath, installed, dialect } = setup;
  const extensions = framework?.extensions ?? [];
  const readFile = createReader([], overlay.readFile);
  const config = readConfig(api.ts, { cwd, configPath, readFile, lenient: !installed, extensions });
  const companions = (setup.companions ?? []).filter(
    (file) => !isComponentFile(file) || extensions.includes(path.extname(file)),
  );
  config.fileNames = [...new Set([...config.fileNames, ...companions])];
  const configured = flagsOf(config.options, isAtLeast(dialect, 6));
  const propertyInit = setup.propertyInit ?? configured.strictPropertyInitialization;
  const pinned = pinDefaults(config.options, dialect);
  const [loose, strict] = [false, true].map((on) => withFlags(installed ? config.options : pinned, on, propertyInit));
  const allStrict = { ...strict, ...allStrictSettings(config.options, propertyInit) };
  const programs = new Programs(api, config, path.dirname(configPath), readFile, overlay, framework?.createProgram);
  const files = surveyFiles(api, programs.get(strict, new Map()), configPath, readFile, setup.frozen);
  const warnings = installed ? settingWarnings(api.ts, programs.get(strict, new Map())) : [];
  const isHidden = ({ code }: CompilerError): boolean =>
    !installed && !!config.options.suppressImplicitAnyIndexErrors && IMPLICIT_ANY_INDEX_CODES.includes(code);
  // For the native compiler this one only emits, which it can do without checking.
  const emitting = !installed && isAtLeast(dialect, 7) ? { ...strict, noCheck: true } : strict;
  const output = new Output(api.ts, emitting, setup.otherBuilds ?? [], readFile, (texts) =>
    programs.get(strict, texts),
  );
  const partlyChecked = new WeakSet<ts.Program>();
  /** The program of the first strict check, until it has been emitted. */
  let original: ts.Program | 'emitted' | undefined;

  return {
    parts: { programs, strict, loose, readFile },
    virtualFiles: () => ({ files: [], generated: new Map() }),
    survey: () => ({
      ...files,
      texts: new Map([...files.texts, [configPath, readFile(configPath) ?? '']]),
      version: api.ts.version,
      rootFiles: config.fileNames,
      options: withFlags(pinned, true, propertyInit),
      configured,
      propertyInit,
      references: config.projectReferences,
      libFolder: installed && api.libFolder,
      warnings,
      componentFiles: config.componentFiles,
      strictPlugin: strictPluginOf(config.options, path.dirname(configPath)),
    }),
    imports: () => importsIn(api, programs.get(strict, new Map())),
    check(request) {
      throwIfCancelled(request);
      const options = request.allStrict ? allStrict : request.strict ? strict : loose;
      // What a checker finds can depend on the order of the files, so the last word follows that of `tsc`.
      if (!request.files && partlyChecked.has(programs.get(options, request.texts))) programs.startAfresh();
      const program = programs.get(options, request.texts);
      if (original === 'emitted') collectGarbage();
      if (request.files?.length) partlyChecked.add(program);
      if (options === strict) original ??= program;
      const around = groupBy(request.around ?? [], ({ file }) => file);
      // No later request may take what this checker has skipped for checked.
      if (around.size > 0) programs.startAfresh();
      const diagnostics = (request.files ?? files.sourceFiles).flatMap((name) => {
        throwIfCancelled(request);
        const file = program.getSourceFile(name);
        return file ? diagnosticsOf(api.ts, program, file, around.get(name)) : [];
      });
      return toErrors(api.ts, diagnostics).filter((error) => !isHidden(error));
    },
    declarations: (request) => emitDeclarations(programs.get(request.strict ? strict : loose, request.texts)),
    rememberOutput(names) {
      if (typeof original === 'object') output.remember(names, original);
      original = 'emitted';
    },
    changedOutput: (request) => output.changedAmong(request),
  };
}
