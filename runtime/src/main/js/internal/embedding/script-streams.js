// Lets Java read and write a script's streams and iterables, step by step. ScriptStreams is the other half.
const { Buffer } = require('node:buffer');
const { invalidArgType } = require('../errors.js');

/** @typedef {'input' | 'output' | 'iterator' | 'stream' | 'publisher'} Role what Java has declared */
/** @typedef {[unknown] | undefined} Next an element, or the end */

const ignore = () => {};

/** @type {(value: any, ...names: PropertyKey[]) => boolean} */
const hasMethods = (value, ...names) => names.every((name) => typeof value[name] === 'function');

/** @type {(value: unknown) => boolean} */
const isBytes = (value) => ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

/** @type {WeakMap<object, End>} the reader that each value was last given to */
const lastReaders = new WeakMap();
/** @type {WeakMap<object, End>} */
const lastWriters = new WeakMap();

class End {
  isAsync = true;
  /** Whether there is nothing left to release. */
  isOver = false;
  isDropped = false;
  #owners;

  /**
   * @param {any} value
   * @param {WeakMap<object, End>} owners
   */
  constructor(value, owners) {
    this.value = value;
    this.#owners = owners.set(value, this);
  }

  release() {
    if (this.isOver) return;
    this.isOver = true;
    this.destroy();
  }

  destroy() {
    this.value.destroy?.();
  }

  /** For when nobody in Java would hear of an error. */
  releaseQuietly() {
    try {
      this.release();
    } catch {
      // It is released as far as it can be.
    }
  }

  /** A duplex stream lives on while Java holds either of its sides. */
  drop() {
    this.isDropped = true;
    /** @type {End[]} */
    const ends = [lastReaders.get(this.value), lastWriters.get(this.value)].filter((end) => end !== undefined);
    if (ends.includes(this) && ends.every((end) => end.isDropped)) ends.forEach((end) => end.releaseQuietly());
  }

  handBack() {
    this.#owners.delete(this.value);
    return this.value;
  }
}

class Reader extends End {
  /** @type {any} */
  #iterator;
  /** @type {(next: Next) => void} ends the read that waits */
  #settle = ignore;
  #wantsBytes;
  #isNodeStream;

