import path from 'node:path';
import type { ts } from 'ts-morph';
import type { VirtualFile } from '../../language/virtual-file';
import type { Build, TypeScript } from '../framework';
import type { NgtscProgram, TemplateNode } from './api';
import { BlockPrinter, PRELUDE, type Origin } from './block-printer';
import { decoratedClassesIn, isLeftToTestBed } from './classes';
import type { AngularPrograms } from './programs';
import { queriesUnderCondition } from './queries';
import { TemplateSyntax } from './template-syntax';

/** Without strict templates, most tests and bindings would be missing from the blocks. */
const FOR_TRACING = { _enableTemplateTypeChecker: true, strictTemplates: true, fullTemplateTypeCheck: true };
const NOTHING_MAPPED = { copies: [], expressions: [], labels: [], elements: [], hatches: { any: '$any' } };

/** One file for each class that Angular writes a type check block for. */
export function virtualFilesOf(
  api: TypeScript,
  programs: AngularPrograms,
  build: Build,
  sources: string[],
): VirtualFile[] {
  const program = programs.create(build, FOR_TRACING);
  const checker = program.compiler.getTemplateTypeChecker();
  checker.generateAllTypeCheckBlocks();
  const blocks = new Blocks(api, program, build, programs.settings);
  return sources.flatMap((name) => {
    const source = program.getTsProgram().getSourceFile(name);
    const found = (source ? decoratedClassesIn(api, source) : []).flatMap((owner) => {
      const block = checker.getTypeCheckBlock(owner);
      return block ? { owner, block } : [];
    });
    const files = found.map(({ owner, block }) => blocks.virtualFileOf(owner, block));
    const hasInline = found.some(({ block }) => block.getSourceFile().fileName === name);
    return hasInline ? [...files, withClassesExported(api, source!)] : files;
  });
}

const classNamesIn = (api: TypeScript, source: ts.SourceFile): string[] =>
  source.statements.flatMap((node) => (api.isClassDeclaration(node) && node.name ? node.name.text : []));

/** Angular puts the block of a class that is not exported into the class's file. Here the class comes out to it. */
function withClassesExported(api: TypeScript, source: ts.SourceFile): VirtualFile {
  const { fileName: file, text } = source;
  const names = classNamesIn(api, source).map((name) => `${name} as ɵ${name}`);
  const whole = { start: 0, end: text.length };
  const copies = [{ ...whole, source: { file, ...whole } }];
  return { ...NOTHING_MAPPED, file, owner: file, text: `${text}\n;export { ${names.join(', ')} };\n`, copies };
}

class Blocks {
  constructor(
    private readonly api: TypeScript,
    private readonly program: NgtscProgram,
    private readonly build: Build,
    private readonly settings: ts.CompilerOptions,
  ) {}

  virtualFileOf(owner: ts.ClassDeclaration, block: ts.FunctionDeclaration): VirtualFile {
    const checker = this.program.compiler.getTemplateTypeChecker();
    const { fileName } = owner.getSourceFile();
    const printer = new BlockPrinter(this.api, this.headerOf(owner, block), (node) => this.isCallable(node));
    const signature = block.getSourceFile().text.slice(block.getStart(), block.body!.getStart());
    printer.text += `export ${signature}{\n`;
    for (const part of block.body!.statements) {
      const isHost = /^if \(\(?true\s*\/\*hostBindings/.test(part.getText());
      const nodes = isHost ? [checker.getHostElement?.(owner) ?? []].flat() : (checker.getTemplate(owner) ?? []);
      printer.print(part, this.originOf(nodes, owner));
      printer.text += '\n';
    }
    const { line } = owner.getSourceFile().getLineAndCharacterOfPosition(owner.name!.getStart());
    return {
      ...NOTHING_MAPPED,
      file: `${fileName}.${owner.name!.text}.${line}.template${path.extname(fileName)}`,
      owner: fileName,
      text: `${printer.text}}\n`,
      expressions: printer.expressions,
      labels: printer.labels,
      queriesUnderCondition: queriesUnderCondition(this.api, owner, checker.getTemplate(owner) ?? [], block),
      isStricter: !this.settings.strictTemplates || isLeftToTestBed(this.api, this.program, owner.getSourceFile()),
    };
  }

  /** The imports and helpers that the block refers to. */
  private headerOf(owner: ts.ClassDeclaration, block: ts.FunctionDeclaration): string {
    const { api } = this;
    const [source, shim] = [owner.getSourceFile(), block.getSourceFile()];
    const isInline = shim.fileName === source.fileName;
    const lines = shim.statements
      .filter((node) => api.isImportDeclaration(node) || (!isInline && api.isVariableStatement(node)))
      .map((node) => node.getText());
    if (isInline) {
      const names = classNamesIn(api, source).map((name) => `ɵ${name} as ${name}`);
      lines.push(`import { ${names.join(', ')} } from './${path.parse(source.fileName).name}.js';`);
    }
    return `${lines.join('\n')}\n${PRELUDE}`;
  }

  private originOf(nodes: TemplateNode[], owner: ts.ClassDeclaration): Origin {
    const syntax = new TemplateSyntax(this.api, nodes);
    const source = owner.getSourceFile();
    const { url = '', content: text = '' } = nodes[0]?.sourceSpan.start.file ?? {};
    const file = text === source.text ? source.fileName : this.build.host.readFile(url) === text ? url : undefined;
    // A template that is put together from several strings is in no file, and its errors point to its expression.
    const whole = this.templateExpressionOf(owner) ?? owner;
    const nowhere = { file: source.fileName, start: whole.getStart(), end: whole.end };
    return {
      syntax,
      text,
      locate: (range) => (file ? { file, ...range } : nowhere),
      canEdit: (ast) => !!file && !syntax.isAssignedTo(ast) && !syntax.translated.has(ast),
    };
  }

  private templateExpressionOf(node: ts.Node): ts.Node | undefined {
    if (this.api.isPropertyAssignment(node)) return node.name.getText() === 'template' ? node.initializer : undefined;
    return node.forEachChild((child) => this.templateExpressionOf(child));
  }

  private isCallable(node: ts.Expression): boolean {
    const checker = this.program.compiler.getCurrentProgram().getTypeChecker();
    return checker.getTypeAtLocation(node).getNonNullableType().getCallSignatures().length > 0;
  }
}
