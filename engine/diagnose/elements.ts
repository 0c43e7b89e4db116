// Which attributes, spreads and children keep a JSX element from fitting its props.
import { ts } from 'ts-morph';
import type { Culprit, Descent, Gap } from '../../transforms/transform';
import { hasForCertain, isOptional, isPrimitive, nullsIn, UNDEFINED, valuesOf } from '../language/nulls';
import { initializerOf, nameOf, namesAfter, typeBranchesOf, yieldsLiteralNull } from '../language/syntax';
import { compareTypes } from './gaps';
import { blameValue } from './misfits';

/** The element whose tag or attribute the node is. */
export function elementAround(node: ts.Node): ts.JsxOpeningLikeElement | undefined {
  const owner = ts.findAncestor(
    node.parent,
    (it) => !ts.isPropertyAccessExpression(it) && !ts.isJsxAttribute(it) && !ts.isJsxAttributes(it),
  );
  return owner && ts.isJsxOpeningLikeElement(owner) ? owner : undefined;
}

export const valueOfAttribute = ({ initializer }: ts.JsxAttribute): ts.Expression | undefined =>
  initializer && ts.isJsxExpression(initializer) ? initializer.expression : undefined;

/** Of an element that fits no overload, the checker gives the props of one alone. The message tells of the others. */
export function attributesNamedIn(
  message: string,
  element: ts.JsxOpeningLikeElement,
  checker: ts.TypeChecker,
): Culprit[] {
  return element.attributes.properties.filter(ts.isJsxAttribute).flatMap((attribute) => {
    const expression = valueOfAttribute(attribute);
    // A null that is written there is meant, and the overload that would take it is missing.
    if (!expression || yieldsLiteralNull(expression)) return [];
    const type = checker.getTypeAtLocation(expression);
    const nulls = nullsIn(type, checker);
    const isNamed = nulls && message.includes(`Type '${checker.typeToString(type)}' is not assignable`);
    return isNamed ? { expression, nulls, gaps: [] } : [];
  });
}

export function blameElement(element: ts.JsxOpeningLikeElement, checker: ts.TypeChecker): Culprit[] {
  const props = checker.getContextualType(element.attributes);
  const children = ts.isJsxOpeningElement(element) ? element.parent.children.filter(ts.isJsxExpression) : [];
  return [...element.attributes.properties, ...children].flatMap((part) => {
    if (ts.isJsxSpreadAttribute(part)) return props ? new SpreadProps(part, props, checker).blame() : [];
    const value = ts.isJsxAttribute(part) ? valueOfAttribute(part) : part.expression;
    const target = value && checker.getContextualType(value);
    return target ? blameValue(value, target, checker) : [];
  });
}

const isChild = (child: ts.JsxChild): boolean =>
  ts.isJsxText(child) ? !child.containsOnlyTriviaWhiteSpaces : !ts.isJsxExpression(child) || !!child.expression;

/** The checker gives no type for an element's attributes together, so a spread is compared member by member. */
class SpreadProps {
  constructor(
    private readonly spread: ts.JsxSpreadAttribute,
    private readonly props: ts.Type,
    private readonly checker: ts.TypeChecker,
  ) {}

  blame(): Culprit[] {
    const { spread, checker } = this;
    const { expression } = spread;
    const type = checker.getTypeAtLocation(expression);
    const nulls = nullsIn(type, checker);
    if (nulls && valuesOf(type).some((value) => this.isReliedOn(value))) return [{ expression, nulls, gaps: [] }];
    return this.blameMembers(expression, namesAfter(spread));
  }

  /** Spreading a null is allowed. It matters only where the value would have given a prop that is required. */
  private isReliedOn(value: ts.Type): boolean {
    if (value.isIntersection()) return value.types.some((part) => this.isReliedOn(part));
    if (value.flags & ts.TypeFlags.Instantiable) return true;
    const isRequired = (name: string): boolean =>
      valuesOf(this.props).some((option) => hasForCertain(this.checker.getApparentType(option), name));
    return !isPrimitive(value) && value.getProperties().some(({ name }) => isRequired(name) && !this.isGiven(name));
  }

  /** Whether another part of the element is sure to give the prop. */
  private isGiven(name: string): boolean {
    const element = this.spread.parent.parent;
    if (name === 'children' && ts.isJsxOpeningElement(element) && element.parent.children.some(isChild)) return true;
    return this.spread.parent.properties.some((part) =>
      ts.isJsxAttribute(part)
        ? nameOf(part) === name
        : hasForCertain(this.checker.getTypeAtLocation(part.expression), name),
    );
  }

  private blameMembers(value: ts.Expression, replaced: string[]): Culprit[] {
    const branches = typeBranchesOf(value);
    if (branches.length > 0) return branches.flatMap((branch) => this.blameMembers(branch, replaced));
    if (!ts.isObjectLiteralExpression(value)) return this.blameWhole(value, replaced);
    return value.properties.flatMap((member) => {
      if (ts.isSpreadAssignment(member))
        return this.blameMembers(member.expression, [...replaced, ...namesAfter(member)]);
      const [given, wanted] = [initializerOf(member), this.wanted(nameOf(member), replaced)];
      return given && wanted ? blameValue(given, this.checker.getTypeOfSymbol(wanted), this.checker) : [];
    });
  }

  private blameWhole(expression: ts.Expression, replaced: string[]): Culprit[] {
    const { checker } = this;
    const members = valuesOf(checker.getTypeAtLocation(expression))
      .filter((type) => !isPrimitive(type))
      .flatMap((type) => type.getProperties());
    const gaps: Gap[] = [];
    const sources = new Map<ts.Node, Culprit>();
    for (const given of new Set(members)) {
      const wanted = this.wanted(given.name, replaced);
      if (!wanted) continue;
      const target = checker.getTypeOfSymbol(wanted);
      const mismatch = compareTypes(checker.getTypeOfSymbol(given), target, checker);
      gaps.push(...mismatch.gaps.flatMap((gap) => this.gapOfMember(gap, given, wanted)));
      // The `false` of `{ className: on && 'active' }` is cast where it is written, as the graph does not follow it.
      const written = (mismatch.unexplained && given.declarations?.filter(ts.isPropertyAssignment)) || [];
      for (const culprit of written.flatMap(({ initializer }) => blameValue(initializer, target, checker)))
        if (culprit.expression.getSourceFile() === expression.getSourceFile()) sources.set(culprit.expression, culprit);
    }
    return [...(gaps.length > 0 ? [{ expression, target: this.props, nulls: 0, gaps }] : []), ...sources.values()];
  }

  private wanted(name: string | undefined, replaced: string[]): ts.Symbol | undefined {
    return name === undefined || replaced.includes(name) ? undefined : this.props.getProperty(name);
  }

  private gapOfMember(gap: Gap, given: ts.Symbol, wanted: ts.Symbol): Gap[] {
    const { name, declarations: source = [] } = given;
    const member: Descent = { to: 'member', name, source, target: wanted.declarations ?? [] };
    // Where the member is missing, an attribute before the spread stands in.
    const isDefaulted = isOptional(given) && this.spread.parent.properties.some((it) => nameOf(it) === name);
    const nulls = isDefaulted && gap.path.length === 0 ? gap.nulls & ~UNDEFINED : gap.nulls;
    return gap.nulls && !nulls ? [] : [{ ...gap, nulls, path: [member, ...gap.path] }];
  }
}
