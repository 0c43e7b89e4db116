import './support/preload';
import type { Edit } from './fix';
import { hasNeedlessBrackets } from './support/brackets';
import { standalone } from './support/standalone';
import type { Transform } from './transform';

const removal = (start: number): Edit => ({ start, end: start + 1, where: 'instead', text: '' });

/** `value!` becomes `value`, and `name!: T` becomes `name: T`. It is part of `strictify tidy`. */
export const removeAssertion: Transform<'remove-assertion'> = {
  name: 'remove-assertion',

  rewrite({ site, keepsBrackets }, file) {
    const path = file.expressionAt(site);
    const operand = path?.node.type === 'TSNonNullExpression' ? path.node.expression : undefined;
    const brackets =
      operand && !keepsBrackets && hasNeedlessBrackets(path!, file) ? [site.start, operand.end! - 1] : [];
    return [...brackets, site.end - 1].map(removal);
  },
};

export default standalone(removeAssertion);
