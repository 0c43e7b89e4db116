import { filesOf } from '../model/baseline';
import type { CheckRequest, CompilerError } from '../model/types';
import type { Service } from './service';

/** Errors that only the flags cause. */
const STRICT_ONLY = new Set([2454, 2564, 2565, 18047, 18048, 18049]);
/** A name or module that is not found, which the flags have no say in. */
const UNRESOLVED = new Set([2304, 2305, 2307, 2503, 2552, 2580, 2581, 2582, 2583, 2584, 2591, 2592, 2593, 2694, 2792]);

const isDoubtful = ({ code }: CompilerError): boolean => !STRICT_ONLY.has(code) && !UNRESOLVED.has(code);

/** Has the service answer `onlyDoubtful`, for which it remembers its last answer. */
export function rememberingDoubts(service: Service): Service {
  let last: CompilerError[] = [];
  function check(request: CheckRequest): CompilerError[] {
    if (!request.onlyDoubtful) return service.check(request);
    const files = new Set(filesOf(last.filter(isDoubtful)));
    const certain = last.filter(({ file, code }) => UNRESOLVED.has(code) && !files.has(file));
    return files.size > 0 ? [...certain, ...service.check({ ...request, files: [...files] })] : certain;
  }
  return { ...service, check: (request) => (last = check(request)) };
}
