import { ts } from 'ts-morph';
import type { MigratedCode } from './migrated-code';
import { nameOf, unwrap } from './null-handling';

const { SyntaxKind } = ts;

export type Call = ts.CallExpression | ts.NewExpression;

function groupByName<Node>(nodes: Node[], nameIn: (node: Node) => ts.Node): Map<string | undefined, Node[]> {
  const groups = new Map<string | undefined, Node[]>();
  for (const node of nodes) {
    const name = nameOf(nameIn(node));
    const group = groups.get(name);
    if (group) group.push(node);
    else if (name) groups.set(name, [node]);
  }
  return groups;
}

/** Finds what the code puts into a variable, field or parameter. Names narrow the search before the checker is asked. */
export class Stores {
  private readonly assignments;
  private readonly members;
  private readonly calls;

  constructor(private readonly code: MigratedCode) {
    const binaries = code.all<ts.BinaryExpression>(SyntaxKind.BinaryExpression);
    const assignments = binaries.filter((node) => node.operatorToken.kind === SyntaxKind.EqualsToken);
    this.assignments = groupByName(assignments, (node) => node.left);
    this.members = groupByName(code.all<ts.PropertyAssignment>(SyntaxKind.PropertyAssignment), (node) => node.name);
    this.calls = groupByName<Call>(
      [
        ...code.all<ts.CallExpression>(SyntaxKind.CallExpression),
        ...code.all<ts.NewExpression>(SyntaxKind.NewExpression),
      ],
      (node) => node.expression,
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
      ?.find(({ left, right }) => isWanted(right) && this.code.declarationOf(unwrap(left)) === declaration);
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
    const name = declaredName(declaration) ?? '';
    return this.members.get(name)?.find((member) => {
      const type = isWanted(member.initializer) && checker.getContextualType(member.parent);
      return type && type.getNonNullableType().getProperty(name)?.declarations?.includes(declaration);
    })?.initializer;
  }
}

export function declaredName(declaration: ts.Declaration): string | undefined {
  const name = ts.getNameOfDeclaration(declaration);
  return name && nameOf(name);
}

export const parametersOf = (fn: ts.SignatureDeclaration): ts.ParameterDeclaration[] =>
  fn.parameters.filter((parameter) => nameOf(parameter.name) !== 'this');
