import type * as Sarif from 'sarif';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { repositoryOf } from '../../engine/project/git';
import { shown } from '../../engine/project/paths';
import type { Report } from '../../engine/report';
import type { ChainStep, Location, ReportedFix } from '../../engine/report/format';
import { printableJson } from './json';
import { codeName, confidentFindings, count, FINDING_TITLES, rankedAssertions, uncheckedSentence } from './wording';

// What GitHub's code scanning keeps of an upload.
const MAX_RESULTS = 5000;
const MAX_FLOW_STEPS = 1000;
const MAX_GZIPPED_BYTES = 10_000_000;

interface Entry {
  ruleId: string;
  title: string;
  level: Sarif.Result.level;
  message: string;
  location: Location;
  chain: ChainStep[];
}

/** The report as SARIF 2.1.0. The most serious results come first, and the last are dropped if there are too many. */
export function renderSarif(report: Report, cwd: string): string {
  const entries = entriesOf(report);
  for (let kept = Math.min(entries.length, MAX_RESULTS); ; kept >>>= 1) {
    const text = `${printableJson(logOf(report, entries.slice(0, kept), entries.length - kept, cwd))}\n`;
    if (kept === 0 || text.length < MAX_GZIPPED_BYTES / 3 || gzipSync(text).length < MAX_GZIPPED_BYTES) return text;
  }
}

function entriesOf(report: Report): Entry[] {
  const assertions = new Set(rankedAssertions(report));
  const fixEntry = (fix: ReportedFix): Entry => ({
    ruleId: fix.transform,
    title: `An edit by the ${fix.transform} transform`,
    level: fix.risk === 'high' ? 'warning' : 'note',
    message: fix.reason,
    location: fix,
    chain: fix.chain,
  });
  return [
    ...report.remaining.map((error): Entry => ({
      ruleId: codeName(error.code),
      title: `Compiler error ${error.code} under strictNullChecks`,
      level: 'error',
      message: `${error.message}\n${error.why}`.trim(),
      location: error,
      chain: [],
    })),
    ...confidentFindings(report).map((finding): Entry => ({
      ruleId: finding.rule,
      title: FINDING_TITLES[finding.rule],
      level: 'warning',
      message: finding.message,
      location: finding,
      chain: finding.chain,
    })),
    ...[...assertions, ...report.fixes.filter((fix) => !assertions.has(fix))].map(fixEntry),
  ];
}

function logOf(report: Report, entries: Entry[], dropped: number, cwd: string): Sarif.Log {
  // Code scanning looks files up from the top of the repository, wherever the tool ran.
  const root = repositoryOf(cwd) ?? cwd;
  const locate = ({ file, line, column, endLine, endColumn }: Location): Sarif.Location => ({
    physicalLocation: {
      artifactLocation: {
        uri: shown(root, path.resolve(cwd, file)).split('/').map(encodeURIComponent).join('/'),
        uriBaseId: '%SRCROOT%',
      },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  });
  const flowOf = (chain: ChainStep[]): Sarif.CodeFlow => {
    const steps = chain.toSpliced(MAX_FLOW_STEPS / 2, chain.length - MAX_FLOW_STEPS);
    const locations = steps.map((step) => ({ location: { ...locate(step), message: messageOf(step.note) } }));
    return { threadFlows: [{ locations }] };
  };
  const titles = new Map(entries.map(({ ruleId, title }) => [ruleId, title]));
  const notices = report.warnings.map(({ file, line, message }) => (file ? `${file}:${line}: ${message}` : message));
  notices.unshift(...(report.summary.unchecked ?? []).map(uncheckedSentence));
  if (dropped > 0) notices.push(`${count(dropped, 'result')} left out to fit code scanning. The JSON report has all.`);

  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'strictify',
            rules: [...titles].map(([id, text]) => ({
              id,
              shortDescription: { text },
              fullDescription: { text: `${text}.` },
              help: { text: 'Run `strictify why <file>:<line>` for the reasoning behind a result.' },
            })),
          },
        },
        columnKind: 'utf16CodeUnits',
        invocations: [
          {
            executionSuccessful: true,
            toolExecutionNotifications: notices.map((text) => ({ level: 'warning', message: messageOf(text) })),
          },
        ],
        results: entries.map(({ ruleId, level, message, location, chain }) => ({
          ruleId,
          level,
          message: messageOf(message),
          locations: [locate(location)],
          ...(chain.length > 0 && { codeFlows: [flowOf(chain)] }),
        })),
      },
    ],
  };
}

/** Even in SARIF's plain text, `{0}` is a placeholder and `[a](b)` a link. */
function messageOf(text: string): Sarif.Message {
  const braced = text.replace(/[{}]/g, '$&$&');
  return { text: braced.includes('](') ? braced.replace(/[\\[\]]/g, '\\$&') : braced };
}
