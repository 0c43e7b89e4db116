// Preloaded into each Node process that a test starts. Most of a short run goes into V8 compiling the same compilers
// again, so their bytecode is kept. Node's own compile cache needs Node 22, and is written too late for a thread.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const v8 = require('node:v8');
const vm = require('node:vm');
const { parentPort, threadId } = require('node:worker_threads');

const { TEST_CODE_CACHE: folder, TEST_CODE_CACHE_FILL: isFilling } = process.env;
const SMALLEST = 200_000;
const compile = Module.prototype._compile;
const toSave = new Map();

Module.prototype._compile = function (code, file, ...rest) {
  // Only Node's own loader can give a script `import()`.
  if (code.length < SMALLEST || !/[\\/](typescript|_?tsc|ts-morph|parser[\\/]lib[\\/]index)\.js$/.test(file)) {
    return compile.call(this, code, file, ...rest);
  }
  // V8 tells sources apart by their length alone. The tag covers its version and flags.
  const key = [file, code.length, fs.statSync(file).mtimeMs, v8.cachedDataVersionTag()].join();
  const entry = path.join(folder, createHash('sha1').update(key).digest('hex'));
  const cachedData = fs.existsSync(entry) ? fs.readFileSync(entry) : undefined;
  if (!cachedData && !isFilling) return compile.call(this, code, file, ...rest);
  const script = new vm.Script(Module.wrap(code), { filename: file, cachedData });
  if (isFilling) toSave.set(entry, script);
  const load = Module.createRequire(file);
  return script.runInThisContext().call(this.exports, this.exports, load, this, file, path.dirname(file));
};

/** After the work, so that the functions which V8 compiled on their first call are in it. */
function save() {
  for (const [entry, script] of toSave) {
    const draft = `${entry}.${process.pid}.${threadId}`;
    fs.writeFileSync(draft, script.createCachedData());
    fs.renameSync(draft, entry);
  }
}

if (isFilling) {
  process.on('exit', save);
  // A thread is ended without notice, after its last answer.
  const post = parentPort?.postMessage.bind(parentPort);
  if (post) parentPort.postMessage = (message) => ('value' in message && save(), post(message));
}
