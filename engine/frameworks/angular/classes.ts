import type { ts } from 'ts-morph';
import type { TypeScript } from '../framework';
import type { NgtscProgram } from './api';

const TEST = /\.(spec|test)\.[cm]?tsx?$/;

/** The classes of a file that may be Angular's. */
export function decoratedClassesIn(api: TypeScript, source: ts.SourceFile): ts.ClassDeclaration[] {
  const classes: ts.ClassDeclaration[] = [];
  const visit = (node: ts.Node): void => {
    if (api.isClassDeclaration(node) && node.name && node.getText().includes('@')) classes.push(node);
    node.forEachChild(visit);
  };
  if (source.text.includes('@angular/core')) visit(source);
  return classes;
}

/**
 * Whether the file's components are in the program only because tests import them, without their module. `TestBed`
 * compiles those at run time, and `ngc` would judge their templates as if no `*ngIf` were known.
 */
export function isLeftToTestBed(api: TypeScript, program: NgtscProgram, source: ts.SourceFile): boolean {
  const roots = program.getTsProgram().getRootFileNames();
  if (roots.includes(source.fileName) || !roots.some((root) => TEST.test(root))) return false;
  const { templateTypeChecker, scopeRegistry } = program.compiler.ensureAnalyzed();
  const components = decoratedClassesIn(api, source).flatMap((node) => {
    const metadata = templateTypeChecker.getDirectiveMetadata(node);
    return metadata?.isComponent ? { node, ...metadata } : [];
  });
  return (
    components.length > 0 &&
    components.every(({ node, isStandalone }) => !isStandalone && !scopeRegistry.getScopeForComponent(node))
  );
}
