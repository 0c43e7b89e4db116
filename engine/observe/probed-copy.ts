import fs from 'node:fs';
import { ts } from 'ts-morph';
import { attempt } from '../base/attempt';
import { ASSUMED_DIALECT } from '../compiler';
import { loadBundledApi } from '../compiler/api';
import { createClassicService } from '../compiler/classic';
import { isProbedParameter } from '../language/probe-sites';
import { outermost, symbolAt } from '../language/syntax';
import { EditedText } from '../model/edits';
import type { FileSightings, Sightings } from '../model/sightings';
import { encodeLike } from '../project/encoding';
import { Mirror } from '../project/mirror';
import { locateCompiler } from '../project/packages';
import { isTestFile, realPath, withSlashes } from '../project/paths';
import { readText } from '../project/read';
import { readCounts } from './counts';
import { probe, type Probe } from './probes';
import { uncheckingEdits } from './unchecked';

export interface CopyRequest {
  cwd: string;
  configs: string[];
  frozen: string[];
  tree: string;
  /** Where the copy goes. */
  base: string;
  /** Where the recorders write. */
  countsFolder: string;
}

/** How many of the project's declarations were read, and with what in them. */
export interface Reach {
  withNulls: number;
  reached: number;
  neverReached: number;
}

interface Source {
  file: string;
  probes: Probe[];
  checker: ts.TypeChecker;
}

const TYPESCRIPT = /(?<!\.d)\.[cm]?tsx?$/;

/** A copy of the project with probes in its sources, and the way back from what they count. */
export class ProbedCopy {
  private readonly sources: Source[] = [];
  /** For each source and probe, the declaration that it reads. */
  private declarations?: (string | undefined)[][];

  constructor(private readonly request: CopyRequest) {}

  /** Gives the number of probes. */
  create(): number {
    const { tree, base, countsFolder } = this.request;
    const texts = this.probeAll();
    fs.mkdirSync(countsFolder);
    new Mirror(tree, base).create((file) => {
      // Tests that no config lists still see the types of the probed files.
      const isTest = TYPESCRIPT.test(file) && isTestFile(tree, file);
      const text = texts.get(withSlashes(file)) ?? (isTest ? unchecked(file) : undefined);
      return text === undefined ? undefined : encodeLike(fs.readFileSync(file), text);
    });
    return this.sources.reduce((sum, { probes }) => sum + probes.length, 0);
  }

  /** It needs the types, so it is best done while the command runs. */
  resolveDeclarations(): void {
    const own = new Set(this.sources.map(({ file }) => file));
    this.declarations ??= this.sources.map(({ probes, checker }) =>
      probes.map(({ node }) => attempt(() => declarationReadBy(node, checker, own), undefined)),
    );
  }

  collect(): { sightings: Sightings; reach: Reach } {
    this.resolveDeclarations();
    const counts = readCounts(this.request.countsFolder);
    const [all, reached, withNulls] = [new Set(), new Set(), new Set()];
    const sightings = this.sources.map(({ file, probes }, index): [string, FileSightings] => {
      const units: FileSightings = {};
      probes.forEach(({ unit, spot }, number) => {
        const seen = counts.get(index)?.get(number);
        units[unit] ??= {};
        if (seen) units[unit][spot] = seen;
        const declaration = this.declarations![index][number];
        if (!declaration) return;
        all.add(declaration);
        if (seen) reached.add(declaration);
        if (seen && seen[1] + seen[2] > 0) withNulls.add(declaration);
      });
      return [file, units];
    });
    const reach = { withNulls: withNulls.size, reached: reached.size, neverReached: all.size - reached.size };
    return { sightings: new Map(sightings.filter(([, units]) => Object.keys(units).length > 0)), reach };
  }

  private probeAll(): Map<string, string> {
    const { cwd, configs, frozen, countsFolder } = this.request;
    const texts = new Map<string, string>();
    for (const configPath of configs) {
      const dialect = locateCompiler(configPath)?.version ?? ASSUMED_DIALECT;
      const service = createClassicService({ cwd, configPath, dialect, frozen }, loadBundledApi());
      const { sourceFiles, syntaxErrors } = service.survey();
      const program = service.parts.programs.get(service.parts.strict, new Map());
      const checker = program.getTypeChecker();
      for (const name of sourceFiles) {
        const file = realPath(name);
        if (texts.has(file) || !TYPESCRIPT.test(name) || syntaxErrors.some((error) => error.file === name)) continue;
        const { text, probes } = probe(program.getSourceFile(name)!, checker, this.sources.length, countsFolder);
        texts.set(file, text);
        this.sources.push({ file, probes, checker });
      }
    }
    return texts;
  }
}

function unchecked(file: string): string {
  const parsed = ts.createSourceFile(file, readText(file)!, ts.ScriptTarget.Latest);
  return new EditedText(parsed.text, uncheckingEdits(parsed)).text;
}

function declarationReadBy(node: ts.Node, checker: ts.TypeChecker, own: Set<string>): string | undefined {
  if (ts.isAwaitExpression(node) || ts.isExpressionStatement(outermost(node).parent)) return undefined;
  const isResult = ts.isCallExpression(node);
  const declaration = isProbedParameter(node)
    ? node.parent
    : symbolAt(isResult ? node.expression : node, checker)?.valueDeclaration;
  const file = declaration?.getSourceFile().fileName;
  return file && own.has(file) ? `${file}:${declaration.pos}${isResult ? '()' : ''}` : undefined;
}
