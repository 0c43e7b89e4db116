import type { ts } from 'ts-morph';
import { entryOf } from '../base/memoized';
import { StrictifyError } from '../base/refusal';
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
  private last?: { program: ts.Program; options: ts.CompilerOptions };

  constructor(
    private readonly api: Api,
    private readonly config: ts.ParsedCommandLine,
    folder: string,
    private readonly readFile: (file: string) => string | undefined,
    overlay: Overlay,
  ) {
    const { ts, libFolder, libTexts } = api;
    const disk = overlay.over(ts.sys);
    const fileExists = remembered(disk.fileExists);
    this.host = {
      ...ts.createCompilerHost(config.options),
      // As in tsc. Before 5.3 there is no such mode.
      jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
      getCurrentDirectory: () => folder,
      getDefaultLibLocation: () => libFolder,
      getDefaultLibFileName: (options) => `${libFolder}/${ts.getDefaultLibFileName(options)}`,
      getSourceFile: (file, parsing) => this.sourceFile(file, parsing),
      readFile: (file) => this.texts.get(file) ?? libTexts?.get(file) ?? readFile(file),
      fileExists: (file) => this.texts.has(file) || libTexts?.has(file) || fileExists(file),
      directoryExists: remembered(disk.directoryExists),
      realpath: remembered(disk.realpath),
      writeFile: () => {},
      trace: () => {},
    };
  }

  /** The same request twice gives the same program, and so keeps what its checker has worked out. */
  get(options: ts.CompilerOptions, texts: Texts): ts.Program {
    if (this.last?.options === options && areSameTexts(texts, this.texts)) return this.last.program;
    this.texts = texts;
    const program = this.api.ts.createProgram({
      rootNames: this.config.fileNames,
      projectReferences: this.config.projectReferences,
      options,
      host: this.host,
      oldProgram: this.last?.program,
    });
    this.last = { program, options };
    return program;
  }

  private sourceFile(file: string, parsing: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const text = this.host.readFile(file);
    if (text === undefined) return undefined;
    const cache = this.texts.has(file) && text !== this.readFile(file) ? this.edited : this.originals;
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

function remembered<T>(lookUp: (file: string) => T): (file: string) => T {
  const answers = new Map<string, T>();
  return (file) => entryOf(answers, file, () => lookUp(file));
}
