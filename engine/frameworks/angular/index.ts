import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { ts } from 'ts-morph';
import type { Build, Framework, FrameworkSetup, TemplateError, TypeScript } from '../framework';
import { isAtLeast, type Installed } from '../../project/packages';
import type { CompilerCli } from './api';
import { isLeftToTestBed } from './classes';
import { emitScript } from './output';
import { AngularPrograms } from './programs';
import { virtualFilesOf } from './virtual-files';

const STYLESHEET = /\.(css|scss|sass|less|styl)$/;

/** `ngc`, through the API that its command uses. */
export async function load({ ts, configPath }: FrameworkSetup, { version }: Installed): Promise<Framework> {
  const entry = createRequire(configPath).resolve('@angular/compiler-cli');
  const cli = (await import(pathToFileURL(entry).href)) as CompilerCli;
  const defaults = isAtLeast(version, 22) ? { strictTemplates: true } : {};
  const programs = new AngularPrograms(ts, cli, { ...defaults, ...cli.readConfiguration(configPath).options });
  const compiles = (_file: string, text: string): boolean => text.includes('@angular/');

  function parsed(build: Build, files: string[]): ts.SourceFile[] {
    const program = programs.get(build).getTsProgram();
    return files.flatMap((file) => program.getSourceFile(file) ?? []).filter((file) => !file.isDeclarationFile);
  }

  function templatesIn(build: Build, file: ts.SourceFile): string[] {
    const resources = programs.get(build).compiler.getResourceDependencies(file);
    return resources.filter((resource) => !STYLESHEET.test(resource));
  }

  return {
    checker: `Angular ${version}`,
    extensions: [],
    generated: new Map(),
    createProgram: (build) => ts.createProgram(build),
    templatesOf(build, sources) {
      const users = new Map<string, string[]>();
      for (const file of parsed(build, sources)) {
        for (const name of templatesIn(build, file)) users.set(name, [...(users.get(name) ?? []), file.fileName]);
      }
      return users;
    },
    errorsIn(build, sources, checkpoint) {
      const { compiler } = programs.get(build);
      return parsed(build, sources).flatMap((file) => {
        checkpoint();
        if (isLeftToTestBed(ts, programs.get(build), file)) return [];
        const templates = templatesIn(build, file);
        // A template that does not parse has its errors among these, under its own name.
        const unparsed = compiler
          .getNonTemplateDiagnostics()
          .filter((error) => error.file !== file && isAbout(error, file, templates));
        const diagnostics = [...unparsed, ...compiler.getDiagnosticsForFile(file, cli.OptimizeFor.WholeProgram)];
        return diagnostics.flatMap((diagnostic) => toError(ts, diagnostic, file, templates));
      });
    },
    virtualFiles: (build, sources) => virtualFilesOf(ts, programs, build, sources),
    compiles,
    emitsTypes: () => false,
    emit: (build, file) => emitScript(ts, programs.get(build), file),
  };
}

function isAbout({ file }: ts.Diagnostic, source: ts.SourceFile, templates: string[]): boolean {
  return !!file && (templates.includes(file.fileName) || file.fileName.startsWith(`${source.fileName} (`));
}

function toError(
  ts: TypeScript,
  { file, start = 0, length = 0, code, category, messageText, relatedInformation }: ts.Diagnostic,
  source: ts.SourceFile,
  templates: string[],
): TemplateError[] {
  if (category !== ts.DiagnosticCategory.Error) return [];
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  if (file && (file.fileName === source.fileName || templates.includes(file.fileName)))
    return [{ file: file.fileName, start, end: start + length, code, message, owner: source.fileName }];
  // A template that is put together from several strings is in no file, and the error points to its component.
  const { start: at = 0 } = relatedInformation?.findLast((info) => info.file?.fileName === source.fileName) ?? {};
  return [{ file: source.fileName, start: at, end: at, code, message, owner: source.fileName }];
}
