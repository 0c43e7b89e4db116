import type { ts } from 'ts-morph';
import type { Project, Solution, TypesOnly, Warning } from '../model/types';
import { babelWarnings } from './babel';
import { metadataWarnings } from './decorator-metadata';
import { generatedFileWarnings } from './generated';
import { noteSchemaChanges } from './schemas';

/** What the plan means to the tools of a build other than the compiler. Fixes that change their output are marked. */
export function reviewToolchain(
  project: Project,
  original: ts.Program,
  { fixes, files }: Pick<Solution, 'fixes' | 'files'>,
  plan?: TypesOnly,
): Warning[] {
  return [
    ...metadataWarnings(original, (file) => project.isInScope(file)),
    ...babelWarnings(project, original, fixes),
    ...generatedFileWarnings(files),
    ...noteSchemaChanges(project, original, fixes, plan),
  ];
}
