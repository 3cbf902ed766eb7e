// zlib's Transform streams. They are functions with some of Node's private members, because packages extend and drive them.
const { Transform, finished } = require('node:stream');
const { Buffer } = require('../../buffer.js');
const { codedError } = require('../errors.js');
const { constants } = require('./constants.js');
const { Handle, failureOf, processAll } = require('./handle.js');
const { numberIn, readSettings } = require('./settings.js');

/** @typedef {(error?: Error | null) => void} Done */
/**
 * @typedef {object} Members
 * @property {Handle | null} _handle
 * @property {Buffer} _outBuffer
 * @property {number} _outOffset
 * @property {number} _chunkSize
 * @property {number} _defaultFlushFlag
 * @property {number} _finishFlushFlag
 * @property {number} _level
 * @property {number} _strategy
 * @property {number} bytesWritten
 */
/** @typedef {{ settings: import('./settings.js').Settings, isStepping: boolean, resume?: () => void }} State */
/** @typedef {import('node:stream').Transform & Members & { [STATE]: State } & Record<string, any>} Stream */

const STATE = Symbol('state');
const NOTHING = Buffer.alloc(0);
const { Z_NO_FLUSH, Z_BLOCK, Z_PARTIAL_FLUSH, Z_SYNC_FLUSH, Z_FULL_FLUSH, Z_FINISH } = constants;
/** @type {number[]} */
const FLUSHES_BY_STRENGTH = [Z_NO_FLUSH, Z_BLOCK, Z_PARTIAL_FLUSH, Z_SYNC_FLUSH, Z_FULL_FLUSH, Z_FINISH];

/** A flush waits its turn among the writes as an empty chunk, known by its identity. */
const FLUSH_MARKERS = FLUSHES_BY_STRENGTH.map(() => Buffer.alloc(0));

/** @type {(stream: Stream) => Handle} */
function openHandle(stream) {
  if (!stream._handle) throw codedError(Error, 'ERR_INTERNAL_ASSERTION', 'zlib binding closed');
  return stream._handle;
}

/** @type {(stream: Stream) => void} */
function release(stream) {
  stream._handle?.close();
  stream._handle = null;
}

/** @type {(stream: Stream, input: Uint8Array, flush: number, done: Done) => void} steps until the input is used up */
function pump(stream, input, flush, done) {
  if (!stream._handle) return process.nextTick(done);
  if (stream._outOffset === stream._outBuffer.length) {
    stream._outBuffer = Buffer.allocUnsafe(stream._chunkSize);
    stream._outOffset = 0;
  }
  const output = stream._outBuffer.subarray(stream._outOffset);
  stream[STATE].isStepping = true;
  return stream._handle.engine.stepLater(input, output, flush, (error, progress) => {
    stream[STATE].isStepping = false;
    if (stream.destroyed) return done();
    const failure = error ?? failureOf(progress);
    if (failure) return void stream.destroy(failure);
    const [consumed, produced] = progress;
    stream.bytesWritten += consumed;
    stream._outOffset += produced;
    const isWanted = produced === 0 || stream.push(output.subarray(0, produced));
    if (stream.destroyed) return done();
    if (produced === output.length) {
      const next = () => pump(stream, input.subarray(consumed), flush, done);
      return isWanted ? next() : void (stream[STATE].resume = next);
    }
    // Input that is left over follows the end of the compressed data.
    if (consumed < input.length) stream.push(null);
    return done();
  });
}

/** @type {(this: Stream, format: string, options?: import('node:zlib').ZlibOptions) => void} */
const Zlib = function Zlib(format, options) {
  const settings = readSettings(format, options);
  Reflect.apply(Transform, this, [
    { autoDestroy: true, ...options, flush: undefined, encoding: null, objectMode: false, writableObjectMode: false },
  ]);
  const handle = new Handle(format, settings);
  handle.onFailure = (error) => {
    this._hadError = true;
    this.destroy(error);
  };
  Object.assign(this, {
    [STATE]: { settings, isStepping: false },
    bytesWritten: 0,
    _handle: handle,
    _writeState: handle.remaining,
    _outBuffer: Buffer.allocUnsafe(settings.chunkSize),
    _outOffset: 0,
    _chunkSize: settings.chunkSize,
    _defaultFlushFlag: settings.flush,
    _finishFlushFlag: settings.finishFlush,
    _maxOutputLength: settings.maxOutputLength,
    _level: settings.level,
    _strategy: settings.strategy,
  });
};

