import { ts } from 'ts-morph';
import type { Step } from '../../../transforms/fix';
import { innermost, isCall, outermost, parametersOf, type Call } from '../../language/syntax';
import { certainReads, isPrechecked, takesExit } from './feasibility';
import type { MigratedCode } from './migrated-code';
import { alwaysLeadsTo, hasOperator, isBranch, isNullLiteral, scopeOf, throwsOnNull } from './null-handling';
import { declaredName, type Stores } from './stores';
import type { Suspect } from './suspect';

const { SyntaxKind } = ts;

/** Each further hop is another chance that something unseen rules the null out. */
const MAX_STEPS = 6;
/** When more callers than this trust a function, they know something about it. A few stand for them all. */
const MAX_USES_PER_NULL = 3;

/**
 * Follows each null that the code writes through arguments, results and local variables, to a use that throws.
 *
 * The fixes' chains say where a null may go, and most of those paths are never taken. This asks for more of each hop.
 * Fields are not followed, since most are null only at times when their class knows not to read them.
 */
export function nullsReachingUses(code: MigratedCode, stores: Stores): Suspect[] {
  const trail = new Trail(code, stores);
  for (const literal of code.nullLiterals) trail.startAtLiteral(literal);
  for (const exit of code.all<ts.ReturnStatement>(SyntaxKind.ReturnStatement)) {
    if (!exit.expression) trail.startAtResult(exit, exit, 'nothing');
  }
  for (const parameter of code.all<ts.ParameterDeclaration>(SyntaxKind.Parameter)) {
    if (parameter.questionToken) trail.startAtOmission(parameter);
  }
  return trail.suspects;
}

class Trail {
  readonly suspects: Suspect[] = [];
  private readonly followed = new Set<ts.Node>();
  /** The steps that take the result of a call with a constant key, whose author is likely to know that it is there. */
  private readonly lookups = new Set<Step>();
  private readonly usesOf = new Map<Step, number>();

  constructor(
    private readonly code: MigratedCode,
    private readonly stores: Stores,
  ) {}

  startAtLiteral(literal: ts.Node): void {
    const { code } = this;
    let value = outermost(literal);
    while (isAlternative(value)) value = outermost(value.parent);
    const { parent } = value;
    const spelled = code.quote(literal);
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
      this.startAtResult(literal, value, spelled);
    } else if (ts.isVariableDeclaration(parent)) {
      this.followName(parent, [code.step('literal', literal, `${code.quote(parent.name)} can be left as ${spelled}`)]);
    } else if (isCall(parent)) {
      const parameter = this.parameterFor(parent, value);
      if (!parameter) return;
      const note = `${code.quote(parent.expression)} is given ${spelled} for ${code.quote(parameter.name)}`;
      this.followName(parameter, [code.step('literal', literal, note)]);
    }
  }

  startAtResult(source: ts.Node, result: ts.Node, spelled: string): void {
    const fn = scopeOf(source);
    // A function that only ever returns null is a stub for others to override.
    const isValue = (node: ts.Node): boolean =>
      ts.isReturnStatement(node) && !!node.expression && !isNullLiteral(node.expression);
    if (!isPlainFunction(fn) || (innermost(result) === source && !this.code.nodesIn(fn).some(isValue))) return;
    this.followResult(fn, source, [this.code.step('literal', source, `\`${declaredName(fn)}\` can return ${spelled}`)]);
  }

  startAtOmission(parameter: ts.ParameterDeclaration): void {
    const { code } = this;
    if (certainReads(code, parameter).length === 0) return;
    const index = parametersOf(parameter.parent).indexOf(parameter);
    const omits = (call: Call): boolean =>
      (call.arguments?.length ?? 0) <= index && !call.arguments?.some(ts.isSpreadElement);
    const [call] = this.stores.callsOf(parameter.parent, omits);
    if (!call) return;
    const note = `${code.quote(call.expression)} is called without ${code.quote(parameter.name)}`;
    this.followName(parameter, [code.step('unset', call, note)]);
  }

  private follow(node: ts.Node, chain: Step[]): void {
    const value = outermost(node);
    const { parent } = value;
    if (chain.length >= MAX_STEPS || this.followed.has(value)) return;
    this.followed.add(value);
    const call = innermost(value);
    const isLookup = isCall(call) && !!call.arguments?.length && call.arguments.every(ts.isStringLiteralLike);
    const then = (note: string): Step[] => {
      const step = this.code.step('flow', value, note);
      if (isLookup) this.lookups.add(step);
      return [...chain, step];
    };

    if (throwsOnNull(value)) {
      this.report(value, chain, isLookup);
    } else if (ts.isVariableDeclaration(parent)) {
      this.followName(parent, then(`it is stored in ${this.code.quote(parent.name)}`));
    } else if (isCall(parent)) {
      const parameter = this.parameterFor(parent, value);
      if (parameter) this.followName(parameter, then(`it is passed as ${this.code.quote(parameter.name)}`));
    } else if (ts.isReturnStatement(parent)) {
      // A parameter goes back to the caller that passed it, and to no other.
      const fn = scopeOf(parent);
      const isOwn = isCall(innermost(value));
      if (isOwn && isPlainFunction(fn) && alwaysLeadsTo(fn, parent))
        this.followResult(fn, value, then('it is returned'));
    }
  }

  private followName(declaration: ts.VariableDeclaration | ts.ParameterDeclaration, chain: Step[]): void {
    for (const read of certainReads(this.code, declaration)) this.follow(read, chain);
  }

  private followResult(fn: ts.SignatureDeclaration, source: ts.Node, chain: Step[]): void {
    const calls = this.stores.callsOf(fn);
    for (const call of calls.filter((call) => !this.followed.has(outermost(call)))) {
      if (takesExit(this.code, call, source) && !isPrechecked(this.code, call, calls)) this.follow(call, chain);
    }
  }

  private report(use: ts.Node, chain: Step[], isLookup: boolean): void {
    const uses = this.usesOf.get(chain[0]) ?? 0;
    if (uses === MAX_USES_PER_NULL) return;
    this.usesOf.set(chain[0], uses + 1);
    this.suspects.push({
      rule: 'null-reaches-use',
      confidence: isLookup || chain.some((step) => this.lookups.has(step)) ? 'low' : 'high',
      site: this.code.siteOf(use),
      message: `${this.code.quote(innermost(use))} is used with no test, but ${chain[0].note}.`,
      chain: [...chain, this.code.step('use', use, 'it is used with no test, which throws')],
    });
  }

  /** The parameter that takes the argument as it is, in a function whose body is known. */
  private parameterFor(call: Call, argument: ts.Node): ts.ParameterDeclaration | undefined {
    const index = call.arguments?.indexOf(argument as ts.Expression) ?? -1;
    if (index < 0 || call.arguments?.some(ts.isSpreadElement)) return undefined;
    const callee = this.code.checker.getResolvedSignature(call)?.declaration;
    const parameter = callee && 'body' in callee && callee.body ? parametersOf(callee).at(index) : undefined;
    return parameter && !parameter.initializer && !parameter.dotDotDotToken ? parameter : undefined;
  }
}

const isAlternative = (value: ts.Node): boolean =>
  isBranch(value) &&
  (ts.isConditionalExpression(value.parent) ||
    hasOperator(value.parent, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken));

/** What an `async` function, a generator or a constructor returns is not what its caller gets. */
const isPlainFunction = (node: ts.Node): node is ts.FunctionLikeDeclaration =>
  ts.isFunctionLike(node) &&
  !ts.isConstructorDeclaration(node) &&
  !(node as ts.FunctionLikeDeclaration).asteriskToken &&
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async);
