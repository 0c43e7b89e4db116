import type { ts } from 'ts-morph';
import { SCRIPTS_ONLY } from '../language/scripts-only';
import type { OutputRequest } from '../model/types';
import { isDeclarationFile } from '../project/paths';
import type { TypeScript } from './api';
import { isSameJavaScript } from './same-tree';
import type { OtherBuild } from './service';

type Texts = OutputRequest['texts'];

/** Tells which files a set of edits would compile to other JavaScript. */
export class Output {
  private readonly originals = new Map<string, string>();
  /** The last text of each file that was found to give the same JavaScript. */
  private readonly proven = new Map<string, string>();
  private readonly formats = new Map<string, ts.SourceFile['impliedNodeFormat']>();

  constructor(
    private readonly api: TypeScript,
    private readonly options: ts.CompilerOptions,
    private readonly otherBuilds: OtherBuild[],
    private readonly readFile: (file: string) => string | undefined,
    private readonly programWith: (texts: Texts) => ts.Program,
  ) {}

  /** A program that has been checked emits much faster than a new one. */
  remember(files: string[], original: ts.Program): void {
    for (const file of files) {
      this.formats.set(file, original.getSourceFile(file)?.impliedNodeFormat);
      this.originals.set(file, this.emit(original, file));
    }
  }

  changedAmong({ texts, files, quickly }: OutputRequest): string[] {
    if (quickly)
      return files.filter((file) => !this.isSameAlone(file, texts, {}) || !this.isSameElsewhere(file, texts));
    const textOf = (file: string): string => texts.get(file) ?? this.readFile(file) ?? '';
    // Only decorator metadata depends on the types in other files.
    const open = files.filter((file) => this.options.emitDecoratorMetadata || this.proven.get(file) !== textOf(file));
    const unknown = open.filter((file) => !this.originals.has(file));
    if (unknown.length > 0) this.remember(unknown, this.programWith(new Map()));
    return open.filter((file) => {
      const isSame =
        isSameJavaScript(this.api, this.originals.get(file)!, this.emit(this.programWith(texts), file)) &&
        this.isSameElsewhere(file, texts);
      if (isSame) this.proven.set(file, textOf(file));
      return !isSame;
    });
  }

  /** The options are swapped in place, since a program with other options would have to be checked again. */
  private emit(program: ts.Program, file: string): string {
    const source = program.getSourceFile(file);
    if (!source || source.isDeclarationFile) return '';
    const options = program.getCompilerOptions();
    const forced = { ...SCRIPTS_ONLY, jsx: this.loweredJsx(options), noCheck: this.options.noCheck };
    const saved = Object.fromEntries(Object.keys(forced).map((name) => [name, options[name]]));
    let script: string | undefined;
    Object.assign(options, forced);
    try {
      program.emit(source, (_, text) => (script = text));
    } finally {
      Object.assign(options, saved);
    }
    // The compiler will not emit a JavaScript file over itself.
    return script ?? this.emitAlone(file, source.text, this.options);
  }

  private isSameElsewhere(file: string, texts: Texts): boolean {
    return this.otherBuilds.every(({ files, options }) => !files.has(file) || this.isSameAlone(file, texts, options));
  }

  private isSameAlone(file: string, texts: Texts, other: ts.CompilerOptions): boolean {
    const edited = texts.get(file);
    if (edited === undefined || isDeclarationFile(file)) return true;
    // With no other file to look at, metadata differs more often than it does in a build.
    const emitDecoratorMetadata = other.emitDecoratorMetadata && !this.options.emitDecoratorMetadata;
    const options = { ...this.options, ...other, emitDecoratorMetadata };
    const [before, after] = [this.readFile(file) ?? '', edited].map((text) => this.emitAlone(file, text, options));
    return isSameJavaScript(this.api, before, after);
  }

  private emitAlone(file: string, text: string, options: ts.CompilerOptions): string {
    const { Node16, NodeNext, CommonJS } = this.api.ModuleKind;
    const followsPackage = options.module !== undefined && options.module >= Node16 && options.module <= NodeNext;
    const module = followsPackage ? (this.formats.get(file) ?? CommonJS) : options.module;
    const compilerOptions = { ...options, ...SCRIPTS_ONLY, module, jsx: this.loweredJsx(options) };
    return this.api.transpileModule(text, { fileName: file, compilerOptions }).outputText;
  }

  /** Whatever reads preserved JSX lowers it, and so ignores its comments and indentation. */
  private loweredJsx({ jsx }: ts.CompilerOptions): ts.JsxEmit | undefined {
    const { Preserve, ReactNative, React } = this.api.JsxEmit;
    return jsx === Preserve || jsx === ReactNative ? React : jsx;
  }
}
