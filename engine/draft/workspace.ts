import path from 'node:path';
import { Project as MorphProject, ts } from 'ts-morph';
import type { Project } from '../model/types';
import { forBundledCompiler } from './old-libs';
import { narrowAs } from './old-narrowing';
import { Parser } from './parser';
import { Rewriter } from './rewriter';

/** The project in ts-morph, in memory. It gives one program for each state of the texts, and parses only what changed. */
export class Workspace {
  readonly original: ts.Program;
  /** The user's own files in it. */
  readonly sources: string[];
  readonly rewriter: Rewriter;
  private readonly host: ts.CompilerHost;
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();
  private readonly edited = new Map<string, ts.SourceFile>();
  private texts: ReadonlyMap<string, string> = new Map();
  private latest: ts.Program;

  constructor(
    readonly project: Project,
    readonly compilerVersion: string,
    private readonly parser = new Parser(project.options.target),
  ) {
    this.rewriter = new Rewriter(project.readFile, project.virtual);
    this.host = this.createHost();
    this.original = this.latest = this.createProgram();
    this.sources = this.original
      .getSourceFiles()
      .flatMap(({ fileName }) => (project.isSource(fileName) ? fileName : []));
  }

  programWith(texts: ReadonlyMap<string, string>): ts.Program {
    if (!texts.size) return this.original;
    this.texts = texts;
    return (this.latest = this.createProgram(this.latest));
  }

  private createProgram(oldProgram?: ts.Program): ts.Program {
    const { rootFiles: rootNames, options, references: projectReferences } = this.project;
    const program = ts.createProgram({ rootNames, options, projectReferences, host: this.host, oldProgram });
    // Making the checker binds the files, which gives each node its parent and its symbol.
    program.getTypeChecker();
    const sources = program.getSourceFiles().filter(({ fileName }) => this.project.isSource(fileName));
    narrowAs(this.compilerVersion, sources);
    return program;
  }

  /** ts-morph's own host knows nothing of `package.json`'s `type`, which decides how imports resolve. */
  private createHost(): ts.CompilerHost {
    const files = new MorphProject({ libFolderPath: this.project.libFolder }).getModuleResolutionHost();
    const libFolder = this.project.libFolder ?? '/node_modules/typescript/lib';
    const readFile = (file: string): string | undefined =>
      this.project.readFile(file) ?? (files.fileExists(file) ? files.readFile(file) : undefined);
    return {
      ...files,
      readFile,
      fileExists: (file) => files.fileExists(file),
      ...this.project.overlay?.over(files),
      readDirectory: (...query) => ts.sys.readDirectory(...query),
      getSourceFile: (file, settings) => {
        const parsed = this.sourceFile(file, settings as ts.CreateSourceFileOptions, readFile);
        if (parsed) this.project.virtual?.attach(parsed);
        return parsed;
      },
      getDefaultLibLocation: () => libFolder,
      getDefaultLibFileName: (options) => `${libFolder}/${ts.getDefaultLibFileName(options)}`,
      getCurrentDirectory: () => path.posix.dirname(this.project.configPath),
      getCanonicalFileName: (file) => (ts.sys.useCaseSensitiveFileNames ? file : file.toLowerCase()),
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getNewLine: () => '\n',
      writeFile: () => {},
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    };
  }

  private sourceFile(
    file: string,
    settings: ts.CreateSourceFileOptions,
    readFile: (file: string) => string | undefined,
  ): ts.SourceFile | undefined {
    const text = this.texts.get(file);
    if (text !== undefined) {
      if (this.edited.get(file)?.text !== text) this.edited.set(file, ts.createSourceFile(file, text, settings));
      return this.edited.get(file);
    }
    if (!this.parsed.has(file)) {
      const original = readFile(file);
      const kind = this.project.isSource(file) ? 'source' : 'other';
      const parse = (read: string): ts.SourceFile =>
        this.parser.parse(file, forBundledCompiler(file, read), kind, settings);
      this.parsed.set(file, original === undefined ? undefined : parse(original));
    }
    return this.parsed.get(file);
  }
}
