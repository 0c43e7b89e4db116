// What a record says is migrated. docs/incremental.md describes the format.
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { ts } from 'ts-morph';

export const RECORD_SUFFIX = '.strictNullChecks.json';

/** Follows an entry of `files` that `tsc -p` needs for its globals, and that does not count as migrated. */
export const SUPPORT_MARK = /^[ \t]*,?[ \t]*\/\/ not migrated\b.*/;

export interface Lists {
  files?: string[];
  include?: string[];
  exclude?: string[];
}

export interface RecordContent extends Lists {
  compilerOptions?: { strict?: boolean; strictPropertyInitialization?: boolean };
}

export const recordFileOf = (configPath: string): string => configPath.replace(/(\.json)?$/, RECORD_SUFFIX);

/** Whether the listed files are held to `strictPropertyInitialization` too, if the record says. */
export const propertyInitOf = ({ compilerOptions }: RecordContent): boolean | undefined =>
  compilerOptions?.strictPropertyInitialization ?? (compilerOptions?.strict || undefined);

/** The content of this text, without the entries that are there for the compiler's sake alone. */
export function withoutSupportingEntries(content: RecordContent, text: string): RecordContent {
  const items = findNodeAtLocation(parseTree(text, [], { allowTrailingComma: true })!, ['files'])?.children ?? [];
  // By position: a merge can leave one file listed both ways.
  const isSupport = (index: number): boolean =>
    SUPPORT_MARK.test(text.slice(items[index].offset + items[index].length));
  return { ...content, files: content.files?.filter((_, index) => !isSupport(index)) };
}

/** The files that a config in this folder, with these lists, names. */
export function filesListed(
  compiler: typeof ts,
  folder: string,
  { files, include, exclude }: Lists,
  extensions?: ts.FileExtensionInfo[],
): string[] {
  const config = { compilerOptions: { allowJs: true }, files, include, exclude };
  const { sys } = compiler;
  return compiler.parseJsonConfigFileContent(config, sys, folder, undefined, undefined, undefined, extensions)
    .fileNames;
}
