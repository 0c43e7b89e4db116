// The framework's checker reports on the user's files, and the engine reasons about the virtual ones.
import type { Site } from '../base/site';
import { POSSIBLY_NULL_CODES, UNKNOWN_OBJECT_CODES } from '../language/codes';
import type { EditedText } from '../model/edits';
import type { CompilerError } from '../model/types';
import type { VirtualFiles } from '../model/virtual-files';

/** An error of the user's edited text, at its place in the edited text of the program. */
export function toVirtualError(
  error: CompilerError,
  edited: EditedText | undefined,
  texts: ReadonlyMap<string, string>,
  files: VirtualFiles,
): CompilerError {
  const toOriginal = (at: number): number => edited?.toOriginal(at) ?? at;
  const source: Site = { file: error.file, start: toOriginal(error.start), end: toOriginal(error.end) };
  const maps = files.ownedBy(error.owner ?? error.file);
  const toEdited = (file: string, at: number): number => files.positionsIn(file, texts.get(file))?.toEdited(at) ?? at;

  const script = maps.find(({ virtual }) => virtual.copies.length > 0);
  const isScriptItself = !script && /\.[cm]?[jt]sx?$/.test(error.file);
  const [start, end] = isScriptItself
    ? [source.start, source.end]
    : [script?.scriptFromSource(source.start, 'start'), script?.scriptFromSource(source.end, 'end')];
  if ((!error.owner || maps.length === 0) && start !== undefined && end !== undefined) {
    const file = script?.virtual.file ?? error.file;
    // Both texts have the same insertions there, so a position inside one keeps its distance from the end.
    const move = (at: number, was: number): number =>
      toEdited(file, at) + was - (edited?.toEdited(toOriginal(was)) ?? was);
    return { ...error, file, start: move(start, error.start), end: move(end, error.end), inTemplate: !!error.owner };
  }

  for (const map of maps) {
    const range = map.fromTemplate(source, [...POSSIBLY_NULL_CODES, ...UNKNOWN_OBJECT_CODES].includes(error.code));
    const { file } = map.virtual;
    if (!range) continue;
    const moved = { start: toEdited(file, range.start), end: toEdited(file, range.end - 1) + 1 };
    return { ...error, file, ...moved, source, inTemplate: true };
  }
  // It is about no expression. All that can be done is to report it.
  const whole = maps.at(0)?.virtual;
  const place = whole ? { file: whole.file, start: 0, end: (texts.get(whole.file) ?? whole.text).length } : source;
  return { ...error, ...place, source, inTemplate: true };
}
