import type { Finding, Report, ReportedFix } from '../../dist/engine/report/format';

/** Text that means something to HTML, Markdown, SARIF or a terminal. */
export const HOSTILE = '</script><img src=x><!-- ``` | \\| *a* [b](c) {0} &amp; \u001b[31m\u009b\u202e';
export const HOSTILE_FOLDER = 'src/<b>a|b`c\u001b[2J #é%';

const at = (file: string, line: number) => ({ file, line, column: 3, endLine: line, endColumn: 9 });

export function sampleFix(file: string, line: number, overrides: Partial<ReportedFix> = {}): ReportedFix {
  const excerpt = { before: 'return ', text: 'null', after: `; // ${HOSTILE}` };
  return {
    transform: 'non-null-assertion',
    code: 18047,
    ...at(file, line),
    reason: `\`user\` is used at once. ${HOSTILE}`,
    risk: 'low',
    preview: [{ line, parts: [{ text: '  user' }, { text: '!', change: 'added' }, { text: `.greet('${HOSTILE}');` }] }],
    chain: [
      { kind: 'literal', note: '`find` returns null', ...at(file, 1), excerpt },
      { kind: 'use', note: `it is read ${HOSTILE}`, ...at(file, line), excerpt },
    ],
    ...overrides,
  };
}

/** A report with something in every list, hostile text in every string, and `extra` more of everything. */
export function sampleReport(extra = 0): Report {
  const hostileFile = `${HOSTILE_FOLDER}/x.ts`;
  const extraFiles = Array.from({ length: extra }, (_, i) => `src/many/${'long-name-'.repeat(20)}${i}/file.ts`);
  const files = [hostileFile, ...extraFiles];
  const fixes = [
    sampleFix('src/cart/total.ts', 4, { transform: 'widen-type' }),
    sampleFix('src/cart/tax/rate.ts', 7),
    sampleFix(hostileFile, 9, { risk: 'high' }),
    ...extraFiles.map((file) => sampleFix(file, 2)),
  ];
  const finding = (file: string): Finding => {
    const { chain } = sampleFix(file, 9);
    return { rule: 'null-reaches-use', ...at(file, 9), message: `Bug: ${HOSTILE}`, excerpt: chain[0].excerpt, chain };
  };
  return {
    version: 1,
    dryRun: true,
    summary: {
      errorsBefore: 10 + extra,
      errorsAfter: files.length,
      filesChanged: fixes.length,
      looseErrors: 2,
      errorsOutOfScope: 0,
      flagOn: false,
      byDirectory: [
        { directory: 'src/cart', errorsBefore: 4, errorsAfter: 0 },
        { directory: 'src/cart/tax', errorsBefore: 2, errorsAfter: 0 },
        { directory: HOSTILE_FOLDER, errorsBefore: 4, errorsAfter: 1 },
        ...extraFiles.map((file) => ({ directory: file.replace('/file.ts', ''), errorsBefore: 1, errorsAfter: 1 })),
      ],
      byFile: [
        { file: 'src/cart/total.ts', errorsBefore: 4, errorsAfter: 0 },
        { file: 'src/cart/tax/rate.ts', errorsBefore: 2, errorsAfter: 0 },
        { file: hostileFile, errorsBefore: 4, errorsAfter: 1 },
        ...extraFiles.map((file) => ({ file, errorsBefore: 1, errorsAfter: 1 })),
      ],
      byCode: [{ code: 18047, errorsBefore: 10 + extra, errorsAfter: files.length }],
      optIn: {},
      byTransform: [
        { transform: 'non-null-assertion', fixes: fixes.length - 1 },
        { transform: 'widen-type', fixes: 1 },
      ],
    },
    projects: [
      { config: 'tsconfig.json', compilerVersion: '5.9.3', errorsBefore: 10 + extra, errorsAfter: files.length },
    ],
    findings: files.map(finding),
    fixes,
    assertions: [2, 1, ...extraFiles.map((_, i) => 3 + i)],
    changedExports: files.map((file) => ({
      name: HOSTILE,
      ...at(file, 1),
      before: HOSTILE,
      after: `${HOSTILE} | null`,
    })),
    remaining: files.map((file) => ({ ...at(file, 5), code: 2322, message: `Type ${HOSTILE}\n  More.`, why: HOSTILE })),
    files: fixes.map(({ file }) => ({ file, change: 'edited' })),
    warnings: [{ message: `Mind @someone ${HOSTILE}`, ...at(hostileFile, 1) }],
  };
}
