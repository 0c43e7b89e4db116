import { loadBundledPackage } from '../compiler/api';

/** What the engine asks about every node. V8 keeps an object quick only up to about a thousand members. */
const HOT = /^(is[A-Z].*|SyntaxKind|.*Flags)$/;

/**
 * The bundled compiler exports everything through getters on one huge object, so that `ts.isIdentifier(node)` spends
 * most of its time finding the function. This gives ts-morph, in this thread, an equal `ts` that has those as constants.
 */
export function flattenCompilerExports(): void {
  const common: { ts: object } = loadBundledPackage();
  const hot = Object.fromEntries(Object.entries(common.ts).filter(([name]) => HOT.test(name)));
  // V8 optimises an object once it is a prototype.
  common.ts = Object.create(Object.setPrototypeOf(hot, common.ts) as object) as object;
}
