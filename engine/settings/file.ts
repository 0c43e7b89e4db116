import fs from 'node:fs';
import path from 'node:path';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { StrictifyError } from '../base/refusal';
import { foldersUpFrom, shown, withSlashes } from '../project/paths';
import { readText } from '../project/read';
import { problemAmong, SETTING_KINDS, type SettingValues } from './kinds';

export const SETTINGS_NAME = 'strictify.config.json';

export interface SettingsFile {
  /** Absolute. */
  file: string;
  values: SettingValues;
}

/** The nearest one beside the config or above it. */
export const findSettings = (configPath: string): string | undefined =>
  foldersUpFrom(path.dirname(configPath))
    .map((folder) => withSlashes(path.join(folder, SETTINGS_NAME)))
    .find((file) => fs.existsSync(file));

export function readSettings(cwd: string, file: string): SettingsFile {
  const text = readText(file) ?? '';
  const errors: ParseError[] = [];
  const values: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  const name = shown(cwd, file);
  if (errors.length > 0) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new StrictifyError(`${name}:${line} is not valid JSON: ${cause}. Mend it, and run strictify again.`);
  }
  if (typeof values !== 'object' || Array.isArray(values))
    throw new StrictifyError(`${name} must hold an object, such as { "nonNull": ["src/cart.ts#Cart.owner"] }.`);
  const problem = problemAmong(values!, { ...SETTING_KINDS, $schema: 'a string' }, 'setting');
  if (problem) throw new StrictifyError(`${name}: ${problem}`);
  return { file, values: values! };
}
