import type { ImportDeclaration } from '@babel/types';
import type { TypeImport } from '../../engine/base/site';
import type { Edit } from '../fix';
import type { ParsedFile } from './parsed-file';

/** Imports types with `import type`, which emits nothing, after the file's other imports and in their style. */
export function importTypes(imports: TypeImport[] = [], file: ParsedFile): Edit[] {
  const program = imports.length ? file.root?.node : undefined;
  const existing = program?.type === 'Program' ? program.body.filter((node) => node.type === 'ImportDeclaration') : [];
  const last = existing.at(-1);
  if (!last) return [];
  return imports.map(({ name, module }): Edit => {
    const isFrom = (node: ImportDeclaration): boolean => node.importKind === 'type' && node.source.value === module;
    const neighbour = existing.find(isFrom)?.specifiers.at(-1);
    if (neighbour?.type === 'ImportSpecifier')
      return { start: neighbour.start!, end: neighbour.end!, where: 'after', text: `, ${name}` };
    const mark = file.text[last.source.start!];
    const semicolon = file.text[last.end! - 1] === ';' ? ';' : '';
    // A comment at the end of the last import stays on its line.
    const end = last.end! + (/^[ \t]*\/\/.*/.exec(file.text.slice(last.end!, last.end! + 1000))?.[0].length ?? 0);
    return {
      start: last.start!,
      end,
      where: 'after',
      text: `${file.lineEnd}import type { ${name} } from ${mark}${module}${mark}${semicolon}`,
      imported: name,
    };
  });
}
