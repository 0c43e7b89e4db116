import type { Build, TypeScript } from '../framework';
import type { Descriptor, SfcCompiler } from './api';

type Mode = 'production' | 'development';

/** The files from which Vue's compiler has taken types. It remembers them for as long as it is loaded. */
const filesRead = new Set<string>();

export const isTyped = ({ script, scriptSetup }: Descriptor): boolean =>
  [script, scriptSetup].some((block) => /^tsx?$/.test(block?.lang ?? ''));

/** Compiles single-file components as a bundler's Vue plugin does. */
export class Components {
  private last?: Build;
  /** The components that take types from other files, or may. */
  private readonly importers = new Set<string>();

  constructor(
    private readonly api: TypeScript,
    private readonly sfc: SfcCompiler,
  ) {}

  compile(build: Build, file: string, mode: Mode): string {
    if (build !== this.last) for (const name of filesRead) this.sfc.invalidateTypeCache(name);
    this.last = build;
    const text = build.host.readFile(file) ?? '';
    try {
      return this.compileText(build, file, text, mode === 'production');
    } catch {
      // Nothing can be shown about a file that the compiler refuses, so every edit to it counts as a change.
      this.importers.add(file);
      return JSON.stringify(text);
    }
  }

  /** Vue's cache hides what a type's own file imports, so an importer is taken to have read all that any has. */
  inputsOf(file: string): string[] {
    return this.importers.has(file) ? [file, ...filesRead] : [file];
  }

  private compileText({ host }: Build, filename: string, text: string, isProd: boolean): string {
    const { api, sfc } = this;
    const compilerOptions = { comments: false };
    const parsing = { filename, sourceMap: false, templateParseOptions: compilerOptions };
    const { descriptor, errors } = sfc.parse(text, parsing);
    if (errors.length > 0) throw errors[0];
    const { script, scriptSetup, template } = descriptor;
    const fs = {
      fileExists: (file: string) => host.fileExists(file),
      realpath: (file: string) => host.realpath?.(file) ?? file,
      readFile: (file: string) => filesRead.add(file) && host.readFile(file),
    };
    // No edit goes into a template in another language, which would need its preprocessor here.
    const isHtml = !!template && (template.lang ?? 'html') === 'html';
    const settings = { id: filename, isProd, sourceMap: false };
    const inline = { ...settings, fs, inlineTemplate: isHtml, templateOptions: { compilerOptions } };
    const compiled = script || scriptSetup ? sfc.compileScript(descriptor, inline) : undefined;
    if (compiled?.deps?.length) this.importers.add(filename);
    let code = compiled?.content ?? '';
    if (isHtml && !scriptSetup) {
      const expressionPlugins = isTyped(descriptor) ? ['typescript'] : [];
      const source = template.content;
      const render = sfc.compileTemplate({
        ...settings,
        filename,
        source,
        compilerOptions: { ...compilerOptions, expressionPlugins },
      });
      code += `\n${render.code}\n${render.errors.length}`;
    }
    if (!isTyped(descriptor)) return code;
    const isJsx = [script, scriptSetup].some((block) => block?.lang === 'tsx');
    return api.transpileModule(code, {
      fileName: isJsx ? 'component.tsx' : 'component.ts',
      compilerOptions: { target: api.ScriptTarget.ESNext, module: api.ModuleKind.ESNext, jsx: api.JsxEmit.React },
    }).outputText;
  }
}
