import { ts } from 'ts-morph';
import type { Explained, Fix } from '../../transforms/fix';
import { guard } from '../../transforms/guard';
import { CODE } from '../language/codes';
import { innermost, isAccess, outermost, quote, siteOf, withAssertion, yieldsLiteralNull } from '../language/syntax';
import type { Reach } from '../model/options';
import type { Assertion } from './assertions';
import type { Change, Plan, Refusals } from './change';
import { callOf, isWritten, type Evaluation, type Throws } from './evaluation';
import type { HelperAccess } from './helper';
import { Mentions } from './mentions';
import { styleOf } from './style';

const KEPT = {
  literal: 'it can be a literal null, on which a guard would always throw',
  unassigned: 'the compiler objects to any read of a variable that it takes to be unassigned',
  never: 'a null is only passed on here and did not throw; --guards=all covers it',
  later: 'code with effects runs before a null throws here, which a guard would skip; --guards=all covers it',
  chain: 'a guard inside an optional chain would end its short-circuiting',
  written: 'it is assigned to, so it cannot be wrapped, and no statement can check it first',
  method: 'a wrapped method loses its `this`, and passing that on could run a getter twice',
  unchecked: 'a wrapped method needs `.call`, which is unchecked without strictBindCallApply; --guards=all covers it',
  decorator: 'it is in a decorator, which build tools evaluate without running it',
};

/** Turns the assertions of one file into guards. */
export class FileGuards {
  private readonly checker: ts.TypeChecker;
  private known?: Mentions;

  constructor(
    private readonly file: ts.SourceFile,
    private readonly program: ts.Program,
    private readonly evaluation: Evaluation,
    private readonly refusals: Refusals,
    /** How the file can call the helper, or why it cannot. */
    private readonly helper: () => HelperAccess | string,
  ) {
    this.checker = program.getTypeChecker();
  }

  plan(assertions: Assertion[], reach: Reach): Plan {
    const plan: Plan = { changes: [], kept: new Map() };
    const open = new Map<ts.Node, Assertion>(assertions.map((assertion) => [assertion.node, assertion]));
    for (const assertion of open.values()) {
      open.delete(assertion.node);
      const change = this.guard(assertion, open, reach);
      if (typeof change === 'string') plan.kept.set(assertion.fix, `The \`!\` stays: ${change}.`);
      else plan.changes.push(change);
    }
    return plan;
  }

  private get references(): Mentions {
    return (this.known ??= new Mentions(this.file, this.checker));
  }

  /** The best guard for the assertion, or why there is none. A statement takes those that it serves out of `open`. */
  private guard(assertion: Assertion, open: Map<ts.Node, Assertion>, reach: Reach): Change | string {
    const { fix, node } = assertion;
    if (yieldsLiteralNull(node)) return KEPT.literal;
    if (fix.code === CODE.usedBeforeAssigned) return KEPT.unassigned;
    const use = this.firstUseOfBinding(node);
    const throws = this.evaluation.throwsOnNull(node);
    const throwsNext = use?.isNext && this.evaluation.throwsOnNull(use.node) === 'anyway';
    const wrap = this.wrap(assertion, throwsNext ? 'anyway' : throws, reach);

    if (use?.canMoveTo) return this.statement(fix, use.node, [], reach) ?? wrap;
    if (reach === 'safe' && throws !== 'anyway') return wrap;
    const statement = this.evaluation.isStable(node) && this.evaluation.statementLedBy(node);
    if (!statement || node.kind === ts.SyntaxKind.ThisKeyword) return wrap;
    const served = this.references
      .narrowedFrom(statement, node)
      .flatMap((mention) => open.get(mention) ?? [])
      .filter(
        (other) => other.fix.code !== CODE.usedBeforeAssigned && !this.refusals.codeOf('narrowing', other.fix.site),
      );
    const isWrapBetter = typeof wrap !== 'string' && served.length === 0 && !isMethodCalled(node);
    const change = isWrapBetter ? undefined : this.statement(fix, node, served, reach);
    if (change) for (const other of served) open.delete(other.node);
    return change ?? wrap;
  }

  /** `if (value == null) throw …`, above the statement that the use leads. */
  private statement(fix: Fix, use: ts.Node, served: Assertion[], reach: Reach): Change | undefined {
    const isSafe = this.evaluation.throwsOnNull(use) === 'anyway';
    if ((!isSafe && reach === 'safe') || this.refusals.codeOf('statement', fix.site)) return undefined;
    const typeError = this.checker.resolveName('TypeError', use, ts.SymbolFlags.Value, true);
    if (typeError) return undefined;
    const name = ts.isPropertyAccessExpression(use) ? `this.${use.name.text}` : (use as ts.Identifier).text;
    const { quote: mark, semicolon } = styleOf(this.file);
    const text = `if (${name} == null) throw new TypeError(${mark}${name} is null or undefined.${mark})`;
    const added: Fix<'guard'> = { ...describe(fix, use, isSafe), form: 'statement', text, semicolon };
    return {
      adds: [added],
      removes: [fix, ...served.map((other) => other.fix)],
      attempts: [
        { form: 'statement', site: fix.site },
        ...served.map(({ fix: { site } }) => ({ form: 'narrowing' as const, site })),
      ],
    };
  }

