import type { Warning } from '../model/types';
import type { TypeScript } from './api';

const CHECKERS = [
  { extension: '.vue', command: 'npx vue-tsc --noEmit' },
  { extension: '.svelte', command: 'npx svelte-check' },
  { extension: '.astro', command: 'npx astro check' },
];

const unchecked = (what: string, command: string): Warning => ({
  message: `${what} were not checked, and the flag applies to them too. Run \`${command}\` to see their errors.`,
});

/** Names the code that reads the project's types and that tsc never sees. */
export function templateWarnings(ts: TypeScript, folder: string, sourceTexts: string[]): Warning[] {
  const extensions = CHECKERS.map(({ extension }) => extension);
  const files = ts.sys.readDirectory(folder, extensions, undefined, ['**/*']);
  const hasAngular = sourceTexts.some((text) => text.includes('@angular/core') && /@Component\s*\(/.test(text));
  return [
    ...CHECKERS.filter(({ extension }) => files.some((file) => file.endsWith(extension))).map(
      ({ extension, command }) => unchecked(`The ${extension} files`, command),
    ),
    ...(hasAngular ? [unchecked('The Angular templates', 'npx ng build')] : []),
  ];
}
