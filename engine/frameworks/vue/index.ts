import { createRequire } from 'node:module';
import path from 'node:path';
import type { ts } from 'ts-morph';
import type { Installed } from '../../project/packages';
import { withSlashes } from '../../project/paths';
import type { Framework, FrameworkSetup } from '../framework';
import type { LanguageCore, LanguagePlugin, SfcCompiler, Volar } from './api';
import { Components } from './output';
import { virtualFileOf } from './virtual-file';

/** Plugins with equal options share their generated code, and update it under each other's hands, so each is numbered. */
let plugins = 0;

/**
 * vue-tsc 2 adds code for editors once it has generated a file twice, and a program that still has the earlier text then
 * maps its errors to the wrong places, or drops them. This has it add that code from the start. It raises no errors.
 */
const SAME_CODE_EACH_TIME = { __test: true };

/** `vue-tsc`, put together from the parts that its command uses. */
export function load({ ts, configPath }: FrameworkSetup, { version, folder }: Installed): Framework {
  const fromChecker = createRequire(path.join(folder, 'package.json'));
  const core = fromChecker('@vue/language-core') as LanguageCore;
  const volar = fromChecker('@volar/typescript/lib/node/proxyCreateProgram') as Volar;
  const sfc = createRequire(configPath)('vue/compiler-sfc') as SfcCompiler;

  // Up to 3.1, vue-tsc writes its global types into node_modules. A dry run may not.
  const generated = new Map<string, string>();
  const writeFile = (file: string, text: string): void => void generated.set(withSlashes(file), text);
  const { vueOptions } = core.createParsedCommandLine(ts, { ...ts.sys, writeFile }, configPath);
  if (core.writeGlobalTypes) {
    core.writeGlobalTypes(vueOptions, writeFile);
    const globalTypes = vueOptions.globalTypesPath?.(configPath);
    vueOptions.globalTypesPath = () => globalTypes;
  }

  const pluginFor = ({ options }: ts.CreateProgramOptions, owner: number, settings = {}): LanguagePlugin =>
    core.createVueLanguagePlugin(ts, options, { ...vueOptions, ...settings, owner }, (id) => id);
  function newProgramMaker(): (build: ts.CreateProgramOptions) => ts.Program {
    const owner = plugins++;
    return volar.proxyCreateProgram(ts, ts.createProgram, (_, build) => [pluginFor(build, owner, SAME_CODE_EACH_TIME)]);
  }
  const createProgram = newProgramMaker();
  const extensions = core.getAllExtensions(vueOptions);
  const isComponent = (file: string): boolean => extensions.includes(path.extname(file));
  const components = new Components(ts, sfc);

  return {
    checker: `vue-tsc ${version}`,
    extensions,
    generated,
    createProgram(build) {
      build.options.allowNonTsExtensions = true;
      // The generated code counts the errors under such a comment, and would go on counting in the next program.
      const counts = (file: string): boolean => !!build.host?.readFile(file)?.includes('@vue-expect-error');
      const known = [...build.rootNames, ...(build.oldProgram?.getSourceFiles() ?? []).map((it) => it.fileName)];
      return (known.filter(isComponent).some(counts) ? newProgramMaker() : createProgram)({ ...build });
    },
    templatesOf: () => new Map(),
    errorsIn: () => [],
    virtualFiles(build, sources) {
      const plugin = pluginFor(build, plugins++);
      return sources
        .filter(isComponent)
        .flatMap((file) => virtualFileOf(ts, plugin, sfc, file, build.host.readFile(file) ?? '') ?? []);
    },
    compiles: isComponent,
    emitsTypes: (file, text) => isComponent(file) && /\bdefine(Props|Model|Emits)\s*</.test(text),
    inputsOf: (file) => components.inputsOf(file),
    emit: (build, file) => components.compile(build, file, 'production'),
    emitForDevelopment: (build, file) => components.compile(build, file, 'development'),
  };
}
