/** A small module that compiles without the flag, and moves nulls around in the ways that real code does. */
export function generateModule(seed) {
  let state = (seed * 2654435761 + 1) % 2147483647;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const pick = (options) => options[Math.floor(random() * options.length)];
  const chance = (share) => random() < share;
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, (_, index) => make(index));

  const end = chance(0.7) ? ';' : '';
  const TYPES = { string: "'text'", Item: "{ name: 'item' }", 'number[]': '[1, 2]' };
  const anyType = () => pick(Object.keys(TYPES));
  const functions = [];
  let names = 0;

  function value(type, scope, depth = 0) {
    const known = scope.filter((entry) => entry.type === type).map(({ name }) => name);
    const callable = functions.filter(({ result }) => result === type);
    const inner = (wanted = type) => value(wanted, scope, depth + 1);
    const options = [() => TYPES[type], ...known.flatMap((name) => [() => name, () => name])];
    if (depth < 2) {
      options.push(() => `(flag() ? ${inner()} : ${chance(0.3) ? pick(['null', 'undefined']) : inner()})`);
      options.push(...known.map((name) => () => `(${name} || ${inner()})`));
      options.push(
        ...callable.map(
          ({ name, parameters }) =>
            () =>
              `${name}(${parameters.map((p) => stored(p, scope, depth + 1)).join(', ')})`,
        ),
      );
    }
    const items = scope.filter((entry) => entry.type === 'Item').map(({ name }) => name);
    if (type === 'Item')
      options.push(
        () => "items.get('key')",
        () => 'list.pop()',
        () => 'list[0]',
        ...items.map((name) => () => `${name}.next`),
      );
    if (type === 'string')
      options.push(
        ...items.flatMap((name) => [() => `${name}.name`, () => `${name}?.name`, () => `(${name} && ${name}.name)`]),
      );
    return pick(options)();
  }

  const stored = (type, scope, depth = 0) => (chance(0.15) ? pick(['null', 'undefined']) : value(type, scope, depth));
  const use = ({ name, type }) => `log(${name}.${type === 'Item' ? 'name' : 'length'})${end}`;

  function statements(outer, depth = 0) {
    const scope = [...outer];
    const lines = some(depth ? 2 : 5, () => {
      const entry = pick(scope);
      const declare = (write) => {
        const fresh = { name: `v${names++}`, type: anyType() };
        const line = write(fresh);
        scope.push(fresh);
        return line;
      };
      const block = () => `{\n${statements(scope, depth + 1).lines.join('\n')}\n}`;
      return pick([
        () => declare(({ name, type }) => `let ${name}: ${type} = ${stored(type, scope)}${end}`),
        () => declare(({ name, type }) => `let ${name}: ${type}${end}`),
        () => use(entry),
        () => use(entry),
        () => `${entry.name} = ${stored(entry.type, scope)}${end}`,
        () => `if (${entry.name}${pick(['', ' != null', ' !== undefined', ' !== null'])}) ${use(entry)}`,
        () => `list.push(${stored('Item', scope)})${end}`,
        () => `const c${names} = ${value('string', scope)}${end}\nlog(c${names++}.length)${end}`,
        ...(depth < 2 ? [() => `if (flag()) ${block()}`, () => `list.forEach(() => ${block()})${end}`] : []),
      ])();
    });
    return { lines, scope };
  }

  function routine(keyword, outer) {
    const name = `f${names++}`;
    const parameters = some(2, anyType);
    const declared = parameters.map((type, index) => ({ name: `p${index}`, type }));
    const result = anyType();
    const { lines, scope } = statements([...outer, ...declared]);
    const list = declared.map(
      (p, index) => `${p.name}${index === declared.length - 1 && chance(0.4) ? '?' : ''}: ${p.type}`,
    );
    const returned = `${chance(0.15) ? 'if (flag()) ' : ''}return ${stored(result, scope)}${end}`;
    if (keyword) functions.push({ name, parameters, result });
    return `${keyword}${name}(${list.join(', ')}): ${result} {\n${lines.join('\n')}\n${returned}\n}`;
  }

  const free = some(3, () => routine('export function ', []));
  const fields = some(3, (index) => ({ name: `this.field${index}`, type: anyType() }));
  const text = [
    'interface Item { name: string; next?: Item }',
    `declare function flag(): boolean${end}`,
    `declare function log(value: unknown): void${end}`,
    `const items = new Map<string, Item>()${end}`,
    `const list: Item[] = []${end}`,
    ...free,
    'export class Holder {',
    ...fields.map(({ name, type }) => `${name.slice(5)}: ${type}${pick(['', ' = null', ` = ${TYPES[type]}`])}${end}`),
    ...some(2, () => routine('', fields)),
    '}\n',
  ].join('\n');
  return chance(0.2) ? text.replaceAll('\n', '\r\n') : text;
}
