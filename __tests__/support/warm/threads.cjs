// The product starts a thread for each run and each project, and a new thread spends a second on loading compilers.
// This stands in for `Worker`, and runs the same entry file again in a thread that has loaded them already.
const diagnostics = require('node:diagnostics_channel');
const { EventEmitter } = require('node:events');
const threads = require('node:worker_threads');

const { MessageChannel, SHARE_ENV, Worker } = threads;
/** By entry file. */
const idle = new Map();

class ReusedWorker extends EventEmitter {
  #unanswered = 0;
  #isEnded = false;

  constructor(file, { workerData, ...options }) {
    super();
    if (!idle.has(file)) idle.set(file, []);
    this.pool = idle.get(file);
    this.thread = this.pool.pop() ?? new Worker(__filename, { ...options, env: SHARE_ENV, workerData: __filename });
    const { port1, port2 } = new MessageChannel();
    this.port = port1.on('message', (message) => {
      if ('id' in message) this.#unanswered--;
      if (this.#isEnded) this.#release();
      else this.emit('message', message);
    });
    this.thread.on('error', (error) => this.emit('error', error)).on('exit', () => this.emit('exit'));
    this.thread.postMessage({ file, workerData, port: port2 }, [port2]);
    this.thread.unref();
  }

  postMessage(message) {
    this.port.postMessage(message);
    this.#unanswered++;
  }

  ref() {
    if (!this.#isEnded) this.port.ref();
  }

  unref() {
    this.port.unref();
  }

  async terminate() {
    if (this.#isEnded) return;
    this.#isEnded = true;
    this.port.unref();
    this.#release();
    this.emit('exit');
  }

  /** A thread that is still at work would make the next run wait. One that has died is of no use. */
  #release() {
    if (this.#unanswered > 0) return;
    this.port.close();
    this.thread.removeAllListeners('error').removeAllListeners('exit');
    if (this.thread.threadId >= 0) this.pool.push(this.thread);
  }
}

/** Gives the function that undoes it. */
function reuseThreads() {
  threads.Worker = ReusedWorker;
  return () => void (threads.Worker = Worker);
}

function runAgain(file) {
  delete require.cache[file];
  require(file);
}

module.exports = { reuseThreads, runAgain };

if (threads.workerData === __filename) {
  reuseThreads();
  // TypeScript 7's binary would otherwise outlive its project.
  const children = [];
  diagnostics.subscribe('child_process', (started) => children.push(started.process));
  threads.parentPort.on('message', ({ file, workerData, port }) => {
    for (const child of children.splice(0)) child.kill();
    Object.assign(threads, { workerData, parentPort: port });
    runAgain(file);
  });
}
