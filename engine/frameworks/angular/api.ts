// The parts of @angular/compiler-cli that strictify uses. They are the same from version 14 to 22.
import type { ts } from 'ts-morph';

export interface CompilerCli {
  NgtscProgram: new (rootNames: readonly string[], options: ts.CompilerOptions, host: ts.CompilerHost) => NgtscProgram;
  OptimizeFor: { WholeProgram: number };
  readConfiguration(project: string): { options: ts.CompilerOptions };
}

export interface NgtscProgram {
  getTsProgram(): ts.Program;
  compiler: {
    ensureAnalyzed(): {
      templateTypeChecker: TemplateTypeChecker;
      scopeRegistry: { getScopeForComponent(component: ts.ClassDeclaration): object | null };
    };
    getCurrentProgram(): ts.Program;
    getNonTemplateDiagnostics(): ts.Diagnostic[];
    getDiagnosticsForFile(file: ts.SourceFile, optimizeFor: number): ts.Diagnostic[];
    getResourceDependencies(file: ts.SourceFile): string[];
    getTemplateTypeChecker(): TemplateTypeChecker;
    prepareEmit(): { transformers: ts.CustomTransformers };
  };
}

export interface TemplateTypeChecker {
  generateAllTypeCheckBlocks(): void;
  getDirectiveMetadata(directive: ts.ClassDeclaration): { isComponent: boolean; isStandalone: boolean } | null;
  getTypeCheckBlock(component: ts.ClassDeclaration): ts.FunctionDeclaration | null;
  getTemplate(component: ts.ClassDeclaration): TemplateNode[] | null;
  /** From version 20, which checks host bindings. */
  getHostElement?(directive: ts.ClassDeclaration): TemplateNode | null;
}

export interface TemplateNode {
  sourceSpan: { start: { file: { url: string; content: string } } };
}

/** An expression of the template's syntax tree. Its class tells its kind. */
export interface Ast {
  sourceSpan: { start: number; end: number };
  /** Within the text of its binding. */
  span: { start: number; end: number };
  /** That text, at the top of a binding. */
  source?: string;
  nameSpan?: { start: number; end: number };
  name?: string;
  operation?: string;
}
