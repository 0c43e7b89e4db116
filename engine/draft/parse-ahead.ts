// The project's own compiler takes a while to list the files. Most can be guessed, and parsed meanwhile.
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { ts } from 'ts-morph';
import { ASSUMED_DIALECT } from '../compiler';
import { readConfig } from '../compiler/config';
import { locateCompiler } from '../project/packages';
import { pinDefaults } from '../compiler/options';
import { withSlashes } from '../project/paths';
import { readText } from '../project/read';
import { Parser } from './parser';

/** Longer texts would keep this thread from hearing the compiler's answer. */
const MAX_CHARACTERS = 300_000;

export class ParserAhead {
  private parser?: Parser;
  private isTaken = false;

  constructor(
    configPath: string,
    private readonly isWanted: (file: string) => boolean,
  ) {
    // Whatever is wrong with the project, the run itself reports.
    this.parseWhileWaiting(this.guessAndParse(configPath)).catch(() => {});
  }

  /** The parser, if it fits and no program has its files yet. */
  take(target: ts.ScriptTarget | undefined): Parser | undefined {
    const { parser } = this;
    [this.parser, this.isTaken] = [undefined, true];
    return parser?.target === target ? parser : undefined;
  }

  private async parseWhileWaiting(steps: Iterator<unknown>): Promise<void> {
    do await setImmediate();
    while (!this.isTaken && !steps.next().done);
  }

  private *guessAndParse(configPath: string): Generator<unknown> {
    const installed = locateCompiler(configPath);
    const config = readConfig(ts, { cwd: path.dirname(configPath), configPath, lenient: true, readFile: readText });
    const options = pinDefaults(config.options, installed?.version ?? ASSUMED_DIALECT);
    const parser = (this.parser = new Parser(options.target));
    if (installed) yield* parseLibs(parser, path.join(installed.folder, 'lib'), options);
    for (const file of config.fileNames) {
      const text = this.isWanted(file) ? readText(file) : undefined;
      if (text !== undefined && text.length <= MAX_CHARACTERS) yield parser.parseEarly(file, text, 'source');
    }
  }
}

function* parseLibs(parser: Parser, folder: string, options: ts.CompilerOptions): Generator<unknown> {
  const libs = new Set(options.lib ?? [ts.getDefaultLibFileName(options)]);
  for (const lib of libs) {
    const file = withSlashes(path.join(folder, lib));
    const text = readText(file);
    if (text === undefined) continue;
    const { libReferenceDirectives } = parser.parseEarly(file, text, 'other');
    for (const { fileName } of libReferenceDirectives) libs.add(`lib.${fileName}.d.ts`);
    yield;
  }
}
