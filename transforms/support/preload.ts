// Every transform imports this first. jscodeshift's runner sends each file that a transform requires through Babel,
// dependencies included, and the compiler inside ts-morph is 9 MB. So those are loaded here, past that hook.
import fs from 'node:fs';
import { createRequire } from 'node:module';

const load = createRequire(__filename);

if (Object.keys(load.cache).some((file) => /@babel[\\/]register[\\/]/.test(file))) {
  const hooked = load.extensions['.js'];
  load.extensions['.js'] = (module, file) =>
    (module as unknown as { _compile(code: string, file: string): void })._compile(fs.readFileSync(file, 'utf8'), file);
  try {
    for (const dependency of ['ts-morph', 'jscodeshift', '@babel/parser']) load(dependency);
  } finally {
    load.extensions['.js'] = hooked;
  }
}
