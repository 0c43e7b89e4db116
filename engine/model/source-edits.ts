import type { Edit, Fix } from '../../transforms/fix';
import { around, LAYER } from '../../transforms/support/brackets';
import { contains, type Range, type TemplateExpression } from '../language/virtual-file';
import { narrowest, type VirtualMap } from '../language/virtual-map';

export interface FileEdit {
  file: string;
  edit: Edit;
}

/** What a fix does to the user's files, and to every place of a virtual file that shows the same text. */
export interface Written {
  source: FileEdit[];
  virtual: FileEdit[];
}

const inFile = (file: string, edits: Edit[]): FileEdit[] => edits.map((edit) => ({ file, edit }));

/** None where the source has no place for the fix. `edits` are those that its transform makes to the virtual text. */
export function writeFix(
  fix: Fix,
  edits: Edit[],
  map: VirtualMap,
  mapsOf: (source: string) => VirtualMap[],
  readSource: (file: string) => string,
): Written | undefined {
  // The generator's own names mean nothing to the build.
  if (edits.some(({ text }) => /__VLS_|ɵ/.test(text))) return undefined;
  if (map.inScript(fix.site)) return inScript(edits, map);
  if (fix.transform === 'expect-error') return aboveElement(fix, map, readSource);
  const expression = map.expressionAt(fix.site);
  if (!expression || expression.isFixed || expression.isEcho) return undefined;
  const isOwn = (edit: Edit): boolean => !edit.text.includes('import ') && contains(edit, fix.site);
  const imports = inScript(
    edits.filter((edit) => !isOwn(edit)),
    map,
  );
  const wrapping = wrappingOf(fix, edits.filter(isOwn), expression, map);
  if (!imports || !wrapping) return undefined;
  const { source, longhand = ['', ''] } = expression;
  const copies = mapsOf(source.file).flatMap(({ virtual }) =>
    virtual.expressions
      .filter((other) => other.source.file === source.file && contains(source, other.source))
      .filter((other) => contains(other.source, source))
      .flatMap((copy) => inFile(virtual.file, around(copy, ...wrapping.virtual, wrapping.layer))),
  );
  const brackets = wrapping.source[1] === ')!' && bracketsAround(source, readSource(source.file));
  const wrapped = brackets
    ? around(brackets, '', '!', wrapping.layer)
    : around(source, ...wrapping.source, wrapping.layer);
  const own = [...wrapped, ...around(source, ...longhand, LAYER.key)];
  return { source: [...inFile(source.file, own), ...imports.source], virtual: [...copies, ...imports.virtual] };
}

/** The range with the brackets that group it, unless they may be those of a call or a block. */
function bracketsAround({ start, end }: Range, text: string): Range | undefined {
  const [, open] = /(?:^|[^\w$)\]!.>\s])\s*(\(\s*)$/.exec(text.slice(Math.max(0, start - 200), start)) ?? [];
  const [close] = /^\s*\)/.exec(text.slice(end, end + 200)) ?? [];
  return open && close ? { start: start - open.length, end: end + close.length } : undefined;
}

type Pair = [before: string, after: string];

function wrappingOf(
  fix: Fix,
  edits: Edit[],
  { isLoose, isOpenChain, quote }: TemplateExpression,
  { virtual }: VirtualMap,
): { source: Pair; virtual: Pair; layer: number } | undefined {
  if (fix.transform === 'non-null-assertion') {
    const pair = (hasBrackets?: boolean): Pair => (hasBrackets ? ['(', ')!'] : ['', '!']);
    return { source: pair(isLoose), virtual: pair(isLoose || isOpenChain), layer: LAYER.assertion };
  }
  if (fix.transform !== 'precise-cast') return undefined;
  const { any } = virtual.hatches;
  if (any)
    return fix.type.text === 'any'
      ? { source: [`${any}(`, ')'], virtual: ['((', ') as any)'], layer: LAYER.cast }
      : undefined;
  const textAt = (where: Edit['where']): string =>
    edits.find((edit) => edit.where === where && edit.layer === LAYER.cast)?.text ?? '';
  const [before, after] = [textAt('before'), textAt('after')];
  const quoted = quote ? after.replaceAll(quote, quote === '"' ? "'" : '"') : after;
  return { source: [before, quoted], virtual: [`(${before}`, `${after})`], layer: LAYER.cast };
}

function inScript(edits: Edit[], map: VirtualMap): Written | undefined {
  const { file, owner, copies } = map.virtual;
  const written: Written = { source: [], virtual: inFile(file, edits) };
  for (const edit of edits) {
    const [start, end] = [map.scriptToSource(edit.start, 'start'), map.scriptToSource(edit.end, 'end')];
    // An insertion needs only the end at which it is made.
    if ((edit.where !== 'after' && start === undefined) || (edit.where !== 'before' && end === undefined))
      return undefined;
    const moved = { ...edit, start: start ?? end!, end: end ?? start! + edit.end - edit.start };
    written.source.push({ file: owner, edit: moved });
    for (const echo of copies.filter(({ isEcho, source }) => isEcho && contains(source, moved))) {
      const shift = echo.start - echo.source.start;
      written.virtual.push({ file, edit: { ...moved, start: moved.start + shift, end: moved.end + shift } });
    }
  }
  return written;
}

/** The comment goes above the innermost element, in a language that has one. */
function aboveElement(
  { site, directive, code }: Fix<'expect-error'>,
  map: VirtualMap,
  readSource: (file: string) => string,
): Written | undefined {
  const { elements, hatches } = map.virtual;
  const error = map.inTemplate(site);
  const element = narrowest(
    elements.filter((it) => error && contains(it, error)),
    (it) => it,
  );
  if (!element || !hatches.directive) return undefined;
  const source = readSource(element.file);
  const comment = `<!-- ${directive.replace('@ts-', hatches.directive)} strictify: TS${code} -->`;
  // Where the element starts its line, the comment gets one of its own.
  const [lineBreak = ''] = /\r?\n[ \t]*$/.exec(source.slice(Math.max(0, element.start - 400), element.start)) ?? [];
  return {
    source: inFile(element.file, around(element, comment + lineBreak, '')),
    // It silences nothing there, and only tells this text from the one without the fix.
    virtual: inFile(site.file, around(site, `/* ${comment} */`, '')),
  };
}
