import type { Edit } from '../../transforms/fix';
import type { PreviewLine } from './format';
import { keepEnd, keepStart, type SourceText } from './sources';

/** The lines that one fix changes, with its edits, given in text order, marked in them. */
export function previewEdits(source: SourceText, edits: Edit[]): PreviewLine[] {
  const lines: PreviewLine[] = [];
  let copied = 0;
  const add = (text: string, change?: 'added' | 'removed'): void => {
    if (text) lines[lines.length - 1].parts.push(change ? { text: text.replace(/\r\n?/g, '\n'), change } : { text });
  };
  const finishLine = (): void => {
    if (lines.length > 0) add(keepStart(source.text.slice(copied, source.lineAt(copied).end)));
  };

  for (const edit of edits) {
    const position = edit.where === 'after' ? edit.end : edit.start;
    const line = source.lineAt(position);
    if (lines.length === 0 || line.start > copied) {
      finishLine();
      lines.push({ line: line.line, parts: [] });
      copied = line.start;
    }
    add(keepEnd(source.text.slice(copied, position)));
    copied = Math.max(copied, position);
    if (edit.where === 'instead') {
      add(source.text.slice(edit.start, edit.end), 'removed');
      copied = Math.max(copied, edit.end);
    }
    add(edit.text, 'added');
  }
  finishLine();
  return lines;
}