/** @type {Record<string, (this: Stream, ...parameters: any[]) => unknown>} */
const methods = {
  flush(kind, callback) {
    if (typeof kind === 'function') [kind, callback] = [undefined, kind];
    const marker = FLUSH_MARKERS[numberIn(kind, 'kind', Z_NO_FLUSH, Z_BLOCK, Z_FULL_FLUSH)];
    if (!this.writableEnded) this.write(marker, callback);
    else if (callback && this.writableFinished) process.nextTick(callback);
    else if (callback) this.once('end', callback);
  },

  params(level, strategy, callback) {
    level = numberIn(level, 'level', constants.Z_MIN_LEVEL, constants.Z_MAX_LEVEL, this._level);
    strategy = numberIn(strategy, 'strategy', constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, this._strategy);
    if (level === this._level && strategy === this._strategy) return callback && process.nextTick(callback);
    return this.flush(Z_SYNC_FLUSH, () => {
      if (this.destroyed) return;
      openHandle(this).params(level, strategy);
      this._level = level;
      this._strategy = strategy;
      callback?.();
    });
  },

  reset() {
    if (this[STATE].isStepping) throw new Error('Cannot reset zlib stream while a write is in progress');
    openHandle(this).reset();
  },

  close(callback) {
    if (callback) finished(this, callback);
    this.destroy();
  },

  _transform(chunk, _encoding, callback) {
    const marked = chunk.length === 0 ? FLUSH_MARKERS.indexOf(chunk) : -1;
    let flush = marked < 0 ? this._defaultFlushFlag : marked;
    const isLast = this.writableEnded && this.writableLength === chunk.byteLength;
    if (isLast && FLUSHES_BY_STRENGTH.indexOf(this._finishFlushFlag) > FLUSHES_BY_STRENGTH.indexOf(flush))
      flush = this._finishFlushFlag;
    pump(this, chunk, flush, callback);
  },

  _flush(callback) {
    pump(this, NOTHING, this._finishFlushFlag, callback);
  },

  _read(size) {
    const { resume } = this[STATE];
    this[STATE].resume = undefined;
    if (resume) resume();
    else Transform.prototype._read.call(this, size);
  },

  _destroy(error, callback) {
    release(this);
    callback(error);
  },

  _processChunk(chunk, flush, callback) {
    if (typeof callback === 'function') return pump(this, chunk, flush, callback);
    try {
      const { output, consumed } = processAll(openHandle(this), chunk, flush, this[STATE].settings);
      this.bytesWritten = consumed;
      return output;
    } finally {
      release(this);
    }
  },
};

Object.setPrototypeOf(Zlib, Transform);
Object.setPrototypeOf(Object.assign(Zlib.prototype, methods), Transform.prototype);
Object.defineProperty(Zlib.prototype, '_closed', {
  configurable: true,
  get() {
    return !this._handle;
  },
});

for (const format of ['Deflate', 'Inflate', 'Gzip', 'Gunzip', 'DeflateRaw', 'InflateRaw', 'Unzip']) {
  /** @type {(this: any, options?: import('node:zlib').ZlibOptions) => Stream} */
  const Format = function (options) {
    const stream = this instanceof Format ? this : Object.create(Format.prototype);
    Zlib.call(stream, format, options);
    return stream;
  };
  Object.setPrototypeOf(Format, Zlib);
  Object.setPrototypeOf(Format.prototype, Zlib.prototype);
  Reflect.set(exports, format, Object.defineProperty(Format, 'name', { value: format }));
}
