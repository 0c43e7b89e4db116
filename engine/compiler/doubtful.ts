import { STATEMENT_CODES, STRICT_ONLY_CODES, UNRESOLVED_CODES } from '../language/codes';
import { filesOf } from '../model/baseline';
import type { BothWays, BothWaysRequest, CompilerError } from '../model/types';
import type { Service } from './service';

const isUnresolved = ({ code }: CompilerError): boolean => UNRESOLVED_CODES.includes(code);
const isDoubtful = (error: CompilerError): boolean => !STRICT_ONLY_CODES.includes(error.code) && !isUnresolved(error);

/** A statement is checked with the flags off too only if the code of its error leaves in doubt what caused that. */
export function checkBothWays(service: Pick<Service, 'check'>, { looseTexts, ...request }: BothWaysRequest): BothWays {
  const strict = service.check({ ...request, strict: true });
  const doubtful = strict.filter(isDoubtful);
  const files = filesOf(doubtful);
  const isMoved = (file: string): boolean => request.texts.get(file) !== looseTexts.get(file);
  const whole = new Set(filesOf(doubtful.filter(({ file, code }) => isMoved(file) || !STATEMENT_CODES.includes(code))));
  const around = doubtful.filter(({ file }) => !whole.has(file));
  const found = files.length > 0 ? service.check({ strict: false, texts: looseTexts, files, around }) : [];
  const isCertain = (error: CompilerError): boolean => isUnresolved(error) && !whole.has(error.file);
  return { strict, checked: found.filter((error) => !isCertain(error)), certain: strict.filter(isCertain) };
}
