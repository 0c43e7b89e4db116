// React fills in `defaultProps` before a component reads its props, whose type still calls them optional.
import { ts } from 'ts-morph';
import { memoized } from '../base/memoized';
import { nullsNamedBy } from '../language/nulls';
import { bare, dottedPathOf, initializerOf, nameOf, operatorOf, symbolAt, textOf } from '../language/syntax';

/** Whether it reads a prop, as `this.props.size` or by a destructured name, that has a value in `defaultProps`. */
export function readsDefaultProp(read: ts.Expression, checker: ts.TypeChecker): boolean {
  const defaults = defaultPropsIn(read.getSourceFile());
  const [props, name] = (defaults.size > 0 && memberReadBy(read, checker)) || [];
  const given = props && defaults.get(componentOf(props, checker));
  const member = given && checker.getTypeAtLocation(given).getProperty(name ?? '');
  return !!member && nullsNamedBy(checker.getTypeOfSymbol(member)) === 0;
}

/** What the member is taken from, which is a value or a parameter, and its name. */
function memberReadBy(read: ts.Expression, checker: ts.TypeChecker): [ts.Node, string | undefined] | undefined {
  if (ts.isPropertyAccessExpression(read)) return [read.expression, read.name.text];
  const bound = ts.isIdentifier(read) ? symbolAt(read, checker)?.valueDeclaration : undefined;
  if (!bound || !ts.isBindingElement(bound) || bound.dotDotDotToken) return undefined;
  const holder = bound.parent.parent;
  const props = ts.isVariableDeclaration(holder) ? holder.initializer : holder;
  return props && [props, textOf(bound.propertyName ?? bound.name)];
}

/** The class of `this.props`, or the declaration of the function whose first parameter it is. */
function componentOf(props: ts.Node, checker: ts.TypeChecker): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(props))
    return dottedPathOf(props, bare) === 'this.props' ? ts.findAncestor(props, ts.isClassLike) : undefined;
  const parameter = ts.isIdentifier(props) ? symbolAt(props, checker)?.valueDeclaration : props;
  if (!parameter || !ts.isParameter(parameter) || parameter.parent.parameters[0] !== parameter) return undefined;
  const fn = parameter.parent;
  return ts.isVariableDeclaration(fn.parent) ? fn.parent : fn;
}

/** By the component's declaration: a static field, or `Button.defaultProps = …` beside it. */
const defaultPropsIn = memoized(({ text, statements }: ts.SourceFile): Map<ts.Node | undefined, ts.Expression> => {
  const declarations = (text.includes('defaultProps') ? statements : []).flatMap((it): readonly ts.Node[] =>
    ts.isVariableStatement(it) ? it.declarationList.declarations : [it],
  );
  const assigned = new Map(
    declarations
      .filter(ts.isExpressionStatement)
      .flatMap(({ expression: it }) =>
        ts.isBinaryExpression(it) && operatorOf(it) === ts.SyntaxKind.EqualsToken
          ? [[dottedPathOf(it.left, bare), it.right]]
          : [],
      ),
  );
  return new Map(
    declarations.flatMap((it) => {
      const field = ts.isClassDeclaration(it) && it.members.find((member) => nameOf(member) === 'defaultProps');
      const given = field ? initializerOf(field) : assigned.get(`${nameOf(it)}.defaultProps`);
      return given ? [[it, given]] : [];
    }),
  );
});
