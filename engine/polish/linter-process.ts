import { createRequire } from 'node:module';
import path from 'node:path';
import { answerOnce } from './tool-process';
import { FLAT_CONFIG, hasFile, type InstalledTool } from './tools';

export interface LintRequest {
  files: string[];
}

export interface Problem {
  /** None for a file that does not parse, and for a needless `eslint-disable`. */
  ruleId: string | null;
  severity: 1 | 2;
  message: string;
  line?: number;
  column?: number;
  fix?: { range: [number, number]; text: string };
}

export interface Linted {
  problems: Problem[];
  /** The options of `ban-ts-comment`, if that is among the problems. */
  commentRule?: Record<string, unknown>;
}

/** What ESLint 8 to 10 have in common. */
type Linter = new (options: { cwd: string }) => {
  isPathIgnored(file: string): Promise<boolean>;
  lintFiles(files: string[]): Promise<{ filePath: string; messages: Problem[] }[]>;
  calculateConfigForFile(file: string): Promise<{ rules?: Record<string, [unknown, Record<string, unknown>?]> }>;
};

async function linterOf({ packageFolder, version }: InstalledTool): Promise<Linter> {
  const load = createRequire(path.join(packageFolder, 'package.json'));
  const api = load(packageFolder) as { ESLint: Linter; loadESLint?(options: object): Promise<Linter> };
  const useFlatConfig = parseInt(version) >= 10 || hasFile(process.cwd(), FLAT_CONFIG);
  if (api.loadESLint) return api.loadESLint({ useFlatConfig });
  return useFlatConfig ? (load('eslint/use-at-your-own-risk') as { FlatESLint: Linter }).FlatESLint : api.ESLint;
}

answerOnce<LintRequest>(async ({ tool, files }) => {
  const linter = new (await linterOf(tool))({ cwd: process.cwd() });
  const wanted: string[] = [];
  for (const file of files) if (!(await linter.isPathIgnored(file))) wanted.push(file);
  const results = wanted.length > 0 ? await linter.lintFiles(wanted) : [];
  const answers: (Linted | null)[] = [];
  for (const file of files) {
    const problems = results.find(({ filePath }) => filePath === path.resolve(file))?.messages;
    const rule = problems?.find(({ ruleId }) => ruleId?.endsWith('/ban-ts-comment'))?.ruleId;
    const commentRule = rule ? ((await linter.calculateConfigForFile(file)).rules?.[rule]?.[1] ?? {}) : undefined;
    answers.push(problems ? { problems, commentRule } : null);
  }
  return answers;
});
