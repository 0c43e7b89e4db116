import { STRICT_ONLY_CODES, UNRESOLVED_CODES } from '../language/codes';
import { filesOf } from '../model/baseline';
import type { BothWays, BothWaysRequest, CompilerError } from '../model/types';
import type { Service } from './service';

const isUnresolved = ({ code }: CompilerError): boolean => UNRESOLVED_CODES.includes(code);
const isDoubtful = (error: CompilerError): boolean => !STRICT_ONLY_CODES.includes(error.code) && !isUnresolved(error);

const MISMATCH = /^(?:Type|Argument of type) '(.*)' is not assignable to (?:parameter of )?type '(.*)'\./;
const withoutNulls = (type: string): string => type.replace(/(^| \| )(null|undefined)(?= \| |$)/g, '');

/** Whether the two types of a mismatch are spelled alike but for their nulls, or the value is nothing but a null. */
function isAboutNullAlone({ message }: CompilerError): boolean {
  const [, given, wanted] = MISMATCH.exec(message) ?? [];
  return given !== undefined && given !== wanted && ['', withoutNulls(wanted)].includes(withoutNulls(given));
}

/** A statement is checked with the flags off too only if its error leaves in doubt what caused that. */
export function checkBothWays(service: Pick<Service, 'check'>, both: BothWaysRequest): BothWays {
  const { looseTexts, counted, ...request } = both;
  const strict = service.check({ ...request, strict: true });
  const isCounted = new Set(counted);
  const doubtful = strict.filter(
    (error) => isDoubtful(error) && !(isCounted.has(error.file) && isAboutNullAlone(error)),
  );
  const files = filesOf(doubtful);
  // Where the two checks read other texts, the positions of one mean nothing to the other.
  const whole = new Set(files.filter((file) => request.texts.get(file) !== looseTexts.get(file)));
  const around = doubtful.filter(({ file }) => !whole.has(file));
  const found = files.length > 0 ? service.check({ strict: false, texts: looseTexts, files, around }) : [];
  const isCertain = (error: CompilerError): boolean => isUnresolved(error) && !whole.has(error.file);
  return { strict, checked: found.filter((error) => !isCertain(error)), certain: strict.filter(isCertain) };
}
