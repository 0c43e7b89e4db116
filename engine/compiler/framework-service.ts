import path from 'node:path';
import { throwIfCancelled } from '../base/cancellation';
import { without } from '../base/subset';
import { findFramework } from '../frameworks';
import type { Build, Framework } from '../frameworks/framework';
import { COMPONENT_EXTENSIONS } from '../frameworks/known';
import { filesOf } from '../model/baseline';
import type { CheckRequest } from '../model/types';
import { frozenTest } from '../project/frozen';
import { ignoredAmong } from '../project/git';
import { Overlay } from '../project/overlay';
import { shown } from '../project/paths';
import type { Api } from './api';
import { createClassicService } from './classic';
import { FrameworkOutput } from './framework-output';
import type { Service, Setup } from './service';

/** The service of the project's framework if it has one, and else the plain one. `api` is the project's own. */
export async function withFramework(plain: Service, setup: Setup, api?: Api): Promise<Service> {
  const { texts, componentFiles } = plain.survey();
  const sourceTexts = [...texts.values()];
  // The config need not list a component that a source imports.
  const imported = COMPONENT_EXTENSIONS.filter((ending) => {
    const importOfOne = new RegExp(`\\b(from|import)\\s*\\(?\\s*['"][^'"*\\s]+\\${ending}['"]`);
    return sourceTexts.some((text) => text.includes(ending) && importOfOne.test(text));
  });
  const { framework, unchecked } = await findFramework({
    configPath: setup.configPath,
    ts: api?.ts,
    componentFiles: [...componentFiles, ...(setup.companions ?? []), ...imported],
    sourceTexts,
  });
  const service = framework ? createFrameworkService(setup, api!, framework) : plain;
  return { ...service, survey: () => ({ ...service.survey(), unchecked }) };
}

/** The files in which no error is to be found again that only the framework reports. Its analysis is dear. */
function doubtedInScriptAlone({ around = [] }: CheckRequest): string[] {
  return without(filesOf(around), filesOf(around.filter(({ owner }) => owner)));
}

function createFrameworkService(setup: Setup, api: Api, framework: Framework): Service {
  const overlay = new Overlay(new Map([...(setup.overlay ?? []), ...framework.generated]));
  const { parts, ...service } = createClassicService(setup, api, overlay, framework);
  const { programs, strict, loose, readFile } = parts;
  const survey = service.survey();
  const { sourceFiles } = survey;
  /** Kept until it has been emitted, since a second analysis takes as long as a check. */
  let original: Build | undefined = programs.buildOf(strict, new Map());
  const templates = framework.templatesOf(original, sourceFiles);
  const ignored = ignoredAmong([...templates.keys()], setup.configPath);
  const isFrozen = frozenTest(setup.frozen);
  const isForeign = (file: string): boolean =>
    ignored.has(file) ||
    isFrozen(file) ||
    shown(path.dirname(setup.configPath), file).split('/').includes('node_modules');
  const output = new FrameworkOutput(
    api.ts,
    framework,
    strict,
    setup.otherBuilds ?? [],
    (options, texts) => programs.buildOf(options, texts),
    readFile,
  );
  const isCompiled = (file: string): boolean => framework.compiles(file, readFile(file) ?? '');
  const isPlain = (file: string): boolean => !isCompiled(file) && !templates.has(file);
  const ownersOf = (files: string[]): string[] => [...new Set(files.flatMap((file) => templates.get(file) ?? file))];

  return {
    ...service,
    survey: () => ({
      ...survey,
      checker: framework.checker,
      templates,
      texts: new Map([...survey.texts, ...[...templates.keys()].map((file) => [file, readFile(file) ?? ''] as const)]),
      typeEmitters: sourceFiles.filter((file) => framework.emitsTypes(file, readFile(file) ?? '')),
    }),
    check(request) {
      const files = request.files && ownersOf(request.files);
      const errors = service.check({ ...request, files });
      const owners = ownersOf(without(request.files ?? sourceFiles, doubtedInScriptAlone(request)));
      if (owners.length === 0) return errors;
      const build = programs.buildOf(request.strict ? strict : loose, request.texts);
      return [...errors, ...framework.errorsIn(build, owners, () => throwIfCancelled(request))];
    },
    virtualFiles(texts) {
      const files = framework.virtualFiles(programs.buildOf(strict, texts), sourceFiles);
      for (const expression of files.flatMap(({ expressions }) => expressions))
        expression.isFixed ||= templates.has(expression.source.file) && isForeign(expression.source.file);
      return { files, generated: framework.generated };
    },
    rememberOutput(files) {
      service.rememberOutput(files.filter(isPlain));
      output.remember(files.filter(isCompiled), original);
      original = undefined;
    },
    changedOutput: (request) => [
      ...(request.forDevelopment ? [] : service.changedOutput({ ...request, files: request.files.filter(isPlain) })),
      ...output.changedAmong({ ...request, files: ownersOf(request.files).filter(isCompiled) }),
    ],
  };
}
