// Runs the built command again and again in one thread, which stands in for its process.
const { parentPort, workerData } = require('node:worker_threads');
const { reuseThreads, runAgain } = require('./threads.cjs');

const { main, answers, done } = workerData;
let output;

for (const name of ['stdout', 'stderr']) {
  process[name].write = (chunk, callback) => {
    output[name].push(Buffer.from(chunk));
    if (typeof callback === 'function') process.nextTick(callback);
    return true;
  };
}

function answer(crash) {
  const [stdout, stderr] = [output.stdout, output.stderr].map((chunks) => Buffer.concat(chunks).toString());
  answers.postMessage({ crash, outcome: { status: process.exitCode ?? 0, signal: null, stdout, stderr } });
  parentPort.ref();
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
}

reuseThreads();
// As in a process, the run is over when nothing is left to wait for.
process.on('beforeExit', () => answer());
process.on('uncaughtException', (error) => answer(error.stack));
parentPort.on('message', (args) => {
  output = { stdout: [], stderr: [] };
  process.argv = [process.execPath, main, ...args];
  process.exitCode = undefined;
  parentPort.unref();
  runAgain(main);
});
