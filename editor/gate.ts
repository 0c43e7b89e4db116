import path from 'node:path';
import { parse } from 'jsonc-parser';
import type * as TypeScript from 'typescript';
import {
  filesListed,
  propertyInitOf,
  RECORD_SUFFIX,
  recordFileOf,
  withoutSupportingEntries,
  type RecordContent,
} from '../gate/record';
import { isMigratedBy, strictPluginOf } from '../gate/strict-plugin';

type Options = TypeScript.CompilerOptions;

/** One record, as it was last read. */
interface Reading {
  text: string;
  content: RecordContent;
  listed: Set<string>;
  /** The files asked about since then. Another may be new, and so be missing from `listed`. */
  asked: Set<string>;
}

/** Which files of an editor's project `strictify check` gates, as the records say at this moment. */
export class Gate {
  private readonly readings = new Map<string, Reading>();
  private readonly watchers = new Map<string, TypeScript.FileWatcher>();

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly configPath: string,
    private readonly host: TypeScript.server.ServerHost,
    private readonly onChange: () => void,
  ) {}

  /** The settings to check the file with. None if it is not gated, or if the project's own have the flag. */
  optionsFor(file: string, program: TypeScript.Program): Options | undefined {
    const options = program.getCompilerOptions();
    if (options.strictNullChecks ?? options.strict ?? parseInt(this.ts.version) >= 6) return undefined;
    const content = this.recordsNear(options)
      .map((record) => this.read(record, file))
      .find((reading) => reading?.listed.has(this.realPath(file)))?.content;
    if (content) {
      const strictPropertyInitialization = propertyInitOf(content) ?? options.strictPropertyInitialization;
      return {
        strictNullChecks: true,
        ...(strictPropertyInitialization !== undefined && { strictPropertyInitialization }),
      };
    }
    const plugin = strictPluginOf(options, path.dirname(this.configPath));
    return isMigratedBy(plugin, file, program.getSourceFile(file)?.text) ? { strict: true } : undefined;
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
  }

  /** The project's own, and those of the configs that may compile the same files: its bases, and their neighbours. */
  private recordsNear({ configFile }: Options): string[] {
    const bases = (configFile as TypeScript.TsConfigSourceFile | undefined)?.extendedSourceFiles ?? [];
    const configs = [this.configPath, ...bases.filter((base) => !base.includes('/node_modules/'))];
    const present = [...new Set(configs.map((config) => path.dirname(config)))].flatMap((folder) =>
      this.host.readDirectory(folder, [RECORD_SUFFIX], undefined, [`*${RECORD_SUFFIX}`], 1),
    );
    const records = [...new Set([...configs.map(recordFileOf), ...present])];
    for (const record of records.filter((it) => !this.watchers.has(it)))
      this.watchers.set(record, this.host.watchFile(record, this.onChange, 500));
    return records;
  }

  private read(record: string, file: string): Reading | undefined {
    const text = this.host.readFile(record);
    if (text === undefined) return undefined;
    const last = this.readings.get(record);
    const isSame = last?.text === text;
    if (isSame && (last.asked.has(file) || last.listed.has(this.realPath(file)))) return last;
    try {
      const content = withoutSupportingEntries(parse(text, [], { allowTrailingComma: true }) as RecordContent, text);
      const asked = new Set([...(isSame ? last.asked : []), file]);
      this.readings.set(record, { text, content, asked, listed: this.filesOf(record, content) });
    } catch {
      // While someone edits the record, the last reading holds. `check` says what is wrong with it.
    }
    return this.readings.get(record);
  }

  private filesOf(record: string, content: RecordContent): Set<string> {
    const { ts } = this;
    const folder = path.dirname(record);
    // The bundled compiler's type serves for any version.
    const listed = filesListed(ts as never, folder, withoutVariables(content)).map((file) => this.realPath(file));
    const owner = record.replace(RECORD_SUFFIX, '.json');
    if (owner === this.configPath) return new Set(listed);
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
    const compiled = new Set(
      ts.getParsedCommandLineOfConfigFile(owner, {}, host)?.fileNames.map((file) => this.realPath(file)),
    );
    return new Set(listed.filter((file) => compiled.has(file)));
  }

  private realPath(file: string): string {
    return this.host.realpath?.(file) ?? file;
  }
}

/** Before 5.5, TypeScript does not know `${configDir}`. */
function withoutVariables({ files, include, exclude }: RecordContent): RecordContent {
  const plain = (list?: string[]): string[] | undefined => list?.map((entry) => entry.replace('${configDir}', '.'));
  return { files: plain(files), include: plain(include), exclude: plain(exclude) };
}
