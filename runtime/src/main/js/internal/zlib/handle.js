// One compression or decompression in progress. A step stops when the input is used up or the output is full.
const binding = internalBinding('zlib');
const { Buffer } = require('../../buffer.js');
const { codedError } = require('../errors.js');
const { codes, constants } = require('./constants.js');
const { compresses } = require('./settings.js');

/** @typedef {import('./settings.js').Settings} Settings */
/** @typedef {[consumed: number, produced: number, errno?: number, message?: string]} Progress */
/**
 * @typedef {object} Engine
 * @property {(input: Uint8Array, output: Uint8Array, flush: number) => Progress} step
 * @property {(input: Uint8Array, output: Uint8Array, flush: number, done: (error: Error | null, progress: Progress) => void) => void} stepLater
 * @property {(level: number, strategy: number) => void} tune
 * @property {() => void} close
 */

/** @type {(format: string, settings: Settings) => Engine} */
function openEngine(format, settings) {
  // The JDK's compressor has one window size and lacks two of the strategies.
  if (
    compresses(format) &&
    (settings.windowBits < constants.Z_MAX_WINDOWBITS || settings.strategy > constants.Z_HUFFMAN_ONLY)
  ) {
    return require('./tunable-deflate.js').open(format, settings);
  }
  const stream = binding.open(format, settings.dictionary, settings.level, settings.strategy);
  return {
    step: (input, output, flush) => binding.step(stream, input, output, flush),
    stepLater: (input, output, flush, done) => binding.step(stream, input, output, flush, done),
    tune: (level, strategy) => binding.tune(stream, level, strategy),
    close: () => binding.close(stream),
  };
}

/** @type {(progress: Progress) => Error | null} */
const failureOf = ([, , errno, message]) =>
  errno ? Object.assign(new Error(message), { errno, code: codes[errno] }) : null;

/** @type {(limit: number) => Error} */
const tooLarge = (limit) =>
  codedError(RangeError, 'ERR_BUFFER_TOO_LARGE', `Cannot create a Buffer larger than ${limit} bytes`);

class Handle {
  #format;
  #settings;
  /** The room left in the output, and the input left, after writeSync. */
  remaining = [0, 0];
  /** @type {((error: Error) => void) | undefined} */
  onFailure;

  /**
   * @param {string} format
   * @param {Settings} settings
   */
  constructor(format, settings) {
    this.#format = format;
    this.#settings = settings;
    this.engine = openEngine(format, settings);
  }

  reset() {
    this.engine.close();
    this.engine = openEngine(this.#format, this.#settings);
  }

  /** @type {(level: number, strategy: number) => void} */
  params(level, strategy) {
    this.#settings = { ...this.#settings, level, strategy };
    this.engine.tune(level, strategy);
  }

  close() {
    this.engine.close();
  }

  /**
   * The undocumented step of Node's own handle, which image decoders drive themselves.
   * @type {(flush: number, input: Uint8Array, from: number, count: number, output: Uint8Array, at: number, room: number) => void}
   */
  writeSync(flush, input, from, count, output, at, room) {
    const progress = this.engine.step(input.subarray(from, from + count), output.subarray(at, at + room), flush);
    this.remaining[0] = room - progress[1];
    this.remaining[1] = count - progress[0];
    if (progress[2]) this.onFailure(failureOf(progress));
  }
}

/** @type {(handle: Handle, input: Uint8Array, flush: number, settings: Settings) => { output: Buffer, consumed: number }} */
function processAll(handle, input, flush, { maxOutputLength }) {
  const chunks = [];
  let consumed = 0;
  let size = 0;
  // Chunks grow with the output, from one that is small enough for Buffer's pool.
  for (let room = 4096; ; room = Math.min(room * 4, 1 << 20)) {
    const chunk = Buffer.allocUnsafe(room);
    const progress = handle.engine.step(input.subarray(consumed), chunk, flush);
    if (progress[2]) throw failureOf(progress);
    consumed += progress[0];
    size += progress[1];
    if (size > maxOutputLength) throw tooLarge(maxOutputLength);
    chunks.push(chunk.subarray(0, progress[1]));
    if (progress[1] < room) return { output: chunks.length === 1 ? chunks[0] : Buffer.concat(chunks), consumed };
  }
}

module.exports = { Handle, failureOf, processAll, tooLarge };
