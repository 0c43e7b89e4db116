import { ts } from 'ts-morph';
import { emitsMetadata, isEmittedAsObject } from '../language/metadata';
import { nullsNamedBy } from '../language/nulls';
import { quote, siteOf, walk } from '../language/syntax';
import type { Warning } from '../model/types';

/** Without the flag `string | null` is emitted as `String`, and with it as `Object`. No edit can prevent that. */
export function metadataWarnings(program: ts.Program, isInScope: (file: string) => boolean): Warning[] {
  const options = program.getCompilerOptions();
  const warnings: Warning[] = [];
  for (const file of options.emitDecoratorMetadata ? program.getSourceFiles() : []) {
    if (!isInScope(file.fileName) || !file.text.includes('@')) continue;
    const checker = program.getTypeChecker();
    walk(file, (node) => {
      const { type, name } = node as ts.PropertyDeclaration;
      if (!type || !name || !ts.isUnionTypeNode(type) || !emitsMetadata(node, options)) return;
      if (!nullsNamedBy(checker.getTypeFromTypeNode(type)) || isEmittedAsObject(type, checker)) return;
      const message = `The flag alone changes the decorator metadata of ${quote(name)} to Object. If a library reads it, give the type in the decorator.`;
      warnings.push({ message, site: siteOf(name) });
    });
  }
  return warnings;
}