  /** `nonNullable(value)` */
  private wrap({ fix, node }: Assertion, throws: Throws, reach: Reach): Change | string {
    const link = ts.isNonNullExpression(node.parent) ? node.parent : node;
    if (ts.isOptionalChain(node) && ts.isOptionalChain(link.parent) && link.parent.expression === link)
      return KEPT.chain;
    if (isWritten(node)) return KEPT.written;
    if (ts.findAncestor(node, (owner) => (ts.isFunctionLike(owner) ? 'quit' : ts.isDecorator(owner))))
      return KEPT.decorator;
    const receiver = isMethodCalled(node) ? this.receiverOf(node) : undefined;
    if (isMethodCalled(node) && !receiver) return KEPT.method;
    if (reach === 'safe' && throws !== 'anyway') return KEPT[throws];
    const { strict, strictBindCallApply = strict ?? true } = this.program.getCompilerOptions();
    if (reach === 'safe' && receiver && !strictBindCallApply) return KEPT.unchecked;
    const code = this.refusals.codeOf('wrap', fix.site);
    if (code) return `a guard here does not compile (TS${code})`;
    const helper = this.helper();
    if (typeof helper === 'string') return helper;
    const added: Fix<'guard'> = {
      ...describe(fix, node, throws === 'anyway'),
      form: 'wrap',
      text: helper.name,
      import: helper.import,
      receiver,
    };
    return { adds: [added, ...helper.needs], removes: [fix], attempts: [{ form: 'wrap', site: fix.site }] };
  }

  /** The text to give `.call` as the method's `this`, where reading it again is invisible. */
  private receiverOf(method: ts.Expression): string | undefined {
    const call = callOf(method);
    const access = innermost(method) as ts.AccessExpression;
    if (!call || call.typeArguments || ts.isOptionalChain(call)) return undefined;
    const owner = innermost(access.expression);
    if (owner.kind === ts.SyntaxKind.SuperKeyword) return 'this';
    if (!this.evaluation.isStable(owner)) return undefined;
    // `handlers[next()]` may replace `handlers` before it is read again.
    if (ts.isElementAccessExpression(access) && !this.evaluation.isInert(access.argumentExpression)) return undefined;
    return ts.isPropertyAccessExpression(owner) ? `this.${owner.name.text}` : owner.getText();
  }

  /** For `const user = find()!`, the first use of `user`, if a statement leads with it. */
  private firstUseOfBinding(value: ts.Node): { node: ts.Node; isNext: boolean; canMoveTo: boolean } | undefined {
    const declaration = withAssertion(value).parent;
    if (!ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name)) return undefined;
    const list = declaration.parent;
    const declared = list.parent;
    // Other files see a variable that is exported or global.
    const isShared = ts.isSourceFile(declared.parent) && !ts.isExternalModule(this.file);
    if (!ts.isVariableStatement(declared) || declared.modifiers || isShared) return undefined;
    const mentions = this.references.mentionsOf(declaration.name, declaration.end, declared.parent);
    const [node] = mentions;
    const statement = node && node.pos >= declared.end && this.evaluation.statementLedBy(node);
    if (!statement || isAssignedTo(node)) return undefined;
    // An export has the declared type, which would become nullable.
    const isNarrowed = ({ end, parent }: ts.Node): boolean =>
      end <= statement.parent.end && !ts.isExportSpecifier(parent);
    const isLast = declaration.end === list.end;
    return {
      node,
      isNext: isLast && statement.parent === declared.parent && statement.pos === declared.end,
      canMoveTo: !declaration.type && mentions.every(isNarrowed),
    };
  }
}

const isAssignedTo = (node: ts.Node): boolean =>
  isWritten(node) && (node.parent as ts.BinaryExpression).operatorToken?.kind === ts.SyntaxKind.EqualsToken;

function isMethodCalled(node: ts.Expression): boolean {
  const callee = outermost(node);
  const isTag = ts.isTaggedTemplateExpression(callee.parent) && callee.parent.tag === callee;
  return isAccess(innermost(node)) && (isTag || callOf(node) !== undefined);
}

function describe(assertion: Fix, node: ts.Node, isSafe: boolean): Explained & { transform: 'guard' } {
  return {
    ...assertion,
    transform: guard.name,
    site: siteOf(node),
    reason: isSafe
      ? `A null in ${quote(node)} threw a TypeError already, and now a check throws it.`
      : `A null in ${quote(node)} now throws here, where it used to go further.`,
    risk: isSafe ? 'low' : assertion.risk === 'high' ? 'high' : 'medium',
    changesBehaviour: !isSafe,
  };
}
