import path from 'node:path';
import type { ts } from 'ts-morph';
import { listOf, StrictifyError } from '../base/refusal';
import { asExtraExtensions, COMPONENT_EXTENSIONS, isComponentFile } from '../frameworks/known';
import { CODE, NO_INPUT_CODES, UNKNOWN_SETTING_CODES } from '../language/codes';
import { shown } from '../project/paths';
import type { TypeScript } from './api';

export interface ConfigRequest {
  cwd: string;
  configPath: string;
  /** The config was written for another version, which may know settings that this one does not. */
  lenient: boolean;
  /** The endings of a framework's files to list too. */
  extensions?: string[];
  /** Whether it may only list references. */
  mayBeEmpty?: boolean;
  readFile: (file: string) => string | undefined;
}

/** The config, with all that it extends. Refuses one that is broken or that includes nothing. */
export function readConfig(
  ts: TypeScript,
  { cwd, configPath, lenient, mayBeEmpty, readFile, extensions = [] }: ConfigRequest,
): ts.ParsedCommandLine & { componentFiles: string[] } {
  const errors: ts.Diagnostic[] = [];
  const parsed = ts.getParsedCommandLineOfConfigFile(
    configPath,
    undefined,
    {
      ...ts.sys,
      readFile,
      getCurrentDirectory: () => path.dirname(configPath),
      onUnRecoverableConfigFileDiagnostic: (error) => errors.push(error),
    },
    undefined,
    undefined,
    asExtraExtensions([...new Set([...COMPONENT_EXTENSIONS, ...extensions])]),
  );
  if (parsed) errors.push(...ts.getConfigFileParsingDiagnostics(parsed));
  const fatal = errors.filter(
    ({ code }) => !NO_INPUT_CODES.includes(code) && !(lenient && UNKNOWN_SETTING_CODES.includes(code)),
  );
  const name = shown(cwd, configPath);
  if (!parsed || fatal.length > 0) {
    const lines = fatal.map((error) => describe(ts, cwd, error));
    throw brokenConfig(
      name,
      lines,
      fatal.some(({ code }) => code === CODE.fileNotFound),
    );
  }
  // A lib that this version does not know is a newer one.
  if (errors.some(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ').includes("'--lib'")))
    parsed.options.lib?.push('lib.esnext.d.ts');
  const componentFiles = parsed.fileNames.filter(isComponentFile);
  const isRead = (file: string): boolean => !isComponentFile(file) || extensions.includes(path.extname(file));
  if (parsed.fileNames.length > 0 || mayBeEmpty)
    return { ...parsed, fileNames: parsed.fileNames.filter(isRead), componentFiles };
  const references = (parsed.projectReferences ?? []).map((reference) => shown(cwd, reference.path));
  throw new StrictifyError(
    references.length > 0
      ? `${name} has no files of its own. Choose one of its references with --project:${listOf(references)}`
      : `${name} includes no file. Check "include", "files" and "exclude" there.`,
  );
}

export function brokenConfig(name: string, errors: string[], lacksBase = false): StrictifyError {
  const cure = lacksBase ? 'Mend it, or install the package that it extends' : 'Mend it';
  return new StrictifyError(`${name} is broken:${listOf(errors)}\n${cure}, and run strictify again.`);
}

function describe(ts: TypeScript, cwd: string, { file, start = 0, messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, ' ');
  if (!file) return message;
  const { line, character } = ts.getLineAndCharacterOfPosition(file, start);
  return `${shown(cwd, file.fileName)}:${line + 1}:${character + 1}: ${message}`;
}
