import { ts } from 'ts-morph';
import type { Fix } from '../../transforms/fix';
import { constraintFor } from '../diagnose/families';
import type { Draft } from '../draft/draft';
import { CODE, isSyntaxError } from '../language/codes';
import type { PlannedEdit } from '../model/edits';
import type { CompilerError } from '../model/types';

/** A fix that is itself the cause of an error. */
export interface Fault {
  fix: Fix;
  /** `syntax`: the edit does not parse. `overlap`: a cast is refused. `type`: the type that it wrote is in error. */
  kind: 'syntax' | 'overlap' | 'type';
}

export function faultsBehind(error: CompilerError, node: ts.Node, draft: Draft): Fault[] {
  const { start, end } = draft.toOriginal(error);
  const editsIn = (file: string): PlannedEdit[] => draft.files.get(file)?.edits ?? [];
  const edits = editsIn(error.file);

  if (isSyntaxError(error.code)) {
    const nearest = edits.findLast(({ edit }) => edit.start <= start);
    const text = nearest && draft.files.get(error.file)!.original.slice(nearest.edit.end, start);
    return nearest && !/[\r\n]/.test(text!) ? [{ fix: nearest.fix, kind: 'syntax' }] : [];
  }

  const parameter = error.code === CODE.constraintUnmet ? constraintFor(node, draft.checker) : undefined;
  if (
    parameter?.constraint &&
    !draft.originalOf(parameter.constraint) &&
    !draft.checker.getTypeAtLocation(node).isTypeParameter()
  ) {
    const name = draft.originalOf(parameter.name);
    return editsIn(parameter.getSourceFile().fileName).flatMap(({ fix }) =>
      fix.site.end === name?.end ? { fix, kind: 'type' } : [],
    );
  }

  const overloads = edits.find(
    ({ fix }) => fix.transform === 'add-overloads' && start === end && fix.site.start === start,
  );
  if (overloads) return [{ fix: overloads.fix, kind: 'syntax' }];

  const isOwnCast = error.code === CODE.castMismatch && ts.isAsExpression(node) && !draft.originalOf(node.type);
  if (start !== end && !isOwnCast) return [];
  const writesType = (fix: Fix): boolean => 'type' in fix && fix.type !== undefined;
  return edits
    .filter(
      ({ edit, fix }) =>
        writesType(fix) && edit.where === 'after' && edit.end === end && (!isOwnCast || edit.start === start),
    )
    .map(({ fix }) => ({ fix, kind: isOwnCast ? 'overlap' : 'type' }));
}