  /**
   * @param {any} value
   * @param {boolean} wantsBytes
   */
  constructor(value, wantsBytes) {
    super(value, lastReaders);
    this.#wantsBytes = wantsBytes;
    this.#isNodeStream = hasMethods(value, 'on', 'pipe', 'destroy');
    this.isAsync = !hasMethods(value, Symbol.iterator) && !isBytes(value);
    // Java hears of an error when it reads. Until then it must not count as uncaught.
    if (this.#isNodeStream) value.on('error', ignore);
  }

  /** Scripts expect a stream for an InputStream, even if that was made from a Buffer or a generator. */
  handBack() {
    const isStream = this.#isNodeStream || hasMethods(this.value, 'getReader');
    return isStream || !this.#wantsBytes ? super.handBack() : undefined;
  }

  #start() {
    const { value } = this;
    if (this.#wantsBytes && isBytes(value)) return [value].values();
    if (!this.isAsync) return value[Symbol.iterator]();
    // The end of a duplex stream's output must leave its input open.
    if (this.#isNodeStream && hasMethods(value, 'iterator')) return value.iterator({ destroyOnReturn: false });
    if (!hasMethods(value, 'getReader')) return value[Symbol.asyncIterator]();
    // Unlike a web stream's iterator, its reader can cancel while a read waits.
    const reader = value.getReader();
    return { next: () => reader.read(), return: () => reader.cancel() };
  }

  /** @returns {Next | Promise<Next>} */
  read() {
    if (this.isOver) return undefined;
    const step = (this.#iterator ??= this.#start()).next();
    if (!this.isAsync) return this.#unpack(step);
    return new Promise((resolve, reject) => {
      this.#settle = resolve;
      Promise.resolve(step)
        .then((result) => this.#unpack(result))
        .then(resolve, reject);
    });
  }

  /**
   * @param {IteratorResult<any>} result
   * @returns {Next}
   */
  #unpack({ done, value }) {
    if (done) {
      this.isOver = true;
      return undefined;
    }
    if (!this.#wantsBytes || isBytes(value)) return [value];
    if (typeof value !== 'string') throw invalidArgType('chunk', ['string', 'Buffer', 'TypedArray', 'DataView'], value);
    return [Buffer.from(value)];
  }

  destroy() {
    const { value } = this;
    this.#settle(undefined);
    if (this.#isNodeStream) value.destroy();
    // What is its own iterator, or a web stream, may hold something even before the first read.
    else if (hasMethods(value, 'next') || hasMethods(value, 'getReader')) this.#iterator ??= this.#start();
    const returned = this.#iterator?.return?.();
    if (this.isAsync) Promise.resolve(returned).catch(ignore);
  }
}

class Writer extends End {
  /** @type {any} */
  #stream;
  /** @type {{ error: unknown } | undefined} */
  #failure;
  /** @type {PromiseWithResolvers<void> | undefined} the step that waits */
  #waiting;
  #unwritten = 0;
  #isFinishing = false;
  #isFinished = false;

  /** @param {any} value */
  constructor(value) {
    super(value, lastWriters);
    // A web stream is locked only once it is used.
    if (!hasMethods(value, 'getWriter')) this.#watch(value);
  }

  /** @param {any} stream */
  #watch(stream) {
    this.#stream = stream;
    stream.on('error', ignore);
    require('node:stream').finished(stream, { readable: false }, (error) => {
      if (error) {
        this.#fail(error);
      } else {
        this.#isFinished = true;
        this.#waiting?.resolve();
      }
    });
    return stream;
  }

  /** @param {unknown} error */
  #fail(error) {
    this.#failure ??= { error: this.#stream.errored ?? error };
    this.#waiting?.reject(this.#failure.error);
  }

  #open() {
    if (this.#failure) throw this.#failure.error;
    return this.#stream ?? this.#watch(require('node:stream').Writable.fromWeb(this.value));
  }

  #wait() {
    if (this.#failure) throw this.#failure.error;
    this.#waiting = Promise.withResolvers();
    return this.#waiting.promise;
  }

  /** @param {Uint8Array} chunk */
  write(chunk) {
    const stream = this.#open();
    this.#unwritten++;
    const hasRoom = stream.write(chunk, (/** @type {unknown} */ error) => {
      this.#unwritten--;
      if (error) this.#fail(error);
      else if (this.#unwritten === 0 && !this.#isFinishing) this.#waiting?.resolve();
    });
    return hasRoom ? undefined : this.flush();
  }

  flush() {
    this.#open();
    return this.#unwritten === 0 ? undefined : this.#wait();
  }

  finish() {
    const stream = this.#open();
    this.#isFinishing = true;
    if (!stream.writableEnded) stream.end();
    // A transform finishes only as its output is read, perhaps by the very thread that is closing it.
    if (this.#isFinished || hasMethods(stream, '_transform')) {
      this.isOver = true;
      return undefined;
    }
    return this.#wait().then(() => {
      this.isOver = true;
    });
  }

  destroy() {
    this.#waiting?.resolve();
    (this.#stream ?? this.#open()).destroy?.();
  }
}

/** @type {(value: object, role: Role) => boolean} */
function fits(value, role) {
  if (role === 'output') return hasMethods(value, 'write', 'end', 'on') || hasMethods(value, 'getWriter');
  // An object with the Java interface's own methods is bound to it, as to any other.
  if (role === 'iterator' && 'hasNext' in value) return false;
  if (role === 'publisher' && ('subscribe' in value || typeof value === 'function')) return false;
  if (role === 'stream' && hasMethods(value, 'spliterator')) return false;
  if (role === 'input' && isBytes(value)) return true;
  return hasMethods(value, Symbol.iterator) || hasMethods(value, Symbol.asyncIterator);
}

/** @type {(value: object, role: Role) => End} */
const open = (value, role) => (role === 'output' ? new Writer(value) : new Reader(value, role === 'input'));

module.exports = { fits, open };
