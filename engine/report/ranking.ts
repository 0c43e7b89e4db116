import type { Finding, Location, ReportedFix } from './format';

/** The transforms that overrule the compiler, the bluntest first. */
const OVERRULING = ['expect-error', 'precise-cast', 'non-null-assertion', 'definite-assignment'];
const RISKS = ['high', 'medium', 'low'];

const lineOf = ({ file, line }: Location): string => `${line}:${file}`;

/** The indexes of the fixes that overrule the compiler, in the order in which to review them. */
export function rankAssertions(fixes: ReportedFix[], findings: Finding[]): number[] {
  const suspectLines = new Set(findings.map(lineOf));
  // One null can cause hundreds of assertions. Each null gets its turn before any gets a second.
  const turns = new Map<string, number>();
  const turnOf = (fix: ReportedFix): number => {
    const source = `${fix.risk} ${lineOf(fix.chain[0] ?? fix)}`;
    const turn = turns.get(source) ?? 0;
    turns.set(source, turn + 1);
    return turn;
  };
  const doubtOf = (fix: ReportedFix): number[] => [
    fix.observed && fix.observed.values + fix.observed.nulls === 0 ? 0 : 1,
    RISKS.indexOf(fix.risk),
    suspectLines.has(lineOf(fix)) ? 0 : 1,
    turnOf(fix),
    // A null that the code writes is sure to exist; one that a type merely allows may not.
    fix.chain.some((step) => step.kind === 'literal') ? 0 : 1,
    OVERRULING.indexOf(fix.transform),
  ];
  return fixes
    .flatMap((fix, index) => (OVERRULING.includes(fix.transform) ? [{ index, doubt: doubtOf(fix) }] : []))
    .sort((a, b) => a.doubt.reduce((order, value, i) => order || value - b.doubt[i], 0))
    .map(({ index }) => index);
}
