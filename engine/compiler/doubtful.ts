import { STRICT_ONLY_CODES, UNRESOLVED_CODES } from '../language/codes';
import { filesOf } from '../model/baseline';
import type { BothWays, BothWaysRequest, CompilerError } from '../model/types';
import type { Service } from './service';

const isUnresolved = ({ code }: CompilerError): boolean => UNRESOLVED_CODES.includes(code);
const isDoubtful = (error: CompilerError): boolean => !STRICT_ONLY_CODES.includes(error.code) && !isUnresolved(error);

/** A file is checked with the flags off too only if the code of one of its errors leaves in doubt what caused it. */
export function checkBothWays(service: Pick<Service, 'check'>, { looseTexts, ...request }: BothWaysRequest): BothWays {
  const strict = service.check({ ...request, strict: true });
  const files = filesOf(strict.filter(isDoubtful));
  const checked = files.length > 0 ? service.check({ strict: false, texts: looseTexts, files }) : [];
  return { strict, checked, certain: strict.filter((error) => isUnresolved(error) && !files.includes(error.file)) };
}
