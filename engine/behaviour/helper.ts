import path from 'node:path';
import { ts } from 'ts-morph';
import type { Fix, ValueImport } from '../../transforms/fix';
import { guard } from '../../transforms/guard';
import { isAtLeast } from '../project/packages';
import { walk } from '../language/syntax';
import type { HelperName } from '../model/options';
import type { Project } from '../model/types';
import { folderForNewFile } from './helper-place';
import { styleOf } from './style';

const NAME = 'nonNullable';
const STEM = 'non-nullable';
const MESSAGE = 'Input cannot be null or undefined.';
const EXTENSION = /(\.d)?\.([cm]?)[jt]sx?$/;

/** How one file calls the helper. */
export interface HelperAccess {
  name: string;
  import?: ValueImport;
  /** The fix that writes the helper, if it is new. */
  needs: Fix[];
}

/** The function that wraps a value: the user's, the one that an earlier run wrote, or a new one. */
export class Helper {
  readonly target: HelperName;
  /** Writes the helper's file. */
  readonly creation?: Fix;
  /** Why no file can use it. */
  obstacle?: string;
  private readonly sources: ts.SourceFile[];
  private readonly accesses = new Map<ts.SourceFile, HelperAccess | string>();

  constructor(
    private readonly project: Project,
    private readonly program: ts.Program,
    compilerVersion: string,
    private readonly given?: HelperName,
  ) {
    this.sources = program
      .getSourceFiles()
      .filter((file) => project.isSource(file.fileName) && !file.isDeclarationFile);
    const earlier = this.sources.find(
      ({ fileName, text }) =>
        path.basename(fileName).startsWith(STEM) && text.includes(`export function ${NAME}<`) && text.includes(MESSAGE),
    );
    this.target = given ?? { name: NAME, file: earlier?.fileName };
    if (given || earlier) return;

    const folder = folderForNewFile(
      project,
      this.sources.map(({ fileName }) => fileName),
      `${STEM}.ts`,
    );
    if (!folder) {
      this.obstacle = 'the config lists its files, so it cannot take a new helper; name your own with --helper';
      return;
    }
    const isTaken = (stem: string): boolean =>
      ['.ts', '.tsx', '.d.ts', '.js', '/index.ts'].some(
        (end) => project.readFile(`${folder}/${stem}${end}`) !== undefined,
      );
    const file = (this.target.file = `${folder}/${firstFree(STEM, '-', isTaken)}.ts`);
    const model = this.sources.reduce((a, b) => (b.text.length > a.text.length ? b : a));
    const creation: Fix<'guard'> = {
      transform: guard.name,
      form: 'helper',
      code: 0,
      site: { file, start: 0, end: 0 },
      text: helperSource(model, compilerVersion),
      reason: `The guards call \`${NAME}\`. It is written into the project, which so gains no dependency.`,
      risk: 'low',
      chain: [],
    };
    this.creation = creation;
  }

  /** How the file calls the helper, or why it cannot. */
  accessFrom(file: ts.SourceFile): HelperAccess | string {
    if (!this.accesses.has(file) && !this.obstacle) this.accesses.set(file, this.findAccess(file));
    return this.obstacle ?? this.accesses.get(file)!;
  }

  private findAccess(file: ts.SourceFile): HelperAccess | string {
    if (!ts.isExternalModule(file)) return 'the file is a script, which importing the helper would turn into a module';
    if (file.fileName === this.target.file) return 'the helper is defined in this file';
    const { name: exported } = this.target;
    const module = this.specifierFor(file);
    const needs = this.creation ? [this.creation] : [];
    const imported = this.importIn(file, module);
    const wanted = exported === 'default' ? NAME : exported;
    const mayClash = imported || file.text.includes(wanted);
    const { declared, used } = mayClash ? namesIn(file) : { declared: [], used: new Set() };
    if (imported && declared.filter((name) => name === imported).length === 1) return { name: imported, needs };

    const name = firstFree(wanted, '', (candidate) => used.has(candidate));
    const clause = exported === 'default' ? name : `{ ${name === exported ? name : `${exported} as ${name}`} }`;
    const { quote, semicolon } = styleOf(file);
    const literal = quote + module.replaceAll(quote, `\\${quote}`) + quote;
    const statement = `import ${clause} from ${literal}${semicolon ? ';' : ''}`;
    return { name, import: { statement, isPure: !this.given }, needs };
  }

