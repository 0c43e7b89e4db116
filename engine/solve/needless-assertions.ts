// The `!` that a project already has, for `strictify tidy`.
import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { removeAssertion } from '../../transforms/remove-assertion';
import { keyOf } from '../base/site';
import { largestPassing, without } from '../base/subset';
import type { Draft } from '../draft/draft';
import { nullsNamedBy, UNDEFINED } from '../language/nulls';
import { quote, siteOf, walk, withoutParens } from '../language/syntax';
import { Baseline, filesOf } from '../model/baseline';
import type { CompilerError, Project } from '../model/types';
import type { Finished } from './finish';
import { isNeedless } from './prune';
import type { Trial } from './trial';

export type Asserting = ts.NonNullExpression | ts.PropertyDeclaration;

/** Those in the scripts that this run may edit. Under other settings, one that seems needless may not be. */
export function existingAssertions(project: Project, original: ts.Program): Asserting[] {
  const found: Asserting[] = [];
  for (const file of original.getSourceFiles()) {
    const { fileName, text } = file;
    if (!project.isInScope(fileName) || project.hasOtherSettings?.(fileName) || text.includes('@ts-nocheck')) continue;
    walk(file, (node) => {
      const isAsserting = ts.isNonNullExpression(node) || (ts.isPropertyDeclaration(node) && node.exclamationToken);
      if (isAsserting && project.virtual?.isInScript(siteOf(node)) !== false) found.push(node);
    });
  }
  return found;
}

export function removalOf(node: Asserting, reason: string): Fix<'remove-assertion'> {
  const site = ts.isNonNullExpression(node) ? siteOf(node) : { ...siteOf(node.name), end: node.exclamationToken!.end };
  return { transform: removeAssertion.name, code: 0, site, reason, risk: 'low', chain: [] };
}

/** Takes out each `!` that the types no longer call for, if the compiler and the proof agree. */
export async function removeNeedlessAssertions(
  settled: Finished,
  original: ts.Program,
  trial: Trial,
): Promise<Finished> {
  if (!trial.allows(removeAssertion.name)) return settled;
  const edited = new Set(settled.draft.fixes.map(({ site }) => `${site.file}:${site.end}`));
  const isUntouched = (node: ts.Node): boolean => !edited.has(`${siteOf(node).file}:${node.end}`);
  let removals: Fix[] = existingAssertions(trial.project, original)
    .filter(
      (node) => ts.isPropertyDeclaration(node) || (isUntouched(node) && isUntouched(withoutParens(node.expression))),
    )
    .flatMap((node) => {
      const reason = whyNeedless(node, settled.typesOnly);
      return reason ? removalOf(node, reason) : [];
    })
    .filter(trial.canWrite);

  const known = new Baseline(settled.errors.map((error) => settled.draft.toOriginal(error)));
  const draftWith = (some: Fix[]): Draft => trial.draftOf([...settled.draft.fixes, ...some]);
  async function errorsCausedBy(some: Fix[], files?: string[]): Promise<CompilerError[]> {
    const { draft, errors } = await trial.verify(draftWith(some), files);
    return known.beyond(errors.map((error) => draft.toOriginal(error)));
  }
  while (removals.length > 0) {
    const outcome = await trial.verify(draftWith(removals));
    const errors = known.beyond(outcome.errors.map((error) => outcome.draft.toOriginal(error)));
    let needed = removals.filter(({ site }) =>
      errors.some(({ file, start, end }) => file === site.file && start <= site.end && site.start <= end),
    );
    if (errors.length > 0 && needed.length === 0) {
      const passes = async (some: Fix[]): Promise<boolean> =>
        (await errorsCausedBy(some, filesOf(errors))).length === 0;
      needed = without(removals, await largestPassing(removals, passes));
    }
    if (errors.length === 0) {
      const culprits = await trial.proof.culpritsIn(outcome.draft);
      const typesOnly = trial.draftOf([...settled.typesOnly.fixes, ...removals]);
      if (culprits.length === 0) return { ...settled, ...outcome, typesOnly };
      needed = removals.filter(({ site }) => culprits.some((culprit) => keyOf(culprit.site) === keyOf(site)));
    }
    removals = needed.length > 0 ? without(removals, needed) : [];
  }
  return settled;
}

function whyNeedless(node: Asserting, draft: Draft): string | undefined {
  if (ts.isNonNullExpression(node)) {
    const value = withoutParens(node.expression);
    const fix: Fix = {
      transform: 'non-null-assertion',
      code: 0,
      site: siteOf(value),
      reason: '',
      risk: 'low',
      chain: [],
    };
    return isNeedless(fix, draft) ? `${quote(value)} compiles here without the \`!\`.` : undefined;
  }
  const type = node.type && draft.nodeFor(siteOf(node.type));
  if (!type || !draft.program.getCompilerOptions().strictPropertyInitialization) return undefined;
  if (ts.isTypeNode(type) && nullsNamedBy(draft.checker.getTypeFromTypeNode(type)) & UNDEFINED)
    return `The type of ${quote(node.name)} admits undefined.`;
  const constructor = node.parent.members.findLast(ts.isConstructorDeclaration);
  return constructor?.getText().includes(`this.${node.name.getText()} =`)
    ? `The constructor assigns ${quote(node.name)}.`
    : undefined;
}
