import type { ts } from 'ts-morph';
import type { TypeScript } from '../framework';
import type { NgtscProgram } from './api';

/** Angular's compiler prepares its transformers once for a program. */
const prepared = new WeakMap<NgtscProgram, ts.CustomTransformers>();

/** The JavaScript that `ngc` makes of a file, without the data that only tests and debuggers read. */
export function emitScript(api: TypeScript, program: NgtscProgram, file: string): string {
  if (!prepared.has(program)) prepared.set(program, program.compiler.prepareEmit().transformers);
  const plain = program.getTsProgram();
  const source = plain.getSourceFile(file);
  let script = '';
  if (source) plain.emit(source, (_, text) => (script = text), undefined, false, prepared.get(program));
  return withoutDebugData(api, script);
}

/** The class's line number, and the copy of its template and host bindings that `TestBed` compiles anew. */
function withoutDebugData(api: TypeScript, script: string): string {
  let kept = '';
  let copied = 0;
  const visit = (node: ts.Node, isDebug: boolean): void => {
    if (isDebug && api.isPropertyAssignment(node) && /^(template|host|lineNumber)$/.test(node.name.getText())) {
      kept += `${script.slice(copied, node.initializer.pos)}0`;
      copied = node.end;
      return;
    }
    const isCall = api.isCallExpression(node) && api.isPropertyAccessExpression(node.expression);
    node.forEachChild((child) => visit(child, isDebug || (isCall && /^ɵsetClass/.test(node.expression.name.text))));
  };
  visit(api.createSourceFile('output.js', script, api.ScriptTarget.Latest, true), false);
  return kept + script.slice(copied);
}
