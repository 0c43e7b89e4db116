import type { ts } from 'ts-morph';
import type { Build, Framework } from '../frameworks/framework';
import type { OutputRequest } from '../model/types';
import type { TypeScript } from './api';
import { isSameJavaScript } from './same-tree';
import type { OtherBuild } from './service';

type Texts = OutputRequest['texts'];

/** One way to compile the project, and what that made of the original files. */
interface Variant {
  options: ts.CompilerOptions;
  files?: Set<string>;
  emit: Framework['emit'];
  originals: Map<string, string>;
}

/** Tells which files a set of edits would have the framework compile to other JavaScript. */
export class FrameworkOutput {
  private readonly production: Variant[];
  private readonly development: Variant[];

  constructor(
    private readonly api: TypeScript,
    private readonly framework: Framework,
    options: ts.CompilerOptions,
    otherBuilds: OtherBuild[],
    private readonly buildOf: (options: ts.CompilerOptions, texts: Texts) => Build,
    private readonly readFile: (file: string) => string | undefined,
  ) {
    const { emit, emitForDevelopment } = framework;
    const others = otherBuilds.map((other) => ({ files: other.files, options: { ...options, ...other.options } }));
    this.production = [{ options }, ...others].map((variant) => ({ ...variant, emit, originals: new Map() }));
    this.development = emitForDevelopment ? [{ options, emit: emitForDevelopment, originals: new Map() }] : [];
  }

  changedAmong({ texts, files, forDevelopment }: OutputRequest): string[] {
    const variants = forDevelopment ? this.development : this.production;
    const open = files.filter((file) => !this.isUntouched(file, texts));
    const changed = variants.flatMap((variant) => {
      const own = open.filter((file) => variant.files?.has(file) ?? true);
      // The draft comes first, since its check has just been made.
      const scripts = own.map((file) => variant.emit(this.buildOf(variant.options, texts), file));
      this.remember(own, undefined, variant);
      return own.filter((file, index) => !isSameJavaScript(this.api, variant.originals.get(file)!, scripts[index]));
    });
    return [...new Set(changed)];
  }

  /** `original` is a build with no edits that the framework has analysed already. */
  remember(files: string[], original?: Build, { options, emit, originals } = this.production[0]): void {
    for (const file of files)
      if (!originals.has(file)) originals.set(file, emit(original ?? this.buildOf(options, new Map()), file));
  }

  /** Whether all that went into the original's JavaScript is as it was. */
  private isUntouched(file: string, texts: Texts): boolean {
    const inputs = this.production[0].originals.has(file) ? this.framework.inputsOf?.(file) : undefined;
    return inputs?.every((input) => !texts.has(input) || texts.get(input) === this.readFile(input)) ?? false;
  }
}
