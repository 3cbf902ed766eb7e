// fs.Utf8Stream: a writer for logs that gathers small writes and can be flushed at any moment.
const EventEmitter = require('node:events');
const { Buffer } = require('node:buffer');
const { dirname } = require('node:path');
const { codedError, invalidArgType, invalidArgValue } = require('../errors.js');
const {
  validateBoolean,
  validateFunction,
  validateObject,
  validateOneOf,
  validateString,
  validateUint32,
} = require('../validators.js');

/** @typedef {(error?: Error | null, value?: any) => void} Callback */
/** @typedef {string | Buffer} Chunk */

const HIGH_WATER_MARK = 16387;
const RETRY_DELAY = 100;
/** How fsync fails on a pipe, a terminal or a descriptor that has been closed. */
const NOTHING_TO_SYNC = ['EBADF', 'EINVAL', 'ENOTSUP', 'EROFS'];

/** @type {(reason: string) => Error} */
const invalidState = (reason) => codedError(Error, 'ERR_INVALID_STATE', `Invalid state: ${reason}`);

/** @type {(chunk: Chunk, count: number) => Chunk} what is left after `count` bytes; text while that splits no character */
function remainderOf(chunk, count) {
  const rest = (typeof chunk === 'string' ? Buffer.from(chunk) : chunk).subarray(count);
  return typeof chunk === 'string' && (rest[0] & 0xc0) !== 0x80 ? rest.toString() : rest;
}

class Utf8Stream extends EventEmitter {
  #settings;
  #fs;
  #fd = -1;
  /** @type {string | null} */
  #file = null;
  /** @type {Chunk[]} */
  #queue = [];
  /** Bytes that are queued or being written. */
  #length = 0;
  #isOpening = false;
  #isWriting = false;
  #isEnding = false;
  #isDestroyed = false;
  #isDrainDue = false;
  /** Flushes whose data is written, and which wait for the disk. `end` closes the file after them. */
  #syncing = 0;
  /** @type {{ file?: string } | null} a reopen that waits; those that wait for the same write become one */
  #reopening = null;
  /** @type {(() => void)[]} run when no open or write is in progress */
  #whenIdle = [];
  /** @type {Callback[]} */
  #whenFlushed = [];
  /** @type {NodeJS.Timeout | undefined} */
  #timer;

