// What scripts see of Java's streams, iterators and publishers. JavaStreams is the other half.
const process = require('node:process');

/** @typedef {[unknown] | undefined} Next an element, or the end */
/**
 * @typedef {object} Host
 * @property {(sequence: object) => object} open starts one use of a sequence, and returns its lease
 * @property {(lease: object) => Promise<Next>} read
 * @property {(lease: object) => Next} readNow
 * @property {(lease: object, bytes: Uint8Array) => Promise<void>} write
 * @property {(lease: object) => Promise<void>} close
 * @property {(lease: object) => void} closeNow
 */

const ignore = () => {};

/** @type {(next: Next) => IteratorResult<unknown>} */
const resultOf = (next) => (next ? { value: next[0], done: false } : { value: undefined, done: true });

/** @param {Host} host */
module.exports = (host) => {
  /** Reads on the loop's thread, and on another one when it is iterated asynchronously. */
  class JavaIterator extends Iterator {
    #lease;
    #isDone = false;
    #waiting = 0;
    /** @type {Promise<unknown>} */
    #lastRead = Promise.resolve();

    /** @param {object} lease */
    constructor(lease) {
      super();
      this.#lease = lease;
    }

    next() {
      if (this.#isDone) return resultOf(undefined);
      if (this.#waiting > 0) throw new TypeError('This Java iterator is being read asynchronously');
      let next;
      try {
        next = host.readNow(this.#lease);
      } catch (error) {
        this.#close().catch(ignore);
        throw error;
      }
      return next ? resultOf(next) : this.return();
    }

    /** @param {any} [value] */
    return(value) {
      this.#isDone = true;
      host.closeNow(this.#lease);
      return { value, done: /** @type {const} */ (true) };
    }

    #close() {
      this.#isDone = true;
      return host.close(this.#lease);
    }

    async #read() {
      let next;
      try {
        next = this.#isDone ? undefined : await host.read(this.#lease);
      } catch (error) {
        await this.#close().catch(ignore);
        throw error;
      } finally {
        this.#waiting--;
      }
      if (!next && !this.#isDone) await this.#close();
      return resultOf(next);
    }

    /** No generator, since its `return` would wait for a read that may never end. */
    [Symbol.asyncIterator]() {
      return {
        next: () => {
          this.#waiting++;
          const read = this.#lastRead.then(() => this.#read());
          this.#lastRead = read.then(ignore, ignore);
          return read;
        },
        return: async (/** @type {unknown} */ value) => {
          await this.#close();
          return { value, done: true };
        },
        [Symbol.asyncIterator]() {
          return this;
        },
      };
    }
  }

  /** @type {(lease: object) => (error: Error | null, done: (error: Error | null) => void) => void} */
  const closing = (lease) => (error, done) => {
    host.close(lease).then(
      () => process.nextTick(done, error),
      (failure) => process.nextTick(done, error ?? failure),
    );
  };

  /** @type {(work: Promise<void>, done: (error?: Error) => void) => void} */
  const report = (work, done) => {
    work.then(
      () => process.nextTick(done),
      (error) => process.nextTick(done, error),
    );
  };

  return {
    /** @param {object} lease */
    iterator: (lease) => new JavaIterator(lease),

    /** @type {(object: object, sequence: object, isAsyncOnly: boolean) => object} */
    makeIterable(object, sequence, isAsyncOnly) {
      const iterate = () => new JavaIterator(host.open(sequence));
      /** @type {(key: symbol, value: () => object) => object} */
      const define = (key, value) => Object.defineProperty(object, key, { value, writable: true, configurable: true });
      if (!isAsyncOnly) define(Symbol.iterator, iterate);
      return define(Symbol.asyncIterator, () => iterate()[Symbol.asyncIterator]());
    },

    /** @param {object} lease */
    readable(lease) {
      const { Readable } = require('node:stream');
      return new Readable({
        read() {
          // In a tick, so that what a listener throws is an uncaught exception, as with any stream.
          host.read(lease).then(
            (next) => process.nextTick(() => this.destroyed || this.push(next ? next[0] : null)),
            (error) => this.destroy(error),
          );
        },
        destroy: closing(lease),
      });
    },

    /** @param {object} lease */
    writable(lease) {
      const { Buffer } = require('node:buffer');
      const { Writable } = require('node:stream');
      return new Writable({
        write: (chunk, _encoding, done) => report(host.write(lease, chunk), done),
        writev: (chunks, done) => report(host.write(lease, Buffer.concat(chunks.map(({ chunk }) => chunk))), done),
        final: (done) => report(host.close(lease), done),
        destroy: closing(lease),
      });
    },
  };
};
