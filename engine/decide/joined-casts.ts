import { ts } from 'ts-morph';
import type { TypeText } from '../base/site';
import type { Draft } from '../draft/draft';
import { UNCALLABLE_CODES } from '../language/codes';
import { isNever, nullsNamedBy, valuesOf } from '../language/nulls';
import { bare, quote, siteOf, symbolAt } from '../language/syntax';
import { lacksCasts } from '../language/templates';
import { arrayOf, orNulls, typeText } from '../language/type-text';
import { isWrappable } from '../language/wrappable';
import type { CompilerError } from '../model/types';
import { TypedCasts, type Cast } from './typed-casts';

/**
 * Without the flag, `ready ? load() : of(null)` is one `Observable<User>`. With it, it is a union of two, on which an
 * overloaded method such as `pipe` cannot be called. It is cast to the one container that holds the contents of both.
 */
export class JoinedCasts extends TypedCasts {
  constructor(private readonly isEditable: (node: ts.Node) => boolean) {
    super((value, draft) => joinedType(value, draft)?.text);
  }

  /** The casts that can end these errors, and that were not given out before. */
  freshFor(errors: CompilerError[], draft: Draft): Cast[] {
    return errors.flatMap((error) => {
      const node = UNCALLABLE_CODES.includes(error.code) ? draft.nodeAt(error) : undefined;
      for (const value of node && this.isEditable(node) ? receiversAt(node, draft.checker) : []) {
        const [type, site] = [joinedType(value, draft), draft.toOriginal(siteOf(value))];
        if (!type || this.at(site)?.type.text === type.text) continue;
        const reason = `The branches of ${quote(value)} differ in their nulls, and no method can be called on both.`;
        return this.add(
          { transform: 'precise-cast', code: error.code, site, type, reason, risk: 'low', chain: [] },
          draft,
        );
      }
      return [];
    });
  }
}

/** What a method is called on, where the node is its name, its call or an argument. For a constant, its value. */
function receiversAt(node: ts.Node, checker: ts.TypeChecker): ts.Expression[] {
  const callees = [node.parent, ...[node, node.parent].filter(ts.isCallExpression).map((call) => call.expression)];
  return callees.filter(ts.isPropertyAccessExpression).map(({ expression }) => {
    const receiver = bare(expression);
    const declaration = ts.isIdentifier(receiver) && symbolAt(receiver, checker)?.valueDeclaration;
    const isNearConstant =
      declaration &&
      ts.isVariableDeclaration(declaration) &&
      !declaration.type &&
      declaration.parent.flags & ts.NodeFlags.Const &&
      declaration.getSourceFile() === node.getSourceFile();
    return (isNearConstant && declaration.initializer) || receiver;
  });
}

function joinedType(value: ts.Expression, { checker, program }: Draft): TypeText | undefined {
  const own = checker.getTypeAtLocation(value);
  const containers = valuesOf(own) as ts.TypeReference[];
  if (containers.length < 2 || containers.some(({ target }) => target?.typeParameters?.length !== 1)) return undefined;
  if (lacksCasts(value) || !isWrappable(value, checker, program.getCompilerOptions())) return undefined;
  const contents = containers.map((container) => checker.getTypeArguments(container)[0]);
  const values = contents.map((content) => content.getNonNullableType());
  const widest = values.find((it) => !isNever(it) && values.every((other) => checker.isTypeAssignableTo(other, it)));
  // A `Subject` is an `Observable`: the base has no member that another lacks.
  const base = containers.find((it) =>
    containers.every((other) => it.getProperties().every(({ name }) => other.getProperty(name))),
  );
  const [whole, held] = [base, widest].map((type) => type && typeText(type, value, checker));
  if (!whole || !held) return undefined;
  const content = orNulls(
    held,
    contents.reduce((nulls, it) => nulls | nullsNamedBy(it), 0),
  );
  if (checker.isArrayType(base!)) return orNulls(arrayOf(content), nullsNamedBy(own));
  const name = /^[\w$.]+(?=<)/.exec(whole.text)?.[0];
  const imports = [...whole.imports, ...content.imports];
  return name ? orNulls({ text: `${name}<${content.text}>`, imports }, nullsNamedBy(own)) : undefined;
}
