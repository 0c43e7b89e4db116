import type * as TypeScript from 'typescript';

/** A second language service, on the texts that the editor's own has, with stricter settings. It starts on demand. */
export class StrictView {
  private readonly registry: TypeScript.DocumentRegistry;
  private readonly versions = new WeakMap<object, number>();
  private lastVersion = 0;
  private stricter: TypeScript.CompilerOptions = {};
  private current?: { service: TypeScript.LanguageService; fileNames: string };

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly project: TypeScript.server.Project,
    private readonly ordinary: TypeScript.LanguageService,
  ) {
    this.registry = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames, project.getCurrentDirectory());
  }

  errorsIn(file: string, stricter: TypeScript.CompilerOptions): TypeScript.Diagnostic[] {
    this.stricter = stricter;
    const fileNames = this.program
      .getSourceFiles()
      .map(({ fileName }) => fileName)
      .join('\n');
    const former = this.current;
    // A service keeps what it has resolved, which is stale once files come or go. The registry keeps the trees.
    if (former?.fileNames !== fileNames)
      this.current = { fileNames, service: this.ts.createLanguageService(this.createHost(), this.registry) };
    const errors = this.current!.service.getSemanticDiagnostics(file);
    if (former !== this.current) former?.service.dispose();
    return errors;
  }

  close(): void {
    this.current?.service.dispose();
  }

  private get program(): TypeScript.Program {
    return this.ordinary.getProgram()!;
  }

  private versionOf(value: object): string {
    if (!this.versions.has(value)) this.versions.set(value, ++this.lastVersion);
    return String(this.versions.get(value));
  }

  /** It only reads from the project, whose own caches belong to the first service. */
  private createHost(): TypeScript.LanguageServiceHost {
    const { ts, project } = this;
    const { sys } = ts;
    const host: TypeScript.LanguageServiceHost & Record<'useSourceOfProjectReferenceRedirect', () => boolean> = {
      getProjectVersion: () => `${this.versionOf(this.program)} ${JSON.stringify(this.stricter)}`,
      getCompilationSettings: () => ({ ...this.program.getCompilerOptions(), ...this.stricter }),
      getScriptFileNames: () => [...this.program.getRootFileNames()],
      getProjectReferences: () => this.program.getProjectReferences(),
      getScriptVersion: (file) => this.versionOf(this.program.getSourceFile(file) ?? this),
      getScriptSnapshot: (file) => {
        const text = this.program.getSourceFile(file)?.text ?? sys.readFile(file);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => project.getCurrentDirectory(),
      getDefaultLibFileName: (options) => ts.getDefaultLibFilePath(options),
      useCaseSensitiveFileNames: () => sys.useCaseSensitiveFileNames,
      useSourceOfProjectReferenceRedirect: () =>
        !this.program.getCompilerOptions().disableSourceOfProjectReferenceRedirect,
      fileExists: (file) => sys.fileExists(file),
      readFile: (file) => sys.readFile(file),
      directoryExists: (folder) => sys.directoryExists(folder),
      getDirectories: (folder) => sys.getDirectories(folder),
      readDirectory: (...query) => sys.readDirectory(...query),
      realpath: (file) => sys.realpath?.(file) ?? file,
    };
    return host;
  }
}
