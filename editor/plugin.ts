import type * as TypeScript from 'typescript';
import { Gate } from './gate';
import { StrictView } from './strict-view';

type Diagnostic = TypeScript.Diagnostic;

/** A language service plugin that shows the strict errors of the files which `strictify check` gates. */
export function createPlugin({ typescript: ts }: { typescript: typeof TypeScript }): TypeScript.server.PluginModule {
  return {
    create({ project, languageService: service, serverHost }) {
      if (project.projectKind !== ts.server.ProjectKind.Configured) return service;
      const gate = new Gate(ts, project.getProjectName(), serverHost, () => project.refreshDiagnostics());
      const view = new StrictView(ts, project, service);

      function getSemanticDiagnostics(file: string): Diagnostic[] {
        const loose = service.getSemanticDiagnostics(file);
        const program = service.getProgram();
        const options = program?.getSourceFile(file) && gate.optionsFor(file, program);
        if (!options) return loose;
        const isKnown = ({ start, code }: Diagnostic): boolean =>
          loose.some((it) => it.start === start && it.code === code);
        return [...loose, ...view.errorsIn(file, options).filter((error) => !isKnown(error))];
      }
      function dispose(): void {
        gate.close();
        view.close();
        service.dispose();
      }
      return { ...service, getSemanticDiagnostics, dispose };
    },
  };
}
