import { StrictifyError } from '../base/refusal';
import { suggest } from '../base/suggest';
import type { MigrateOptions } from '../model/options';
import type { SolveOptions } from '../model/types';

/** Which transforms `only` and `skip` leave. */
export async function selectTransforms({ only, skip = [] }: MigrateOptions): Promise<SolveOptions['allows']> {
  if (!only && skip.length === 0) return undefined;
  // Loaded on demand, since the transforms bring a compiler with them.
  const { transforms } = await import('../../transforms/index.js');
  const names: string[] = transforms.map(({ name }) => name);
  const unknown = [...(only ?? []), ...skip].find((name) => !names.includes(name));
  if (unknown === undefined) return (name) => (only?.includes(name) ?? true) && !skip.includes(name);
  const guess = suggest(unknown, names);
  throw new StrictifyError(
    `There is no transform "${unknown}".${guess ? ` Did you mean ${guess}?` : ''} The transforms are ${names.join(', ')}.`,
  );
}
