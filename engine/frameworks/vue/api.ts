// The parts of Vue's packages that strictify uses. They are the same in vue-tsc 2.1 to 3, and Vue 3.3 to 3.5.
import type { ts } from 'ts-morph';
import type { TypeScript } from '../framework';

type WriteFile = (file: string, text: string) => void;

export interface VueOptions {
  extensions: string[];
  globalTypesPath?: (file: string) => string | undefined;
}

/** @vue/language-core */
export interface LanguageCore {
  createParsedCommandLine(ts: TypeScript, host: ts.System, configPath: string): { vueOptions: VueOptions };
  createVueLanguagePlugin(
    ts: TypeScript,
    options: ts.CompilerOptions,
    vueOptions: VueOptions & { owner: number; __test?: boolean },
    asFileName: (id: string) => string,
  ): LanguagePlugin;
  getAllExtensions(options: VueOptions): string[];
  /** In 3.0 and 3.1. */
  writeGlobalTypes?(options: VueOptions, writeFile: WriteFile): void;
}

export interface LanguagePlugin {
  getLanguageId(file: string): string | undefined;
  createVirtualCode(file: string, languageId: string, snapshot: ts.IScriptSnapshot, context: object): object;
  typescript: { getServiceScript(root: object): { code: VirtualCode; extension: string } | undefined };
}

export interface VirtualCode {
  snapshot: ts.IScriptSnapshot;
  mappings: {
    sourceOffsets: number[];
    generatedOffsets: number[];
    lengths: number[];
    data: { verification?: boolean | { shouldReport?(source: string, code: string): boolean } };
  }[];
}

/** @volar/typescript/lib/node/proxyCreateProgram */
export interface Volar {
  proxyCreateProgram(
    ts: TypeScript,
    original: TypeScript['createProgram'],
    create: (ts: TypeScript, build: ts.CreateProgramOptions) => LanguagePlugin[],
  ): (build: ts.CreateProgramOptions) => ts.Program;
}

/** vue/compiler-sfc */
export interface SfcCompiler {
  parse(text: string, options: object): { descriptor: Descriptor; errors: Error[] };
  compileScript(descriptor: Descriptor, options: object): { content: string; bindings?: object; deps?: string[] };
  compileTemplate(options: object): { code: string; errors: unknown[] };
  invalidateTypeCache(file: string): void;
}

interface Located {
  loc: { start: { offset: number }; end: { offset: number } };
}

export interface Block extends Located {
  content: string;
  lang?: string;
}

export interface Descriptor {
  script: Block | null;
  scriptSetup: Block | null;
  template: (Block & { ast?: TemplateNode }) | null;
}

/** An element, an attribute or an interpolation. */
export interface TemplateNode extends Located {
  tag?: string;
  name?: string;
  children?: TemplateNode[];
  props?: TemplateNode[];
  arg?: Located;
  exp?: Located;
  value?: { content: string };
  content?: string | Located;
}
