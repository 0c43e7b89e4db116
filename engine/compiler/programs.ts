import type { ts } from 'ts-morph';
import { StrictifyError } from '../base/refusal';
import type { Build } from '../frameworks/framework';
import type { Overlay } from '../project/overlay';
import type { Api } from './api';
import { refuseLongText, tooDeep } from './limits';
import { areSameTexts } from './service';

type Texts = ReadonlyMap<string, string>;

/** Builds the programs of one project, which share every file and lookup that has not changed. */
export class Programs {
  private readonly host: ts.CompilerHost;
  private readonly originals = new Map<string, ts.SourceFile>();
  private readonly edited = new Map<string, ts.SourceFile>();
  private texts: Texts = new Map();
  private lastBuild?: { build: Build; texts: Texts };
  private last?: { program: ts.Program; options?: ts.CompilerOptions };

  constructor(
    private readonly api: Api,
    private readonly config: ts.ParsedCommandLine,
    folder: string,
    private readonly readFile: (file: string) => string | undefined,
    overlay: Overlay,
    private readonly createProgram: (build: ts.CreateProgramOptions) => ts.Program = api.ts.createProgram,
  ) {
    const { ts, libFolder, libTexts } = api;
    const disk = overlay.over(ts.sys);
    const plain = ts.createCompilerHost(config.options);
    const packages = ts.createModuleResolutionCache(folder, (file) => plain.getCanonicalFileName(file));
    this.host = {
      ...plain,
      // A framework resolves imports itself. Without this, a `package.json` is then parsed again for each file under it.
      getModuleResolutionCache: () => packages,
      // As in tsc. Before 5.3 there is no such mode.
      jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
      getCurrentDirectory: () => folder,
      getDefaultLibLocation: () => libFolder,
      getDefaultLibFileName: (options) => `${libFolder}/${ts.getDefaultLibFileName(options)}`,
      getSourceFile: (file, parsing) => this.sourceFile(file, parsing, this.texts),
      readFile: (file) => this.texts.get(file) ?? libTexts?.get(file) ?? readFile(file),
      fileExists: (file) => this.texts.has(file) || libTexts?.has(file) || disk.fileExists(file),
      directoryExists: disk.directoryExists,
      realpath: disk.realpath,
      writeFile: () => {},
      trace: () => {},
    };
  }

  /** The same request twice gives the same program, and so keeps what its checker has worked out. */
  get(options: ts.CompilerOptions, texts: Texts): ts.Program {
    const isSame = areSameTexts(texts, this.texts);
    // A request asks once for each of its files, and from here on its texts need no comparing.
    this.texts = texts;
    if (isSame && this.last?.options === options) return this.last.program;
    const program = this.createProgram({
      rootNames: this.config.fileNames,
      projectReferences: this.config.projectReferences,
      options,
      host: this.host,
      oldProgram: this.last?.program,
    });
    this.last = { program, options };
    return program;
  }

  /** The next program gets a new checker, whatever is asked for. */
  startAfresh(): void {
    this.last &&= { program: this.last.program };
  }

  /** What a framework needs to make a program of its own. Unlike `get`, it leaves the current program alone. */
  buildOf(options: ts.CompilerOptions, texts: Texts): Build {
    const { lastBuild, config, api } = this;
    if (lastBuild?.build.options === options && areSameTexts(texts, lastBuild.texts)) return lastBuild.build;
    const host: ts.CompilerHost = {
      ...this.host,
      readFile: (file) => texts.get(file) ?? api.libTexts?.get(file) ?? this.readFile(file),
      fileExists: (file) => texts.has(file) || this.host.fileExists(file),
      getSourceFile: (file, parsing) => this.sourceFile(file, parsing, texts),
    };
    this.lastBuild = { texts, build: { rootNames: config.fileNames, options, host } };
    return this.lastBuild.build;
  }

  private sourceFile(
    file: string,
    parsing: ts.ScriptTarget | ts.CreateSourceFileOptions,
    texts: Texts,
  ): ts.SourceFile | undefined {
    const text = texts.get(file) ?? this.api.libTexts?.get(file) ?? this.readFile(file);
    if (text === undefined) return undefined;
    const cache = texts.has(file) && text !== this.readFile(file) ? this.edited : this.originals;
    if (cache.get(file)?.text !== text) cache.set(file, this.parse(file, text, parsing));
    return cache.get(file);
  }

  private parse(file: string, text: string, parsing: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile {
    if (!this.texts.has(file)) refuseLongText(file, text);
    try {
      return this.api.ts.createSourceFile(file, text, parsing);
    } catch (error) {
      throw error instanceof RangeError ? new StrictifyError(tooDeep(file)) : error;
    }
  }
}
