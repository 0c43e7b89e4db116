import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { resultOf } from '../../transforms/support/result-site';
import type { Problem } from '../../transforms/transform';
import type { Draft } from '../draft/draft';
import { CODE } from '../language/codes';
import { nullsNamedBy, valuesOf } from '../language/nulls';
import { isCall, lastNameOf, nameOf, siteOf, walk } from '../language/syntax';
import { isInScript } from '../language/templates';
import { plainType } from '../language/type-text';

/**
 * With the flag on, a `setup()` that can end without its bindings gives the template none of them. Nothing can go
 * around a bare `return`, and the errors may stand where no comment reaches, as in a `v-else-if`.
 */
export function setupAnnotationFor({ code, node }: Problem, draft: Draft): Fix[] {
  if (code !== CODE.noSuchProperty || isInScript(node)) return [];
  const name = lastNameOf(node).getText();
  const fixes: Fix[] = [];
  walk(node.getSourceFile(), (setup) => {
    if (!ts.isMethodDeclaration(setup) || nameOf(setup) !== 'setup' || setup.type || !isCall(setup.parent.parent))
      return;
    const result = draft.checker.getSignatureFromDeclaration(setup)!.getReturnType();
    if (!nullsNamedBy(result) || !valuesOf(result).some((type) => type.getProperty(name))) return;
    const reason = '`setup` can end without a value, and the template would then have none of its bindings.';
    const at = resultOf(setup, setup.name, (it) => draft.toOriginal(siteOf(it)));
    fixes.push({ transform: 'annotate-type', code, reason, risk: 'medium', chain: [], ...at, type: plainType('any') });
  });
  return fixes;
}
