import { Baseline } from '../diagnose/baseline';
import type { LoadedProject } from '../project/load';
import type { CompilerError } from '../types';

/** The errors of these files under the flag, and apart from them those that they have without it too. */
export async function strictErrorsIn(
  { compiler, sourceFiles, syntaxErrors }: LoadedProject,
  files: string[],
): Promise<{ errors: CompilerError[]; looseErrors: number }> {
  const texts = new Map<string, string>();
  const wanted = new Set(files);
  // The types of a file that does not parse cannot be vouched for.
  const unparsed = syntaxErrors.filter(({ file }) => wanted.delete(file));
  const isAll = wanted.size === sourceFiles.length;
  const strict = await compiler.check({ strict: true, texts, files: isAll ? undefined : [...wanted] });
  const failing = [...new Set(strict.map(({ file }) => file))];
  const loose = failing.length > 0 ? await compiler.check({ strict: false, texts, files: failing }) : [];
  const errors = new Baseline(loose).beyond(strict);
  return { errors: [...unparsed, ...errors], looseErrors: strict.length - errors.length };
}
