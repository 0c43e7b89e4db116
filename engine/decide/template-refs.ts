import { ts } from 'ts-morph';
import type { TypeText } from '../base/site';
import { literalNull, nameOf } from '../language/syntax';
import { tagsNamedBy } from '../language/templates';
import { plainType, typeText, unionOf } from '../language/type-text';
import type { Slot } from '../trace/vertices';

const TAG_MAPS = ['HTMLElementTagNameMap', 'SVGElementTagNameMap'];

/** What Vue puts into `const box = ref(null)`, where the template has `ref="box"` and the script stores nothing else. */
export function templateRefTypeOf({ call, stores }: Slot, checker: ts.TypeChecker): TypeText | undefined {
  const variable = call?.parent;
  if (!variable || !ts.isVariableDeclaration(variable) || !stores.every(literalNull)) return undefined;
  const types = tagsNamedBy(nameOf(variable), variable).map((tag) => typeOfTag(tag, variable, checker));
  return types.length > 0 && types.every((type) => type !== undefined) ? unionOf(types) : undefined;
}

function typeOfTag(tag: string, at: ts.Node, checker: ts.TypeChecker): TypeText | undefined {
  for (const name of TAG_MAPS) {
    const map = checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
    const element = map && checker.getDeclaredTypeOfSymbol(map).getProperty(tag);
    if (element) return typeText(checker.getTypeOfSymbol(element), at, checker);
  }
  const name = tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const component = checker.resolveName(name, at, ts.SymbolFlags.Value, true);
  // A functional or generic component has no instance type.
  const isClassLike = component && checker.getTypeOfSymbol(component).getConstructSignatures().length > 0;
  return isClassLike ? plainType(`InstanceType<typeof ${name}>`) : undefined;
}
