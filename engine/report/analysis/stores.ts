import { ts } from 'ts-morph';
import { groupBy } from '../../base/group-by';
import { innermost, parametersOf, type Call } from '../../language/syntax';
import type { MigratedCode } from './migrated-code';
import { lastNameOf } from './null-handling';

const { SyntaxKind } = ts;

/** Finds what the code puts into a variable, field or parameter. Names narrow the search before the checker is asked. */
export class Stores {
  private readonly assignments;
  private readonly members;
  private readonly calls;

  constructor(private readonly code: MigratedCode) {
    const binaries = code.all<ts.BinaryExpression>(SyntaxKind.BinaryExpression);
    const assignments = binaries.filter((node) => node.operatorToken.kind === SyntaxKind.EqualsToken);
    this.assignments = groupBy(assignments, (node) => lastNameOf(node.left));
    this.members = groupBy(code.all<ts.PropertyAssignment>(SyntaxKind.PropertyAssignment), (node) =>
      lastNameOf(node.name),
    );
    this.calls = groupBy(
      [
        ...code.all<ts.CallExpression>(SyntaxKind.CallExpression),
        ...code.all<ts.NewExpression>(SyntaxKind.NewExpression),
      ],
      (node) => lastNameOf(node.expression),
    );
  }

  callsOf(fn: ts.SignatureDeclaration, isWanted: (call: Call) => boolean = () => true): Call[] {
    const named = this.calls.get(declaredName(ts.isConstructorDeclaration(fn) ? fn.parent : fn)) ?? [];
    return named.filter((call) => isWanted(call) && this.code.checker.getResolvedSignature(call)?.declaration === fn);
  }

  /** The first value that the declaration starts with, is assigned or is given, among those that are wanted. */
  find(declaration: ts.Declaration, isWanted: (value: ts.Expression) => boolean): ts.Expression | undefined {
    const initializer = ts.hasOnlyExpressionInitializer(declaration) ? declaration.initializer : undefined;
    if (initializer && isWanted(initializer)) return initializer;
    const assignment = this.assignments
      .get(declaredName(declaration))
      ?.find(({ left, right }) => isWanted(right) && this.code.declarationOf(innermost(left)) === declaration);
    return assignment?.right ?? this.findGiven(declaration, isWanted);
  }

  /** The same, among the values that other code hands in: arguments, and members of object literals. */
  findGiven(declaration: ts.Declaration, isWanted: (value: ts.Expression) => boolean): ts.Expression | undefined {
    const { checker } = this.code;
    if (ts.isParameter(declaration)) {
      const index = parametersOf(declaration.parent).indexOf(declaration);
      const passes = (call: Call): boolean => call.arguments?.[index] !== undefined && isWanted(call.arguments[index]);
      return this.callsOf(declaration.parent, passes)[0]?.arguments?.[index];
    }
    const name = declaredName(declaration);
    return this.members.get(name)?.find((member) => {
      const type = isWanted(member.initializer) && checker.getContextualType(member.parent);
      return type && type.getNonNullableType().getProperty(name)?.declarations?.includes(declaration);
    })?.initializer;
  }
}

/** Empty where there is none, which no expression is named. */
export function declaredName(declaration: ts.Declaration): string {
  const name = ts.getNameOfDeclaration(declaration);
  return (name && lastNameOf(name)) ?? '';
}
