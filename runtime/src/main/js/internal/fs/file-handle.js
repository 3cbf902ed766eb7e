// FileHandle: a descriptor with the promise forms of the operations on it.
const EventEmitter = require('node:events');
const { onOpen, runSync } = require('./plan.js');
const { runPromise } = require('./async.js');
const attributes = require('./attributes.js');
const reading = require('./reading.js');
const writing = require('./writing.js');
const { readForHandle } = require('./read-into.js');
const { fstat } = require('./stats.js');
const { codedError } = require('../errors.js');
const { validateBoolean, validateObject } = require('../validators.js');

/** @typedef {import('./plan.js').Plan} Plan */

const CLOSED = -1;
const WEB_STREAM_CHUNK = 16 * 1024;

/** Closes the handles that scripts drop. */
const abandoned = new FinalizationRegistry((fd) => {
  runSync(onOpen('close', fd).ignoring(() => true));
  process.emitWarning(`Closing file descriptor ${fd} on garbage collection`);
});

class FileHandle extends EventEmitter {
  #fd;
  /** @type {Set<Promise<unknown>>} */
  #running = new Set();
  /** @type {Promise<void> | undefined} */
  #closing;
  #hasWebStream = false;

  /** @param {number} fd */
  constructor(fd) {
    super();
    this.#fd = fd;
    abandoned.register(this, fd, this);
  }

  get fd() {
    return this.#fd;
  }

  /** @type {(syscall: string, define: (fd: number, ...args: any[]) => Plan, args: unknown[], count?: string, subject?: string) => Promise<any>} */
  async #perform(syscall, define, args, count, subject = 'buffer') {
    if (this.#fd === CLOSED) throw Object.assign(new Error('file closed'), { code: 'EBADF', syscall });
    const plan = define(this.#fd, ...args);
    const running = runPromise(plan);
    this.#running.add(running);
    try {
      const result = await running;
      return count === undefined
        ? result
        : { __proto__: null, [count]: result, [subject]: Reflect.get(plan, 'subject') };
    } finally {
      this.#running.delete(running);
    }
  }

  /** @param {...unknown} args */
  appendFile(...args) {
    return this.#perform('writeFile', writing.writeIterable, args);
  }

  /** @param {...unknown} args */
  chmod(...args) {
    return this.#perform('fchmod', attributes.fchmod, args);
  }

  /** @param {...unknown} args */
  chown(...args) {
    return this.#perform('fchown', attributes.fchown, args);
  }

  datasync() {
    return this.#perform('fdatasync', writing.fdatasync, []);
  }

  sync() {
    return this.#perform('fsync', writing.fsync, []);
  }

  /** @param {...unknown} args */
  read(...args) {
    return this.#perform('read', readForHandle, args, 'bytesRead');
  }

  /** @param {...unknown} args */
  readv(...args) {
    return this.#perform('readv', writing.readv, args, 'bytesRead', 'buffers');
  }

  /** @param {...unknown} args */
  readFile(...args) {
    return this.#perform('readFile', reading.readFile, args);
  }

  /** @param {...unknown} args */
  stat(...args) {
    return this.#perform('fstat', fstat, args);
  }

  /** @param {...unknown} args */
  truncate(...args) {
    return this.#perform('ftruncate', writing.ftruncate, args);
  }

  /** @param {...unknown} args */
  utimes(...args) {
    return this.#perform('futimes', attributes.futimes, args);
  }

  /** @param {...unknown} args */
  write(...args) {
    return this.#perform('write', writing.write, args, 'bytesWritten');
  }

  /** @param {...unknown} args */
  writev(...args) {
    return this.#perform('writev', writing.writev, args, 'bytesWritten', 'buffers');
  }

  /** @param {...unknown} args */
  writeFile(...args) {
    return this.#perform('writeFile', writing.writeIterable, args);
  }

  /** @param {object} [options] */
  createReadStream(options) {
    return Reflect.construct(require('./read-stream.js').ReadStream, [undefined, { ...options, fd: this }]);
  }

  /** @param {object} [options] */
  createWriteStream(options) {
    return Reflect.construct(require('./write-stream.js').WriteStream, [undefined, { ...options, fd: this }]);
  }

  /** @param {object} [options] */
  readLines(options) {
    return require('node:readline').createInterface({ input: this.createReadStream(options), crlfDelay: Infinity });
  }

  /** @param {{ autoClose?: boolean }} [options] */
  readableWebStream(options = {}) {
    const problem =
      (this.#fd === CLOSED && 'closed') || (this.#closing && 'closing') || (this.#hasWebStream && 'locked');
    if (problem) throw codedError(Error, 'ERR_INVALID_STATE', `Invalid state: The FileHandle is ${problem}`);
    validateObject(options, 'options');
    const { autoClose = false } = options;
    validateBoolean(autoClose, 'options.autoClose');
    this.#hasWebStream = true;
    let isPulling = false;
    let isCancelled = false;
    const finish = async () => (autoClose ? this.close() : undefined);
    return new (require('node:stream/web').ReadableStream)({
      type: 'bytes',
      autoAllocateChunkSize: WEB_STREAM_CHUNK,
      start: (/** @type {import('node:stream/web').ReadableByteStreamController} */ controller) =>
        void this.once('close', () => {
          // A pull in progress ends the stream itself, and there is no size once it has ended otherwise.
          if (!isPulling && !isCancelled && controller.desiredSize !== null) controller.close();
        }),
      pull: async (controller) => {
        isPulling = true;
        const request = /** @type {import('node:stream/web').ReadableStreamBYOBRequest} */ (controller.byobRequest);
        const { bytesRead } = await this.read(request.view);
        if (isCancelled) return;
        if (bytesRead > 0) request.respond(bytesRead);
        if (bytesRead > 0 && !this.#closing) {
          isPulling = false;
          return;
        }
        await finish();
        controller.close();
        /** @type {typeof request} */ (controller.byobRequest)?.respond(0);
      },
      cancel: () => {
        isCancelled = true;
        return finish();
      },
    });
  }

  async #closeWhenIdle() {
    while (this.#running.size > 0) await Promise.allSettled(this.#running);
    const fd = this.#fd;
    this.#fd = CLOSED;
    await runPromise(reading.close(fd));
  }

  /** Bound, as in Node, so that it can be passed on alone. */
  close = () => {
    if (this.#closing) return this.#closing.then(undefined, () => {});
    abandoned.unregister(this);
    this.#closing = this.#closeWhenIdle();
    this.emit('close');
    return this.#closing;
  };

  async [Symbol.asyncDispose]() {
    await this.close();
  }
}

/** @type {(path: unknown, flags?: unknown, mode?: unknown) => Plan} */
const open = (path, flags, mode) => reading.open(path, flags, mode).returning((fd) => new FileHandle(fd));

module.exports = { FileHandle, open };