  /** The name by which the file imports the helper already. */
  private importIn(file: ts.SourceFile, module: string): string | undefined {
    const checker = this.program.getTypeChecker();
    for (const { moduleSpecifier, importClause } of file.statements.filter(ts.isImportDeclaration)) {
      const source = checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration?.getSourceFile().fileName;
      const isSame = (moduleSpecifier as ts.StringLiteral).text === module || (source && source === this.target.file);
      if (!isSame || !importClause || ts.isTypeOnlyImportDeclaration(importClause)) continue;
      if (this.target.name === 'default' && importClause.name) return importClause.name.text;
      const bindings = importClause.namedBindings;
      const found = (bindings && ts.isNamedImports(bindings) ? bindings.elements : []).find(
        ({ name, propertyName = name, isTypeOnly }) => !isTypeOnly && propertyName.text === this.target.name,
      );
      if (found) return found.name.text;
    }
    return undefined;
  }

  private specifierFor(importer: ts.SourceFile): string {
    const { file, module } = this.target;
    if (!file) return module!;
    const relative = path.posix.relative(path.posix.dirname(importer.fileName), file).replace(/^(?!\.\.\/)/, './');
    const [extension, isDeclaration, format] = EXTENSION.exec(relative)!;
    const stem = relative.slice(0, -extension.length);
    const habit = [importer, ...this.sources].reduce<string | undefined>(
      (found, source) => found ?? extensionHabitOf(source),
      undefined,
    );
    if (habit === 'ts' && !isDeclaration) return relative;
    const { moduleResolution, module: kind = 0 } = this.project.options;
    const isNode =
      moduleResolution === ts.ModuleResolutionKind.Node16 ||
      moduleResolution === ts.ModuleResolutionKind.NodeNext ||
      (kind >= ts.ModuleKind.Node16 && kind <= ts.ModuleKind.NodeNext);
    return habit || format || isNode ? `${stem}.${format}js` : stem;
  }
}

/** How the file ends its relative imports of code: with `js`, `ts` or nothing. Undefined when it has none. */
function extensionHabitOf(file: ts.SourceFile): string | undefined {
  for (const statement of file.statements) {
    const specifier = (statement as ts.ImportDeclaration).moduleSpecifier as ts.StringLiteral | undefined;
    if (!specifier?.text?.startsWith('.')) continue;
    const language = /\.[cm]?([jt]s)x?$/.exec(specifier.text)?.[1];
    if (language || !path.posix.extname(specifier.text)) return language ?? '';
  }
  return undefined;
}

/** The names that an import could clash with or hide. Those of members are no such names. */
function namesIn(file: ts.SourceFile): { declared: string[]; used: Set<string> } {
  const declared: string[] = [];
  const used = new Set<string>();
  walk(file, (node) => {
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    const isName = (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
    const isMember =
      ts.isPropertyAccessExpression(parent) ||
      ts.isObjectLiteralElement(parent) ||
      ts.isClassElement(parent) ||
      ts.isTypeElement(parent);
    if (isName && isMember) return;
    used.add(node.text);
    if (isName) declared.push(node.text);
  });
  return { declared, used };
}

function firstFree(name: string, separator: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${name}${separator}${count}`;
  return free;
}

function helperSource(model: ts.SourceFile, compilerVersion: string): string {
  const { quote, semicolon, indent, lineEnd } = styleOf(model);
  const end = semicolon ? ';' : '';
  // Before 4.8 a test does not narrow a type parameter.
  const cast = isAtLeast(compilerVersion, 4, 8) ? '' : ' as NonNullable<T>';
  return [
    '/** Returns the value, or throws if it is null or undefined. */',
    `export function ${NAME}<T>(value: T): NonNullable<T> {`,
    `${indent}if (value === null || value === undefined) {`,
    `${indent}${indent}throw new TypeError(${quote}${MESSAGE}${quote})${end}`,
    `${indent}}`,
    `${indent}return value${cast}${end}`,
    '}',
    '',
  ].join(lineEnd);
}
