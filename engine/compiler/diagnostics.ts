import type { ts } from 'ts-morph';
import type { CompilerError } from '../types';
import type { TypeScript } from './api';

/** What tsc reports for one file. */
export function diagnose(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ];
}

export function toErrors(ts: TypeScript, diagnostics: readonly ts.Diagnostic[]): CompilerError[] {
  return diagnostics.flatMap(({ file, start = 0, length = 0, code, category, messageText }) => {
    if (!file || category !== ts.DiagnosticCategory.Error) return [];
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    return { file: file.fileName, start, end: start + length, code, message };
  });
}
