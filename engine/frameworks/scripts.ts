import type { ParsedFile } from '../../transforms/support/parsed-file';
import { isComponentFile } from './known';

const SCRIPT = /(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([^]*?)(?=<\/script\s*>)/g;

/** A file's code, with all else in a component blanked out, so that every position stays. It needs no framework. */
export function scriptsIn(file: string, text: string): string {
  if (!isComponentFile(file)) return text;
  const blankTo = (end: number): string => text.slice(code.length, end).replace(/[^\r\n]/g, ' ');
  let code = '';
  for (const { 1: tag, 2: script, index } of text.matchAll(SCRIPT)) code += blankTo(index + tag.length) + script;
  return code + blankTo(text.length);
}

/** Only a parser can tell a comment from a line of a string. It is loaded on demand. */
export async function parseScripts(file: string, text: string): Promise<ParsedFile> {
  const { ParsedFile } = await import('../../transforms/support/parsed-file.js');
  const hasJsx = isComponentFile(file) ? /\blang=["'][jt]sx/.test(text) : undefined;
  return new ParsedFile(file, scriptsIn(file, text), hasJsx);
}
