// The Worker class: a worker thread as its parent sees it.
const EventEmitter = require('../../events.js');
const process = require('../../process.js');
const { codedError, notImplemented } = require('../errors.js');
const { toTransfers } = require('../messaging/clone.js');
const { portEndpoints } = require('../messaging/encode.js');
const { Endpoint, KeepAlive } = require('../messaging/endpoint.js');
const { openPort } = require('../messaging/port.js');
const { runScheduled, runTicks, tracking } = require('../process/ticks.js');
const { toLaunch, toScript } = require('./options.js');
const thread = require('./thread.js');

const binding = internalBinding('worker_threads');
const { close, newPair } = internalBinding('messaging');

/** @type {() => typeof import('node:stream')} */
const streams = () => require('node:stream');

class Worker extends EventEmitter {
  /** @type {JavaHandle<'Worker'> | null} null once the thread has ended */
  #handle = null;
  #name;
  #keepAlive = new KeepAlive();
  #scope;
  /** Carries the script and its data to the worker, and news of it back. */
  #control;
  /** The other end of parentPort. */
  #messages;
  /** @type {import('node:stream').Writable | null} */
  #stdin = null;
  /** @type {import('node:stream').Readable[]} by descriptor */
  #outputs = [];

  /**
   * @param {string | URL} filename
   * @param {import('./options.js').WorkerOptions} [options]
   */
  constructor(filename, options = {}) {
    super();
    const script = toScript(filename, options);
    const launch = toLaunch(script, options);
    this.#name = options.name ? options.name.trim() : '';
    this.#scope = tracking.tracker?.create('WORKER', this);

    const [control, workerControl] = newPair();
    const [messages, workerMessages] = newPair();
    const parentPort = openPort(workerMessages);
    this.#control = new Endpoint(control, { onMessage: ({ value }) => this.#onNews(value) });
    this.#messages = new Endpoint(messages, {
      onMessage: ({ value }) => this.emit('message', value),
      onUndecodable: (error) => this.emit('messageerror', error),
    });
    try {
      const { environmentData } = thread;
      const setUp = { script, parentPort, environmentData, workerData: options.workerData, threadName: this.#name };
      this.#control.send(setUp, [parentPort, ...(options.transferList ?? [])]);
      this.#start(workerControl, launch);
    } catch (error) {
      close(workerControl);
      for (const endpoint of [this.#control, this.#messages, portEndpoints.get(parentPort)]) endpoint.close();
      throw error;
    }

    // As on Node, a first message listener keeps the loop alive even after unref().
    this.on(
      'newListener',
      (/** @type {unknown} */ name) =>
        name === 'message' && this.listenerCount(name) === 0 && this.#messages.setReferenced(true),
    );
    this.on(
      'removeListener',
      (/** @type {unknown} */ name) =>
        name === 'message' && this.listenerCount(name) === 0 && this.#messages.setReferenced(false),
    );
    process.nextTick(() => process.emit('worker', this));
  }

  /** @type {(workerControl: JavaHandle<'Port'>, launch: import('./options.js').Launch) => void} */
  #start(workerControl, launch) {
    const handle = binding.create({
      onOutput: (/** @type {number} */ fd, /** @type {ArrayBuffer} */ bytes) =>
        this.#output(fd).push(new Uint8Array(bytes)),
      onExit: (/** @type {unknown[]} */ ...args) => runScheduled(this.#scope, this.#onExit, this, args),
    });
    binding.start(handle, workerControl, launch);
    this.#handle = handle;
    this.#keepAlive.set(true);
    this.#control.setStarted(true);
    this.#messages.setStarted(true);
    if (!launch.stdin) return;
    this.#stdin = new (streams().Writable)({
      write: (chunk, _encoding, done) => {
        binding.write(handle, chunk);
        done();
      },
      final: (done) => {
        binding.endInput(handle);
        done();
      },
    });
  }

  /** @param {{ online?: true, thrown?: import('./thrown.js').Portable }} news */
  #onNews({ online, thrown }) {
    if (online) return this.emit('online');
    // The worker has stopped sending, and what it sent came before its error.
    this.#drain(this.#messages);
    return this.emit('error', require('./thrown.js').fromPortable(thrown));
  }

  /** @param {import('../messaging/endpoint.js').Endpoint} endpoint */
  #drain(endpoint) {
    // A listener that throws must cost neither the later messages nor the exit event.
    for (let more = true; more; runTicks())
      runScheduled(this.#scope, () => (more = endpoint.deliverOne()), undefined, []);
    endpoint.close();
  }

  /** @type {(code: number, failure?: string) => void} the failure is Gangway's own, not the script's */
  #onExit(code, failure) {
    this.#drain(this.#control);
    this.#drain(this.#messages);
    this.#handle = null;
    this.#keepAlive.set(false);
    for (const output of this.#outputs) output?.push(null);
    if (failure !== undefined) {
      const reason = failure.includes('OutOfMemoryError') ? 'ERR_WORKER_OUT_OF_MEMORY' : 'ERR_WORKER_INIT_FAILED';
      runScheduled(this.#scope, this.emit, this, ['error', codedError(Error, reason, `The worker failed: ${failure}`)]);
    }
    this.emit('exit', code);
    this.removeAllListeners();
    tracking.tracker?.destroy(this.#scope);
  }

  /** @param {number} fd */
  #output(fd) {
    if (this.#outputs[fd] === undefined) {
      this.#outputs[fd] = new (streams().Readable)({ read() {} });
      if (this.#handle === null) this.#outputs[fd].push(null);
    }
    return this.#outputs[fd];
  }

  /** @returns {number} */
  get threadId() {
    return this.#handle === null ? -1 : binding.threadId(this.#handle);
  }

  get threadName() {
    return this.#handle === null ? null : this.#name;
  }

  get stdin() {
    return this.#stdin;
  }

  get stdout() {
    return this.#output(1);
  }

  get stderr() {
    return this.#output(2);
  }

  /** Workers share the JVM's heap, so they have no limits of their own. */
  get resourceLimits() {
    return {};
  }

  /** @type {(value: unknown, transfer?: unknown) => void} */
  postMessage(value, transfer) {
    if (this.#handle !== null) this.#messages.send(value, toTransfers(transfer));
  }

  /** @returns {Promise<number | undefined>} the exit code, unless the worker had ended already */
  terminate() {
    if (this.#handle === null) return Promise.resolve(undefined);
    this.ref();
    binding.terminate(this.#handle);
    return new Promise((resolve) => this.once('exit', resolve));
  }

  async [Symbol.asyncDispose]() {
    await this.terminate();
  }

  ref() {
    this.#keepAlive.set(this.#handle !== null);
  }

  unref() {
    this.#keepAlive.set(false);
    this.#messages.setReferenced(false);
  }

  get performance() {
    return {
      eventLoopUtilization() {
        throw notImplemented('worker.performance.eventLoopUtilization');
      },
    };
  }
}

for (const name of ['cpuUsage', 'getHeapSnapshot', 'getHeapStatistics', 'startCpuProfile', 'startHeapProfile']) {
  Object.defineProperty(Worker.prototype, name, {
    value: () => Promise.reject(notImplemented(`worker.${name}`)),
    writable: true,
    configurable: true,
  });
}

module.exports = { Worker };
