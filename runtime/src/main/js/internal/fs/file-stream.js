// What ReadStream and WriteStream share: getting a descriptor, and giving it up.
// They are functions and not classes, and look up `fs` methods at each use, because packages subclass and patch both.
const { toDescriptor, toOptions, toPath } = require('./arguments.js');
const { codedError, invalidArgType } = require('../errors.js');
const { validateFunction, validateInteger } = require('../validators.js');

/** @typedef {import('./arguments.js').Options} Options */
/** @typedef {(error?: Error | null) => void} Done */
/** @typedef {Record<string | symbol, any>} FileStream */

/** Holds `{ fs, isBusy, whenIdle }`: the functions that do the I/O, and whether one is running. */
const IO = Symbol('io');

/** @param {import('./file-handle.js').FileHandle} handle */
function callbacksOn(handle) {
  /** @type {(method: string, count?: string) => (fd: number, ...args: any[]) => void} */
  const adapt =
    (method, count) =>
    (_fd, ...args) => {
      const callback = args.pop();
      Reflect.get(handle, method)
        .apply(handle, args)
        .then((/** @type {any} */ result) => callback(null, result?.[count], args[0]), callback);
    };
  return {
    read: adapt('read', 'bytesRead'),
    write: adapt('write', 'bytesWritten'),
    writev: adapt('writev', 'bytesWritten'),
    fsync: adapt('sync'),
    close: adapt('close'),
  };
}

/**
 * Gives the stream its descriptor, or the path to open.
 * @param {FileStream} stream
 * @param {any} path
 * @param {any} given
 * @param {string} defaultFlags
 * @returns {Options} the options for the base class
 */
function setUp(stream, path, given, defaultFlags) {
  /** @type {Options} */
  const options = {};
  const source = toOptions(given);
  for (const key in source) options[key] = source[key];
  const { fd, start } = options;
  let fs = options.fs || require('../../fs.js');
  if (fd == null) {
    validateFunction(fs.open, 'options.fs.open');
    stream.fd = null;
    // A substitute for fs may have its own idea of a path.
    stream.path = options.fs && !path?.href ? path : toPath(path);
    stream.flags = options.flags === undefined ? defaultFlags : options.flags;
    stream.mode = options.mode === undefined ? 0o666 : options.mode;
  } else if (typeof fd === 'number') {
    stream.fd = toDescriptor(fd);
  } else if (fd instanceof require('./file-handle.js').FileHandle) {
    if (options.fs)
      throw codedError(Error, 'ERR_METHOD_NOT_IMPLEMENTED', 'The FileHandle with fs method is not implemented');
    stream.fd = toDescriptor(fd.fd);
    fs = callbacksOn(fd);
    const closeStream = () => stream.destroyed || stream.close();
    fd.once('close', closeStream);
  } else {
    throw invalidArgType('options.fd', ['number', 'FileHandle'], fd);
  }
  options.autoDestroy = options.autoClose === undefined ? true : options.autoClose;
  if (options.autoDestroy) validateFunction(fs.close, 'options.fs.close');
  if (start !== undefined) validateInteger(start, 'start', 0);
  Object.defineProperty(stream, IO, { value: { fs, isBusy: false, whenIdle: undefined }, configurable: true });
  return options;
}

/**
 * Calls a method of the stream's `fs` on its descriptor, which then stays open until the answer.
 * @param {FileStream} stream
 * @param {string} method
 * @param {unknown[]} args
 * @param {(error: Error & { code?: string } | null, count: number) => void} callback
 */
function transfer(stream, method, args, callback) {
  const io = stream[IO];
  io.isBusy = true;
  io.fs[method](stream.fd, ...args, (/** @type {Error | null} */ error, /** @type {number} */ count) => {
    const { whenIdle } = io;
    io.isBusy = false;
    io.whenIdle = undefined;
    callback(error, count);
    whenIdle?.(error);
  });
}

/** A subclass replaces this to open the file itself, and then emits 'open' or 'error'. */
function open() {}

/** @type {(stream: FileStream, done: Done) => void} */
function awaitOwnOpen(stream, done) {
  const { emit } = stream;
  /** @type {(event: string, ...args: any[]) => boolean} */
  stream.emit = (event, ...args) => {
    if (event === 'open' || event === 'error') {
      stream.emit = emit;
      done(event === 'error' ? args[0] : undefined);
    }
    // The base class emits the error, once it has destroyed the stream.
    return event === 'error' || emit.call(stream, event, ...args);
  };
  stream.open();
}

/**
 * @this {FileStream}
 * @param {Done} done
 */
function construct(done) {
  if (typeof this.fd === 'number') return done();
  if (typeof this.open === 'function' && this.open !== open) return awaitOwnOpen(this, done);
  return this[IO].fs.open(
    this.path,
    this.flags,
    this.mode,
    (/** @type {Error | null} */ error, /** @type {number} */ fd) => {
      if (error) return done(error);
      this.fd = fd;
      done();
      this.emit('open', fd);
      return this.emit('ready');
    },
  );
}

/**
 * @this {FileStream}
 * @param {Error | null} reason
 * @param {Done} done
 */
function destroy(reason, done) {
  const io = this[IO];
  if (io.isBusy) {
    io.whenIdle = (/** @type {Error | null} */ error) => destroy.call(this, reason || error, done);
    return;
  }
  const { fd } = this;
  if (typeof fd !== 'number') {
    done(reason);
    return;
  }
  /** @param {Error | null} [syncError] */
  const close = (syncError) => {
    io.fs.close(fd, (/** @type {Error | null} */ error) => done(error || reason || syncError));
    this.fd = null;
  };
  if (this.flush) io.fs.fsync(fd, close);
  else close();
}

/**
 * @param {Function} Stream
 * @param {Function} Base
 * @param {'_readableState' | '_writableState'} state
 * @param {object} methods
 */
function derive(Stream, Base, state, methods) {
  Object.setPrototypeOf(Stream, Base);
  Object.setPrototypeOf(Stream.prototype, Base.prototype);
  Object.assign(Stream.prototype, { open, _construct: construct, _destroy: destroy }, methods);
  Object.defineProperties(Stream.prototype, {
    autoClose: {
      get() {
        return this[state].autoDestroy;
      },
      set(value) {
        this[state].autoDestroy = value;
      },
    },
    pending: {
      get() {
        return this.fd === null;
      },
      configurable: true,
    },
  });
}

module.exports = { IO, derive, setUp, transfer };
