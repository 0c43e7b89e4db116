import { filesOf } from '../diagnose/baseline';
import type { CheckRequest, CompilerError } from '../types';
import type { Service } from './service';

/** Errors that only the flags cause. A file with no others needs no check with the flags off. */
const STRICT_ONLY = new Set([2454, 2564, 2565, 18047, 18048, 18049]);

/** Has the service answer `onlyDoubtful`, for which it remembers its last answer. */
export function rememberingDoubts(service: Service): Service {
  let last: CompilerError[] = [];
  function check(request: CheckRequest): CompilerError[] {
    if (!request.onlyDoubtful) return service.check(request);
    const files = filesOf(last.filter(({ code }) => !STRICT_ONLY.has(code)));
    return files.length > 0 ? service.check({ ...request, files }) : [];
  }
  return { ...service, check: (request) => (last = check(request)) };
}
