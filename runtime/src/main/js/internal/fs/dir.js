// Dir: a directory that is read a few entries at a time.
const { Call, onOpen, runSync } = require('./plan.js');
const { toOptions, toPath } = require('./arguments.js');
const { runCallback, runPromise } = require('./async.js');
const { DIRECTORY, entriesFrom, entriesOf, subfolderOf, toDirent } = require('./dirent.js');
const { codedError, invalidThis, missingArgs } = require('../errors.js');
const { validateFunction, validateInteger } = require('../validators.js');

/** @typedef {import('./plan.js').Path} Path */
/** @typedef {import('./plan.js').Steps} Steps */
/** @typedef {import('./arguments.js').Options} Options */

const closedError = () => codedError(Error, 'ERR_DIR_CLOSED', 'Directory handle was closed');

/** Closes the directories that scripts drop. */
const abandoned = new FinalizationRegistry((handle) => {
  runSync(onOpen('closedir', handle).ignoring(() => true));
  process.emitWarning('Closing directory handle on garbage collection');
});

class Dir {
  #handle;
  #path;
  #options;
  #isClosed = false;
  #isExhausted = false;
  /** @type {import('./dirent.js').Dirent[]} the next is last */
  #ready = [];
  /** @type {Path[]} */
  #subfolders = [];
  /** @type {(() => void)[]} asynchronous operations, of which only the first is running */
  #queue = [];

  /**
   * @param {JavaHandle<'Directory'>} handle
   * @param {Path} path
   * @param {Options} options
   */
  constructor(handle, path, options) {
    if (handle == null) throw missingArgs('handle');
    this.#handle = handle;
    this.#path = path;
    this.#options = options;
    abandoned.register(this, handle, this);
  }

  get path() {
    if (!(#path in this)) throw invalidThis('Dir');
    return this.#path;
  }

  /** @returns {Steps} */
  *#next() {
    if (this.#isClosed) throw closedError();
    while (this.#ready.length === 0) {
      const folder = this.#isExhausted ? this.#subfolders.shift() : this.#path;
      if (folder === undefined) return null;
      const entries = yield this.#isExhausted
        ? entriesOf(folder)
        : entriesFrom(folder, onOpen('readdir', this.#handle));
      this.#isExhausted ||= entries.length === 0;
      for (const entry of entries) {
        this.#ready.push(toDirent(entry, folder, this.#options.encoding));
        if (this.#options.recursive && entry.type === DIRECTORY) this.#subfolders.push(subfolderOf(folder, entry.name));
      }
      this.#ready.reverse();
    }
    return this.#ready.pop();
  }

  /** @returns {Steps} */
  *#close() {
    if (this.#isClosed) throw closedError();
    this.#isClosed = true;
    abandoned.unregister(this);
    yield onOpen('closedir', this.#handle);
  }

  /** @type {(steps: Steps, callback: Function | undefined) => Promise<any> | undefined} */
  #inTurn(steps, callback) {
    if (callback === undefined) return runPromise(this.#queued(steps));
    validateFunction(callback, 'callback');
    runCallback(this.#queued(steps), callback);
    return undefined;
  }

  /** @type {(steps: Steps) => Steps} */
  *#queued(steps) {
    const turn = Promise.withResolvers();
    if (this.#queue.push(() => turn.resolve()) > 1) yield turn.promise;
    try {
      return yield steps;
    } finally {
      this.#queue.shift();
      this.#queue[0]?.();
    }
  }

  /** @param {Steps} steps */
  #now(steps) {
    if (this.#isClosed) throw closedError();
    if (this.#queue.length > 0) {
      throw codedError(
        Error,
        'ERR_DIR_CONCURRENT_OPERATION',
        'Cannot do synchronous work on directory handle with concurrent asynchronous operations',
      );
    }
    return runSync(steps);
  }

  /** @param {Function} [callback] */
  read(callback) {
    if (this.#isClosed && callback !== undefined) throw closedError();
    return this.#inTurn(this.#next(), callback);
  }

  readSync() {
    return this.#now(this.#next());
  }

  /** @param {Function} [callback] */
  close(callback) {
    return this.#inTurn(this.#close(), callback);
  }

  closeSync() {
    this.#now(this.#close());
  }

  async *entries() {
    try {
      for (let entry = await this.read(); entry !== null; entry = await this.read()) yield entry;
    } finally {
      await this.close();
    }
  }

  [Symbol.asyncIterator]() {
    return this.entries();
  }

  [Symbol.dispose]() {
    if (!this.#isClosed) this.closeSync();
  }

  async [Symbol.asyncDispose]() {
    if (!this.#isClosed) await this.close();
  }
}

/** @type {(errorShowsPath: boolean) => (path: unknown, options?: any) => Call} */
const opener =
  (errorShowsPath) =>
  (path, options = undefined) => {
    const folder = toPath(path);
    const { bufferSize = 32, encoding, recursive } = toOptions(options);
    validateInteger(bufferSize, 'options.bufferSize', 1, 2 ** 32 - 1);
    return new Call('opendir', [folder], errorShowsPath ? folder : undefined).returning(
      (handle) => new Dir(handle, folder, { encoding, recursive }),
    );
  };

module.exports = { Dir, opendir: opener(true), opendirSync: opener(false) };
