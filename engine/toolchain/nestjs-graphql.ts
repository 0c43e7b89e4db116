// What the CLI plugin of @nestjs/graphql makes of types, as seen in the output of versions 12 and 14.
import { ts } from 'ts-morph';
import { hasModifier } from '../language/syntax';
import { admits, decoratorsNamed, hidesNull, setsOption, type NestPlugin, type Reader } from './nest-plugin';

const UNSEEN = ts.ModifierFlags.Static | ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const types: Reader = {
  option: 'typeFileNameSuffix',
  defaults: ['.input.ts', '.args.ts', '.entity.ts', '.model.ts'],

  membersOf(owner) {
    if (decoratorsNamed(owner, /^(Object|Interface|Input|Args)Type$/).length === 0) return [];
    return owner.members
      .filter((node) => ts.isPropertyDeclaration(node) || ts.isGetAccessor(node))
      .filter(
        (node) =>
          decoratorsNamed(node, /^Field$/).length > 0 ||
          !(hasModifier(node, UNSEEN) || ts.isPrivateIdentifier(node.name) || decoratorsNamed(node, /^HideField$/)[0]),
      );
  },

  // It asks the checker, so a `| null` counts only once the flag is on.
  factsOf(member, { checker, strict }) {
    const own = decoratorsNamed(member, /^Field$/);
    const mayBeNull = strict && admits(checker.getTypeAtLocation(member), ts.TypeFlags.Null | ts.TypeFlags.Undefined);
    const hasOwnType = own.some((call) => call.arguments.some(ts.isArrowFunction));
    return [
      ...((member.questionToken || mayBeNull) && !setsOption(own, /^nullable$/) ? ['becomes nullable'] : []),
      ...(strict && !hasOwnType && hidesNull(member, checker) ? ['gets the type Object'] : []),
    ];
  },
};

export const nestjsGraphql: NestPlugin = { name: '@nestjs/graphql', builds: 'GraphQL schema', readers: [types] };
