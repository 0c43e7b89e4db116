// What the CLI plugin of @nestjs/swagger makes of types, as seen in the output of versions 8 and 12.
import { ts } from 'ts-morph';
import { membersOf } from '../language/nulls';
import { hasModifier } from '../language/syntax';
import {
  admits,
  decoratorsNamed,
  hidesNull,
  isSpoiltByNull,
  setsOption,
  spellsOut,
  type Member,
  type NestPlugin,
  type Reader,
} from './nest-plugin';

const PROPERTY = /^ApiProperty(Optional)?$/;
const NOT_REQUIRED = 'is no longer required';

const models: Reader = {
  option: 'dtoFileNameSuffix',
  defaults: ['.dto.ts', '.entity.ts'],

  membersOf({ members }, { parameterProperties, classTransformerShim: shim }) {
    const parameters = members.filter(ts.isConstructorDeclaration).flatMap((node) => [...node.parameters]);
    const isShown = (node: Member): boolean =>
      !hasModifier(node, ts.ModifierFlags.Static) &&
      !ts.isPrivateIdentifier(node.name) &&
      decoratorsNamed(node, shim ? /^(ApiHideProperty|Exclude)$/ : /^ApiHideProperty$/).length === 0 &&
      (shim !== 'exclusive' || decoratorsNamed(node, /^(ApiProperty|Expose)$/).length > 0);
    return [
      ...members.filter(ts.isPropertyDeclaration),
      ...parameters.filter((node) => parameterProperties && ts.isParameterPropertyDeclaration(node, node.parent)),
    ]
      .filter(isShown)
      .flatMap(withInlineMembers);
  },

  factsOf(member, { checker, strict }) {
    const own = decoratorsNamed(member, PROPERTY);
    const isSaidOptional = decoratorsNamed(member, /^ApiPropertyOptional$/).length > 0 || setsOption(own, /^required$/);
    const type = checker.getTypeAtLocation(member);
    const isChoice = membersOf(checker.getNonNullableType(type)).every((part) => part.isStringLiteral());
    const isNullable = isChoice
      ? admits(type, ts.TypeFlags.Null) && (strict || isOneTypeOrNull(member))
      : isOneTypeOrNull(member);
    return [
      ...(member.questionToken && !isSaidOptional ? [NOT_REQUIRED] : []),
      ...(isNullable && !setsOption(own, /^nullable$/) ? ['becomes nullable'] : []),
      ...(strict && hidesNull(member, checker) && !setsOption(own, /^(type|enum)$/) ? ['gets the type Object'] : []),
    ];
  },
};

const isOneTypeOrNull = (member: Member): boolean =>
  spellsOut(member, 'null') &&
  (member.type as ts.UnionTypeNode).types.length === (spellsOut(member, 'undefined') ? 3 : 2);

/** An inline object type is described member by member. */
function withInlineMembers(member: Member): Member[] {
  const inside = (type?: ts.TypeNode): Member[] => {
    if (type && ts.isArrayTypeNode(type)) return inside(type.elementType);
    if (type && ts.isUnionTypeNode(type)) return type.types.flatMap(inside);
    return type && ts.isTypeLiteralNode(type) ? type.members.filter(ts.isPropertySignature) : [];
  };
  return [member, ...inside(member.type).flatMap(withInlineMembers)];
}

const controllers: Reader = {
  option: 'controllerFileNameSuffix',
  defaults: ['.controller.ts'],

  membersOf: ({ members }) =>
    members
      .filter(ts.isMethodDeclaration)
      .filter((method) => decoratorsNamed(method, /./).length > 0)
      .flatMap((method) => [
        method,
        ...method.parameters.filter((node) => decoratorsNamed(node, /^Query$/).length > 0),
      ]),

  factsOf(member, { checker, strict }) {
    if (!ts.isMethodDeclaration(member)) {
      const isNamed = decoratorsNamed(member, /^Query$/).some((call) => call.arguments.some(ts.isStringLiteralLike));
      return isNamed && (member.questionToken || spellsOut(member, 'undefined')) ? [NOT_REQUIRED] : [];
    }
    const isDescribed = setsOption(decoratorsNamed(member, /^Api(Ok|Created)?Response$/), /^(type|schema)$/);
    const signature = checker.getSignatureFromDeclaration(member);
    const result = signature && checker.getAwaitedType(signature.getReturnType());
    return strict && !isDescribed && result && isSpoiltByNull(result, checker) ? ['gets the response type Object'] : [];
  },
};

export const nestjsSwagger: NestPlugin = {
  name: '@nestjs/swagger',
  builds: 'OpenAPI document',
  readers: [models, controllers],
};
