// Babel's config, read as data. One that is code is parsed and never run, so only what it spells out is known.
import path from 'node:path';
import { ts } from 'ts-morph';
import { walk } from '../language/syntax';
import { foldersUpFrom } from '../project/paths';
import { readText } from '../project/read';

const ENDINGS = ['json', 'js', 'cjs', 'mjs', 'cts', 'ts', 'mts'];
const NAMES = ['.babelrc', ...ENDINGS.flatMap((end) => [`.babelrc.${end}`, `babel.config.${end}`]), 'package.json'];

export interface BabelSetup {
  file: string;
  /** Plugins and presets in the order in which Babel runs them. An entry that is computed is an empty string. */
  order: string[];
}

interface Lists {
  plugins: string[];
  presets: string[];
}

/** The set-ups that may compile the files of a folder: the plain one, and one for each `env` and override. */
export function babelSetupsFor(folder: string): BabelSetup[] {
  const configs = foldersUpFrom(folder)
    .toReversed()
    .flatMap((above) => NAMES.map((name) => path.join(above, name)))
    .map((file) => ({ file, lists: listsIn(file) }))
    .filter(({ lists }) => lists.length > 0);
  if (configs.length === 0) return [];
  const shared = configs.map(({ lists }) => lists[0]);
  const variants = [[], ...configs.flatMap(({ lists }) => lists.slice(1).map((variant) => [variant]))];
  return variants.map((variant) => {
    const all = [...shared, ...variant];
    const order = [...all.flatMap(({ plugins }) => plugins), ...all.flatMap(({ presets }) => presets).toReversed()];
    return { file: configs.at(-1)!.file, order };
  });
}

/** The outermost first. */
function listsIn(file: string): Lists[] {
  const text = readText(file);
  const isManifest = path.basename(file) === 'package.json';
  if (!text || (isManifest && !text.includes('"babel"'))) return [];
  const isData = /(\.json|\.babelrc)$/.test(file);
  const source = ts.createSourceFile('config.ts', isData ? `(${text}\n)` : text, ts.ScriptTarget.Latest, true);
  const objects: ts.ObjectLiteralExpression[] = [];
  const arrays = new Map<string, ts.ArrayLiteralExpression>();
  walk(source, (node) => {
    if (ts.isObjectLiteralExpression(node)) objects.push(node);
    if (ts.isVariableDeclaration(node) && node.initializer && ts.isArrayLiteralExpression(node.initializer))
      arrays.set(node.name.getText(), node.initializer);
  });
  const root = isManifest ? objects[0] && valueIn(objects[0], 'babel') : source;
  const listOf = (object: ts.ObjectLiteralExpression, key: string): string[] => {
    const value = valueIn(object, key);
    const list = value && (arrays.get(value.getText()) ?? value);
    return !list ? [] : ts.isArrayLiteralExpression(list) ? list.elements.map(nameIn) : [''];
  };
  return objects
    .filter((object) => root && root.pos <= object.pos && object.end <= root.end)
    .filter((object) => ['plugins', 'presets', 'env', 'overrides'].some((key) => valueIn(object, key)))
    .map((object) => ({ plugins: listOf(object, 'plugins'), presets: listOf(object, 'presets') }));
}

function valueIn({ properties }: ts.ObjectLiteralExpression, key: string): ts.Node | undefined {
  const property = properties.find(({ name }) => (name as ts.Identifier | undefined)?.text === key);
  return property && ts.isPropertyAssignment(property) ? property.initializer : property?.name;
}

/** The first string of `'name'`, `['name', options]`, `require.resolve('name')` and `isTest && 'name'`. */
const nameIn = (node: ts.Node): string =>
  ts.isStringLiteralLike(node) ? node.text : (node.forEachChild(nameIn) ?? '');
