import { parse } from 'jsonc-parser';
import { throwIfCancelled } from '../base/cancellation';
import type { CheckRequest, CompilerError } from '../model/types';
import { Overlay } from '../project/overlay';
import { shown } from '../project/paths';
import { withSettings } from '../project/turn-on';
import { loadBundledApi } from './api';
import { createClassicService } from './classic';
import { brokenConfig } from './config';
import { settingWarning } from './diagnostics';
import type { Installed } from '../project/packages';
import { connect, type NativeDiagnostic, type NativeProgram, type Snapshot } from './native-api';
import { allStrictSettings, flagSettings } from './options';
import { areSameTexts, type Service, type Setup } from './service';

const ERROR_CATEGORY = 1;

/** Checks a project with TypeScript 7. The bundled compiler, which reads a config the same way, finds its files. */
export function createNativeService(setup: Setup, installed: Installed): Service {
  const { cwd, configPath } = setup;
  const overlay = new Overlay(setup.overlay);
  const openSnapshot = connect(installed, configPath, overlay);
  const survey = surveyWithoutLibs(setup, overlay);
  const { options, propertyInit } = survey;
  let bundled: Service | undefined;
  // The API of 7.0 cannot emit.
  const emitter = (): Service =>
    (bundled ??= createClassicService({ ...setup, installed: undefined }, loadBundledApi()));
  const configText = survey.texts.get(configPath) ?? '';
  const withCompanions = setup.companions
    ? JSON.stringify({ ...parse(configText), files: survey.rootFiles })
    : configText;
  let last: (Snapshot & CheckRequest) | undefined;

  function programFor({ strict, allStrict, texts }: CheckRequest): NativeProgram {
    if (last?.strict === strict && last.allStrict === allStrict && areSameTexts(last.texts, texts)) return last.program;
    const config = withSettings(withCompanions, {
      ...flagSettings(options, strict, propertyInit),
      ...(allStrict && allStrictSettings({}, propertyInit)),
    });
    const all = [...overlay.texts, ...survey.texts, ...texts, [configPath, config]];
    // The pipe takes no lone surrogate. The character that replaces one is as long, so no position moves.
    const snapshot = openSnapshot(new Map(all.map(([file, text]) => [file, Buffer.from(text).toString()])));
    last?.dispose();
    last = { ...snapshot, strict, allStrict, texts };
    return last.program;
  }

  const first = programFor({ strict: true, texts: new Map() });
  const configErrors = first.getConfigFileParsingDiagnostics();
  if (configErrors.length > 0)
    throw brokenConfig(
      shown(cwd, configPath),
      configErrors.map(({ text }) => text),
    );
  const objections = first.getProgramDiagnostics().map(({ text }) => text);
  const warnings = [...settingWarning(installed.version, objections), ...survey.warnings];

  return {
    survey: () => ({ ...survey, version: installed.version, warnings }),
    imports: () => emitter().imports(),
    check(request) {
      throwIfCancelled(request);
      const program = programFor(request);
      const diagnose = (file?: string): NativeDiagnostic[] => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
        ...(options.declaration || options.composite ? program.getDeclarationDiagnostics(file) : []),
      ];
      const wanted = new Set(request.files ?? survey.sourceFiles);
      // Asked for the whole program, the compiler uses every core.
      const diagnostics = request.files ? request.files.flatMap((file) => diagnose(file)) : diagnose();
      return diagnostics.flatMap(toErrors).filter((error) => wanted.has(error.file));
    },
    declarations: (request) => emitter().declarations(request),
    rememberOutput() {},
    virtualFiles: () => ({ files: [], generated: new Map() }),
    changedOutput: (request) => emitter().changedOutput(request),
  };
}

/** Parsing the libs is most of the cost, and a list of files has no need of them. */
function surveyWithoutLibs(setup: Setup, overlay: Overlay): ReturnType<Service['survey']> {
  const api = loadBundledApi();
  const libTexts = new Map([...(api.libTexts?.keys() ?? [])].map((file) => [file, '']));
  return createClassicService({ ...setup, installed: undefined }, { ...api, libTexts }, overlay).survey();
}

function toErrors(diagnostic: NativeDiagnostic): CompilerError[] {
  const { fileName, pos, end, code, category } = diagnostic;
  if (!fileName || category !== ERROR_CATEGORY) return [];
  return [{ file: fileName, start: pos, end, code, message: linesOf(diagnostic, '').join('\n') }];
}

function linesOf({ text, messageChain = [] }: NativeDiagnostic, indent: string): string[] {
  return [indent + text, ...messageChain.flatMap((next) => linesOf(next, `${indent}  `))];
}