  /** @param {Record<string, any>} [options] */
  constructor(options = {}) {
    validateObject(options, 'options');
    super();
    const { append = true, contentMode = 'utf8', fs = {}, mode, retryEAGAIN = () => true } = options;
    const sizes = {
      minLength: options.minLength || 0,
      maxLength: options.maxLength || 0,
      maxWrite: options.maxWrite || 16384,
      periodicFlush: options.periodicFlush || 0,
    };
    const switches = {
      append,
      fsync: options.fsync || false,
      mkdir: options.mkdir || false,
      sync: options.sync || false,
    };
    for (const [name, value] of Object.entries(sizes)) validateUint32(value, `options.${name}`);
    for (const [name, value] of Object.entries(switches)) validateBoolean(value, `options.${name}`);
    validateOneOf(contentMode, 'options.contentMode', ['buffer', 'utf8']);
    validateFunction(retryEAGAIN, 'options.retryEAGAIN');
    validateObject(fs, 'options.fs');
    if (sizes.minLength >= sizes.maxWrite) {
      throw invalidArgValue(
        'minLength',
        sizes.minLength,
        `should be smaller than maxWrite (${sizes.maxWrite})`,
        RangeError,
      );
    }
    this.#settings = { ...sizes, ...switches, contentMode, mode, retryEAGAIN };
    this.#fs = Object.create(require('../../fs.js'), Object.getOwnPropertyDescriptors(fs));
    const target = options.fd ?? options.dest;
    if (typeof target === 'number') {
      this.#fd = target;
      process.nextTick(() => this.emit('ready'));
    } else if (typeof target === 'string') {
      this.#open(target);
    } else {
      throw invalidArgType('fd', ['number', 'string'], target);
    }
    if (sizes.periodicFlush > 0)
      this.#timer = setInterval(
        () => this.#whenFlushed.length + this.#syncing === 0 && this.flush(),
        sizes.periodicFlush,
      ).unref();
  }

  get append() {
    return this.#settings.append;
  }
  get contentMode() {
    return this.#settings.contentMode;
  }
  get fd() {
    return this.#fd;
  }
  get file() {
    return this.#file;
  }
  get fsync() {
    return this.#settings.fsync;
  }
  get maxLength() {
    return this.#settings.maxLength;
  }
  get minLength() {
    return this.#settings.minLength;
  }
  get mkdir() {
    return this.#settings.mkdir;
  }
  get mode() {
    return this.#settings.mode;
  }
  get periodicFlush() {
    return this.#settings.periodicFlush;
  }
  get sync() {
    return this.#settings.sync;
  }
  get writing() {
    return this.#isWriting || this.#isOpening;
  }

  /** @type {(method: string, args: unknown[], callback: Callback) => void} in the form that `sync` asks for */
  #call(method, args, callback) {
    if (!this.sync) return this.#fs[method](...args, callback);
    let value;
    try {
      value = this.#fs[`${method}Sync`](...args);
    } catch (error) {
      return callback(error);
    }
    return callback(null, value);
  }

  /** @type {(event: string) => void} waits until the caller of a synchronous stream can listen */
  #announce(event) {
    if (this.sync) process.nextTick(() => this.emit(event));
    else this.emit(event);
  }

  /** @param {string} file */
  #open(file) {
    /** @type {Callback} */
    const opened = (error, fd) => {
      this.#isOpening = false;
      if (error && this.sync) throw error;
      if (error) return this.#fail(error);
      if (this.#fd >= 0)
        this.#fs.close(this.#fd, (/** @type {Error} */ failure) => failure && this.emit('error', failure));
      this.#fd = fd;
      this.#file = file;
      this.#announce('ready');
      return this.#proceed();
    };
    const open = () => this.#call('open', [file, this.append ? 'a' : 'w', this.mode], opened);
    this.#isOpening = true;
    if (this.mkdir)
      this.#call('mkdir', [dirname(file), { recursive: true }], (error) => (error ? opened(error) : open()));
    else open();
  }

  /** @param {Error} error */
  #fail(error) {
    const waiting = this.#whenFlushed.splice(0);
    for (const callback of waiting) callback(error);
    if (this.#isDestroyed) this.#proceed();
    if (waiting.length === 0 || this.listenerCount('error') > 0) this.emit('error', error);
  }

  /** @type {(error: any, chunk: Chunk) => boolean} */
  #mayRetry(error, chunk) {
    const size = Buffer.byteLength(chunk);
    return (
      (error.code === 'EAGAIN' || error.code === 'EBUSY') &&
      this.#settings.retryEAGAIN(error, size, this.#length - size)
    );
  }

  /** @type {(chunk: Chunk, count: number) => void} puts back what a write did not take */
  #account(chunk, count) {
    const size = Buffer.byteLength(chunk);
    if (count < size) this.#queue.unshift(remainderOf(chunk, count));
    this.#length -= count < size ? count : size;
  }

  /** @type {(chunk: Chunk) => unknown[]} */
  #writeArguments(chunk) {
    return typeof chunk === 'string' ? [this.#fd, chunk, 'utf8'] : [this.#fd, chunk];
  }

  #writeNext() {
    const chunk = this.#queue.shift();
    this.#isWriting = true;
    this.#call('write', this.#writeArguments(chunk), (error, count) => {
      this.#account(chunk, error ? 0 : count);
      if (error && this.#mayRetry(error, chunk)) {
        setTimeout(() => {
          this.#isWriting = false;
          this.#proceed(true);
        }, RETRY_DELAY);
        return;
      }
      if (!error) this.emit('write', count);
      this.#isWriting = false;
      if (error) return this.#fail(error);
      if (this.fsync) this.#fs.fsyncSync(this.#fd);
      this.#proceed(count < Buffer.byteLength(chunk));
      if (!this.writing && !this.#isEnding && !this.#isDestroyed) this.#announceDrain();
    });
  }

  #announceDrain() {
    if (this.#isDrainDue) return;
    this.#isDrainDue = true;
    process.nextTick(() => {
      this.#isDrainDue = false;
      this.emit('drain');
    });
  }

  /** Starts whatever is due, unless something is in progress. */
  #proceed(mustWrite = false) {
    while (!this.writing && this.#whenIdle.length > 0) this.#whenIdle.shift()();
    if (this.writing || this.#isDestroyed || this.#fd < 0) return;
    if (this.#queue.length > 0) {
      if (mustWrite || this.#isEnding || this.#whenFlushed.length > 0 || this.#length >= this.minLength)
        this.#writeNext();
      return;
    }
    for (const callback of this.#whenFlushed.splice(0)) this.#finishFlush(callback);
    if (this.#isEnding && this.#syncing === 0) this.destroy();
  }

  /** @param {Callback} callback */
  #finishFlush(callback) {
    /** @param {any} [error] */
    const synced = (error) => {
      this.#syncing--;
      try {
        callback(NOTHING_TO_SYNC.includes(error?.code) ? undefined : error);
      } finally {
        if (this.#isEnding) this.#proceed();
      }
    };
    this.#syncing++;
    if (this.fsync) process.nextTick(synced);
    else this.#fs.fsync(this.#fd, synced);
  }

  #checkOpen() {
    if (this.#isDestroyed) throw invalidState('Utf8Stream is destroyed');
  }

  /** @param {any} data */
  write(data) {
    this.#checkOpen();
    if (this.contentMode === 'utf8') validateString(data, 'data');
    else if (!Buffer.isBuffer(data)) throw invalidArgType('data', 'Buffer', data);
    const size = Buffer.byteLength(data);
    if (this.maxLength > 0 && this.#length + size > this.maxLength) {
      this.emit('drop', data);
    } else {
      const last = this.#queue.at(-1);
      if (typeof last !== typeof data || last.length + data.length > this.#settings.maxWrite) this.#queue.push(data);
      else this.#queue[this.#queue.length - 1] = typeof last === 'string' ? last + data : Buffer.concat([last, data]);
      this.#length += size;
      this.#proceed();
    }
    return this.#length < Math.max(this.minLength, HIGH_WATER_MARK);
  }

  /** @param {Callback} [callback] */
  flush(callback) {
    if (callback != null) validateFunction(callback, 'cb');
    if (this.#isDestroyed) return callback?.(invalidState('Utf8Stream is destroyed'));
    if (this.minLength === 0 && this.#length === 0 && !this.writing) return callback?.();
    this.#whenFlushed.push(callback ?? (() => {}));
    if (this.#length === 0 && !this.writing) this.#announceDrain();
    return this.#proceed();
  }

  flushSync() {
    this.#checkOpen();
    if (this.#fd < 0) throw invalidState('Invalid file descriptor');
    while (this.#queue.length > 0) {
      const chunk = this.#queue.shift();
      let count = 0;
      try {
        count = this.#fs.writeSync(...this.#writeArguments(chunk));
      } catch (error) {
        if (!this.#mayRetry(error, chunk)) throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_DELAY);
      } finally {
        this.#account(chunk, count);
      }
    }
    try {
      this.#fs.fsyncSync(this.#fd);
    } catch (error) {
      // Pipes and terminals have nothing to synchronise.
      if (error.code !== 'EINVAL') throw error;
    }
  }

  /** @param {string} [file] */
  reopen(file) {
    this.#checkOpen();
    if (this.#isEnding) return;
    if (this.#file === null && !this.#isOpening) {
      throw codedError(
        TypeError,
        'ERR_OPERATION_FAILED',
        'Operation failed: Unable to reopen a file descriptor, you must pass a file to Utf8Stream',
      );
    }
    if (this.#isWriting && this.#reopening) {
      this.#reopening.file = file ?? this.#reopening.file;
      return;
    }
    const reopening = (this.#reopening = { file });
    this.#whenIdle.push(() => {
      this.#reopening = null;
      this.#open(reopening.file ?? this.#file);
    });
    this.#proceed();
  }

  end() {
    this.#checkOpen();
    this.#isEnding = true;
    this.#proceed();
  }

  destroy() {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    clearInterval(this.#timer);
    const wasOpening = this.#isOpening;
    /** @type {Callback} */
    const closed = (error) => {
      if (error) return void this.emit('error', error);
      if (this.#isEnding && !wasOpening) this.emit('finish');
      return void this.emit('close');
    };
    this.#whenIdle = [
      () => {
        // A flush has succeeded if the write that was under way was its last.
        const isCutShort = wasOpening || this.#queue.length > 0;
        this.#queue = [];
        if (isCutShort && this.#whenFlushed.length > 0) this.#fail(invalidState('Utf8Stream is destroyed'));
        for (const callback of this.#whenFlushed.splice(0)) callback();
        if (this.#fd < 0) process.nextTick(closed);
        else
          this.#fs.fsync(this.#fd, () =>
            this.#fd === 1 || this.#fd === 2 ? closed() : this.#fs.close(this.#fd, closed),
          );
      },
    ];
    this.#proceed();
  }

  [Symbol.dispose]() {
    this.destroy();
  }
}

module.exports = { Utf8Stream };
