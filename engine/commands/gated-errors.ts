import type { LoadedProject } from '../compiler/open';
import { diagnose } from '../diagnose/diagnosis';
import type { CompilerError } from '../model/types';

/** The errors of these files under the flag, and apart from them those that they have without it too. */
export async function strictErrorsIn(
  { compiler, sourceFiles, syntaxErrors }: LoadedProject,
  files: string[],
): Promise<{ errors: CompilerError[]; looseErrors: CompilerError[] }> {
  const wanted = new Set(files);
  // The types of a file that does not parse cannot be vouched for.
  const unparsed = syntaxErrors.filter(({ file }) => wanted.delete(file));
  const isAll = wanted.size === sourceFiles.length;
  const { errors, loose } = await diagnose(compiler, { files: isAll ? undefined : [...wanted] });
  return { errors: [...unparsed, ...errors], looseErrors: loose.errors };
}
