import type { ts } from 'ts-morph';
import { listOf } from '../base/refusal';
import { isComponentFile } from '../frameworks/known';
import type { CompilerError, Warning } from '../model/types';
import type { TypeScript } from './api';
import { diagnosticsAround, isOfStatement } from './partial-check';

/** What tsc reports for one file, or at least around the given errors. */
export function diagnosticsOf(
  api: TypeScript,
  program: ts.Program,
  file: ts.SourceFile,
  around?: CompilerError[],
): ts.Diagnostic[] {
  const { declaration, composite } = program.getCompilerOptions();
  const isPartial = around?.every(isOfStatement);
  // The program has another text for a component, in which the places of errors mean nothing.
  const hasPlaces = around && !isComponentFile(file.fileName);
  return [
    ...program.getSyntacticDiagnostics(file),
    ...(hasPlaces ? diagnosticsAround(api, program, file, around) : program.getSemanticDiagnostics(file)),
    ...((declaration || composite) && !isPartial ? program.getDeclarationDiagnostics(file) : []),
  ];
}

export function toErrors(ts: TypeScript, diagnostics: readonly ts.Diagnostic[]): CompilerError[] {
  return diagnostics.flatMap(({ file, start = 0, length = 0, code, category, messageText }) => {
    if (!file || category !== ts.DiagnosticCategory.Error) return [];
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    return { file: file.fileName, start, end: start + length, code, message };
  });
}

/** Settings that fail the project's build with or without the flag, and that do not keep it from being checked. */
export function settingWarnings(ts: TypeScript, program: ts.Program): Warning[] {
  const messages = program
    .getOptionsDiagnostics()
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  return settingWarning(ts.version, messages);
}

export function settingWarning(version: string, messages: string[]): Warning[] {
  const firstLines = [...new Set(messages.map((message) => message.split('\n')[0]))];
  if (firstLines.length === 0) return [];
  return [{ message: `With or without the flag, TypeScript ${version} objects to the config:${listOf(firstLines)}` }];
}
