// Checks zlib's options and fills in their defaults.
const buffer = require('../../buffer.js');
const { isStorage } = require('../buffer/sources.js');
const { invalidArgType, outOfRange } = require('../errors.js');
const { constants } = require('./constants.js');

/**
 * @typedef {object} Settings
 * @property {number} windowBits
 * @property {number} level
 * @property {number} memLevel
 * @property {number} strategy
 * @property {Uint8Array | undefined} dictionary
 * @property {number} chunkSize
 * @property {number} flush
 * @property {number} finishFlush
 * @property {number} maxOutputLength
 */

/** @type {(value: any, name: string, min: number, max: number, otherwise?: number) => number} */
function numberIn(value, name, min, max, otherwise) {
  if (value === undefined || Number.isNaN(value)) return otherwise;
  if (typeof value !== 'number') throw invalidArgType(name, 'number', value);
  if (!Number.isFinite(value)) throw outOfRange(name, 'a finite number', value);
  if (value < min || value > max)
    throw outOfRange(name, max === Infinity ? `>= ${min}` : `>= ${min} and <= ${max}`, value);
  return Math.trunc(value);
}

/** @type {(format: string) => boolean} */
const compresses = (format) => format === 'Gzip' || format.startsWith('Deflate');

/** @type {(format: string, bits: unknown) => number} */
function windowBitsOf(format, bits) {
  // Zero leaves the size to the stream's header.
  if ((bits === 0 || bits === null) && !compresses(format) && format !== 'InflateRaw')
    return constants.Z_MAX_WINDOWBITS;
  const min = constants.Z_MIN_WINDOWBITS + (format === 'Gzip' ? 1 : 0);
  return numberIn(bits, 'options.windowBits', min, constants.Z_MAX_WINDOWBITS, constants.Z_DEFAULT_WINDOWBITS);
}

/** @type {(dictionary: unknown) => Uint8Array | undefined} */
function dictionaryOf(dictionary) {
  if (dictionary === undefined) return undefined;
  if (ArrayBuffer.isView(dictionary))
    return new Uint8Array(dictionary.buffer, dictionary.byteOffset, dictionary.byteLength);
  if (isStorage(dictionary)) return new Uint8Array(dictionary);
  throw invalidArgType('options.dictionary', ['Buffer', 'TypedArray', 'DataView', 'ArrayBuffer'], dictionary);
}

/** @type {(format: string, options?: import('node:zlib').ZlibOptions) => Settings} */
function readSettings(format, options) {
  options ||= {};
  const { Z_NO_FLUSH, Z_BLOCK } = constants;
  return {
    windowBits: windowBitsOf(format, options.windowBits),
    level: numberIn(
      options.level,
      'options.level',
      constants.Z_MIN_LEVEL,
      constants.Z_MAX_LEVEL,
      constants.Z_DEFAULT_LEVEL,
    ),
    memLevel: numberIn(
      options.memLevel,
      'options.memLevel',
      constants.Z_MIN_MEMLEVEL,
      constants.Z_MAX_MEMLEVEL,
      constants.Z_DEFAULT_MEMLEVEL,
    ),
    strategy: numberIn(
      options.strategy,
      'options.strategy',
      constants.Z_DEFAULT_STRATEGY,
      constants.Z_FIXED,
      constants.Z_DEFAULT_STRATEGY,
    ),
    dictionary: dictionaryOf(options.dictionary),
    chunkSize: numberIn(
      options.chunkSize,
      'options.chunkSize',
      constants.Z_MIN_CHUNK,
      Infinity,
      constants.Z_DEFAULT_CHUNK,
    ),
    flush: numberIn(options.flush, 'options.flush', Z_NO_FLUSH, Z_BLOCK, Z_NO_FLUSH),
    finishFlush: numberIn(options.finishFlush, 'options.finishFlush', Z_NO_FLUSH, Z_BLOCK, constants.Z_FINISH),
    maxOutputLength: numberIn(
      options.maxOutputLength,
      'options.maxOutputLength',
      1,
      Number.MAX_SAFE_INTEGER,
      buffer.kMaxLength,
    ),
  };
}

module.exports = { compresses, numberIn, readSettings };
