const { invalidArgType } = require('../internal/errors.js');
const { sequences } = require('../internal/readline/cursor.js');
const { BaseInterface, ask } = require('../internal/readline/interface.js');
const { validateBoolean, validateInteger } = require('../internal/validators.js');

class Interface extends /** @type {new (...args: unknown[]) => object} */ (/** @type {unknown} */ (BaseInterface)) {
  /** @type {(query: string, options?: { signal?: AbortSignal }) => Promise<string>} */
  question(query, options) {
    return new Promise((resolve, reject) => ask(this, query, options?.signal, resolve, reject));
  }
}

/** Collects cursor movements, and writes them together. */
class Readline {
  #stream;
  #commitsAtOnce;
  #pending = '';

  /**
   * @param {NodeJS.WritableStream} stream
   * @param {{ autoCommit?: boolean }} [options]
   */
  constructor(stream, options = undefined) {
    if (!stream?.writable) throw invalidArgType('stream', 'Writable', stream);
    this.#stream = stream;
    this.#commitsAtOnce = options?.autoCommit ?? false;
    validateBoolean(this.#commitsAtOnce, 'options.autoCommit');
  }

  /** @param {string} sequence */
  #add(sequence) {
    if (!this.#commitsAtOnce) this.#pending += sequence;
    else if (sequence !== '') process.nextTick(() => this.#stream.write(sequence));
    return this;
  }

  /** @type {(x: number, y?: number) => this} */
  cursorTo(x, y) {
    validateInteger(x, 'x');
    if (y != null) validateInteger(y, 'y');
    return this.#add(sequences.cursorTo(x, y));
  }

  /** @type {(dx: number, dy: number) => this} */
  moveCursor(dx, dy) {
    if (!dx && !dy) return this;
    validateInteger(dx, 'dx');
    validateInteger(dy, 'dy');
    return this.#add(sequences.moveCursor(dx, dy));
  }

  /** @param {number} direction */
  clearLine(direction) {
    validateInteger(direction, 'dir', -1, 1);
    return this.#add(sequences.clearLine(direction));
  }

  clearScreenDown() {
    return this.#add(sequences.clearScreenDown());
  }

  commit() {
    const text = this.#pending;
    this.rollback();
    return new Promise((resolve) => this.#stream.write(text, resolve));
  }

  rollback() {
    this.#pending = '';
    return this;
  }
}

module.exports = { Interface, Readline, createInterface: (/** @type {unknown[]} */ ...args) => new Interface(...args) };
