import { Project as MorphProject, ts } from 'ts-morph';

type FileKind = 'source' | 'other';

/** Parses the original files: the user's own through ts-morph, the others with the compiler alone. */
export class Parser {
  private readonly morph: MorphProject;
  private readonly early = { source: new Map<string, ts.SourceFile>(), other: new Map<string, ts.SourceFile>() };

  constructor(readonly target: ts.ScriptTarget | undefined) {
    // Given the disk, ts-morph would parse each file there before it takes the decoded text.
    this.morph = new MorphProject({
      compilerOptions: { target },
      useInMemoryFileSystem: true,
      skipLoadingLibFiles: true,
    });
  }

  /** For a file that a program is expected to ask for. */
  parseEarly(file: string, text: string, kind: FileKind): ts.SourceFile {
    const languageVersion = this.target ?? ts.ScriptTarget.Latest;
    const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    const parsed =
      kind === 'source'
        ? this.load(file, text)
        : ts.createSourceFile(file, text, { languageVersion, jsDocParsingMode });
    this.early[kind].set(file, parsed);
    return parsed;
  }

  parse(file: string, text: string, kind: FileKind, settings: ts.CreateSourceFileOptions): ts.SourceFile {
    const early = this.early[kind].get(file);
    if (early?.text === text) return withSettings(early, settings);
    return kind === 'source'
      ? withSettings(this.load(file, text), settings)
      : ts.createSourceFile(file, text, settings);
  }

  private load(file: string, text: string): ts.SourceFile {
    return this.morph.createSourceFile(file, text, { overwrite: true }).compilerNode;
  }
}

/** What only a program knows of a file: whether it is a module, and of which format. */
function withSettings(file: ts.SourceFile, settings: ts.CreateSourceFileOptions): ts.SourceFile {
  file.impliedNodeFormat = settings.impliedNodeFormat;
  settings.setExternalModuleIndicator?.(file);
  return file;
}
