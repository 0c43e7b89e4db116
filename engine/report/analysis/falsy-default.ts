import { ts } from 'ts-morph';
import type { Step } from '../../../transforms/fix';
import { membersOf } from '../../language/nulls';
import { innermost } from '../../language/syntax';
import { isNullable, type MigratedCode } from './migrated-code';
import { hasOperator, isCondition, pathOf } from './null-handling';
import type { Stores } from './stores';
import type { Suspect } from './suspect';

const { SyntaxKind } = ts;

const LEVEL = /opacity|alpha|volume|probability/i;

/** `opacity || 1`, where the code shows that 0 is a value in its own right and not a way to say "none". */
export function falsyDefaults(code: MigratedCode, stores: Stores): Suspect[] {
  return code.all<ts.BinaryExpression>(SyntaxKind.BinaryExpression).flatMap((node): Suspect[] => {
    if (!hasOperator(node, SyntaxKind.BarBarToken, SyntaxKind.BarBarEqualsToken)) return [];
    const value = innermost(node.left);
    if (!pathOf(value) || isCondition(node)) return [];
    const falsy = falsyValueReplacedBy(code, innermost(node.right));
    const declaration = falsy && isNullable(code.checker.getTypeAtLocation(value)) && code.declarationOf(value);
    const evidence = declaration && evidenceOfMeaning(code, stores, node, declaration, falsy);
    if (!evidence) return [];
    const [name, fallback] = [code.quote(value), code.quote(node.right)];
    return [
      {
        rule: 'falsy-default',
        confidence: evidence.kind === 'literal' || isListed(code, node.left, falsy) ? 'high' : 'low',
        site: code.siteOf(node),
        message: `When ${name} is \`${falsy}\`, \`||\` replaces it with ${fallback}. \`??\` would keep it.`,
        chain: [evidence, code.step('use', node, `\`${falsy}\` is treated as missing`)],
      },
    ];
  });
}

/** The falsy value of the fallback's own type, when the fallback is a constant that differs from it. */
function falsyValueReplacedBy(code: MigratedCode, fallback: ts.Node): string | undefined {
  if (fallback.kind === SyntaxKind.TrueKeyword) return 'false';
  if (!ts.isLiteralExpression(fallback) && !ts.isPrefixUnaryExpression(fallback) && !pathOf(fallback)) return undefined;
  const type = code.checker.getTypeAtLocation(fallback);
  if (type.isNumberLiteral() && type.value !== 0) return '0';
  return type.isStringLiteral() && type.value !== '' ? '""' : undefined;
}

function spell(node: ts.Node): string | undefined {
  const value = innermost(node);
  if (ts.isStringLiteralLike(value)) return JSON.stringify(value.text);
  return ts.isNumericLiteral(value) ? value.text : value.kind === SyntaxKind.FalseKeyword ? 'false' : undefined;
}

/** A type that lists the value, as a boolean, an enum or `0 | 1 | 2` does, means it. */
const isListed = ({ checker }: MigratedCode, value: ts.Node, falsy: string): boolean =>
  membersOf(checker.getTypeAtLocation(value)).some((type) =>
    type.isNumberLiteral() ? String(type.value) === falsy : checker.typeToString(type) === falsy,
  );

function evidenceOfMeaning(
  code: MigratedCode,
  stores: Stores,
  { left, right }: ts.BinaryExpression,
  declaration: ts.Declaration,
  falsy: string,
): Step | undefined {
  const name = code.quote(left);
  const given = stores.findGiven(declaration, (candidate) => spell(candidate) === falsy);
  if (given) return code.step('literal', given, `\`${falsy}\` is given for ${name}`);

  // A default of 1 marks a factor or a count, for which 0 is nonsense; a level is the exception.
  const isAmount = falsy === '0' && (spell(right) !== '1' || LEVEL.test(name));
  const isSetting = 'questionToken' in declaration && declaration.questionToken !== undefined;
  if (!(isAmount && isSetting) && !isListed(code, left, falsy)) return undefined;
  const declared = ts.getNameOfDeclaration(declaration) ?? declaration;
  return code.step('declared', declared, `${name} can be left out, so \`${falsy}\` is a choice`);
}
