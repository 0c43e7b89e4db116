// The generator repeats the `T` of `defineModel<T>()` in the model's prop and event, and maps neither back.
import type { ts } from 'ts-morph';
import { contains, type Span } from '../../language/virtual-file';
import type { TypeScript } from '../framework';

const camelized = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Those repetitions, as echoes of the script. `copies` are the script's own places in the generated file. */
export function modelEchoes(api: TypeScript, file: ts.SourceFile, copies: Span[]): Span[] {
  if (!file.text.includes('defineModel<')) return [];
  const models = new Map<string, { text: string; source: Span['source'] }>();
  const repeated: { name: string; start: number }[] = [];
  const copyAround = (node: ts.Node, orEcho = false): Span | undefined =>
    copies.find((it) => (orEcho || !it.isEcho) && contains(it, { start: node.getStart(file), end: node.end }));
  const visit = (node: ts.Node): void => {
    const isModel = api.isCallExpression(node) && node.expression.getText(file) === 'defineModel';
    const copy = isModel && copyAround(node);
    if (copy && node.typeArguments) {
      const [[type], [name]] = [node.typeArguments, node.arguments];
      const shift = copy.source.start - copy.start;
      models.set(name && api.isStringLiteralLike(name) ? camelized(name.text) : 'modelValue', {
        text: type.getText(file),
        source: { file: copy.source.file, start: type.getStart(file) + shift, end: type.end + shift },
      });
    }
    if (api.isPropertySignature(node) && node.type && !copyAround(node, true)) {
      const [payload] = api.isTupleTypeNode(node.type) ? node.type.elements : [];
      const name = node.name.getText(file).replaceAll("'", '');
      const isEvent = name.startsWith('update:') && payload && api.isNamedTupleMember(payload);
      const type = isEvent ? payload.type : node.type;
      repeated.push({ name: camelized(name.replace('update:', '')), start: type.getStart(file) });
    }
    api.forEachChild(node, visit);
  };
  visit(file);
  return repeated.flatMap(({ name, start }) => {
    const model = models.get(name);
    if (!model || !file.text.startsWith(model.text, start)) return [];
    return { start, end: start + model.text.length, source: model.source, isEcho: true };
  });
}
