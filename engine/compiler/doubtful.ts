import { STRICT_ONLY_CODES, UNRESOLVED_CODES } from '../language/codes';
import { isAboutNullAlone } from '../language/messages';
import { filesOf } from '../model/baseline';
import type { BothWays, BothWaysRequest, CompilerError } from '../model/types';
import type { Service } from './service';

const isUnresolved = ({ code }: CompilerError): boolean => UNRESOLVED_CODES.includes(code);
const isDoubtful = (error: CompilerError): boolean => !STRICT_ONLY_CODES.includes(error.code) && !isUnresolved(error);

const isSurelyStrict = (error: CompilerError): boolean =>
  STRICT_ONLY_CODES.includes(error.code) || isAboutNullAlone(error.message);

type Checker = Pick<Service, 'check'>;

function checkStrictly(service: Checker, both: BothWaysRequest): Pick<BothWays, 'strict' | 'skipped'> {
  const { texts, files, needed, counted = [] } = both;
  const errorsIn = (files?: string[]): CompilerError[] => service.check({ strict: true, texts, files });
  if (needed && counted.length > 0) {
    let strict = errorsIn(needed);
    // Each batch is twice the last, so that a long clean stretch takes few requests.
    for (let start = 0, end = 1; start < counted.length; [start, end] = [end, 2 * end + 1]) {
      const found = errorsIn(counted.slice(start, end));
      strict = [...strict, ...found];
      if (found.some(isSurelyStrict)) return { strict, skipped: counted.slice(end) };
    }
  }
  // With no error far away the flag may go on, and that takes a check in the order of `tsc`.
  return { strict: errorsIn(files) };
}

/** A statement is checked with the flags off too only if its error leaves in doubt what caused that. */
export function checkBothWays(service: Checker, both: BothWaysRequest): BothWays {
  const { texts, looseTexts, counted } = both;
  const { strict, skipped } = checkStrictly(service, both);
  const isCounted = new Set(counted);
  const doubtful = strict.filter(
    (error) => isDoubtful(error) && !(isCounted.has(error.file) && isAboutNullAlone(error.message)),
  );
  const files = filesOf(doubtful);
  // Where the two checks read other texts, the positions of one mean nothing to the other.
  const whole = new Set(files.filter((file) => texts.get(file) !== looseTexts.get(file)));
  const around = doubtful.filter(({ file }) => !whole.has(file));
  const found = files.length > 0 ? service.check({ strict: false, texts: looseTexts, files, around }) : [];
  const isCertain = (error: CompilerError): boolean => isUnresolved(error) && !whole.has(error.file);
  return { strict, checked: found.filter((error) => !isCertain(error)), certain: strict.filter(isCertain), skipped };
}
