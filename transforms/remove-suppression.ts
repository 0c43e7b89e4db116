import './support/preload';
import { CODE } from '../engine/language/codes';
import { rangeOfComment } from './support/comments';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

const DIRECTIVE = /@ts-expect-error\b(?:[ \t]*(?::|-+(?= )))?[ \t]*(?:strictify: TS\d+)?/;

/** Takes away a `@ts-expect-error` whose error the flag ends. A note stays. */
export const removeSuppression: Transform<'remove-suppression'> = {
  name: 'remove-suppression',
  codes: [CODE.unusedDirective],

  rewrite({ site, directive: replacement }, file) {
    const directive = DIRECTIVE.exec(file.text.slice(site.start, site.end));
    if (!directive) return [];
    const start = site.start + directive.index;
    if (replacement) return [{ start, end: start + '@ts-expect-error'.length, where: 'instead', text: replacement }];
    const comment = file.comments.find((it) => it.start! <= start && start < it.end!);
    const isBare = comment && /^[\s/*]*$/.test(comment.value.replace(directive[0], ''));
    const whole = isBare ? rangeOfComment({ ...site, start: comment.start!, end: comment.end! }, file.text) : undefined;
    const range = whole ?? { start, end: start + directive[0].length };
    return [{ start: range.start, end: range.end, where: 'instead', text: '' }];
  },
};

export default standalone(removeSuppression);
