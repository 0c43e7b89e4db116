import type { ts } from 'ts-morph';
import { memoized } from '../../base/memoized';
import { SCRIPTS_ONLY } from '../../language/scripts-only';
import type { Build, TypeScript } from '../framework';
import type { CompilerCli, NgtscProgram } from './api';

/** The other modes keep the template as text. */
const EMITTING = { ...SCRIPTS_ONLY, flatModuleOutFile: undefined, compilationMode: 'full' };

/** Angular's programs for a project. Each is analysed anew, since a reused one can give stale errors. */
export class AngularPrograms {
  private readonly parsed = new Map<string, ts.SourceFile>();

  constructor(
    private readonly ts: TypeScript,
    private readonly cli: CompilerCli,
    /** With the config's `angularCompilerOptions`. */
    readonly settings: ts.CompilerOptions,
  ) {}

  readonly get = memoized((build: Build) => this.create(build));

  create(build: Build, overrides: ts.CompilerOptions = {}): NgtscProgram {
    const options = { ...this.settings, ...build.options, ...EMITTING, ...overrides };
    const host: ts.CompilerHost = {
      ...build.host,
      // Angular marks the sources that it is given, so only declarations can be shared with the plain program.
      getSourceFile: (file, parsing) =>
        file.endsWith('.d.ts') ? build.host.getSourceFile(file, parsing) : this.parse(build, file, parsing),
    };
    return new this.cli.NgtscProgram(build.rootNames, options, host);
  }

  private parse(
    { host }: Build,
    file: string,
    parsing: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined {
    const text = host.readFile(file);
    if (text === undefined) return undefined;
    if (this.parsed.get(file)?.text !== text)
      this.parsed.set(file, this.ts.createSourceFile(file, text, parsing, true));
    return this.parsed.get(file);
  }
}
