// The kinds of argument that operations share. The usual values load nothing else.

/** @typedef {import('./plan.js').Path} Path */
/** @typedef {Record<string, any>} Options */

const errors = () => require('../errors.js');
const validators = () => require('../validators.js');

/** @type {() => BufferConstructor} */
const buffers = () => /** @type {any} */ (require('../../buffer.js').Buffer);

/** @type {(value: any) => boolean} also true of another realm's */
const isBytes = (value) =>
  ArrayBuffer.isView(value) && /** @type {Uint8Array} */ (value)[Symbol.toStringTag] === 'Uint8Array';

/**
 * @param {any} value a string, bytes or a file: URL
 * @param {string} [name]
 * @returns {Path}
 */
function toPath(value, name = 'path') {
  if (typeof value !== 'string' && !isBytes(value)) {
    const isUrl = value?.href && value.protocol && value.auth === undefined && value.path === undefined;
    if (!isUrl) throw errors().invalidArgType(name, ['string', 'Buffer', 'URL'], value);
    value = require('node:url').fileURLToPath(value);
  }
  if (typeof value === 'string' ? value.includes('\0') : value.includes(0)) {
    throw errors().invalidArgValue(name, value, 'must be a string, Uint8Array, or URL without null bytes');
  }
  return typeof value === 'string' ? value.toWellFormed() : buffers().from(value);
}

/** @type {(value: any) => value is number} */
const isDescriptor = (value) => typeof value === 'number' && value === (value | 0);

/** @type {(fd: any) => number} */
function toDescriptor(fd) {
  if (!isDescriptor(fd) || fd < 0) validators().validateInt32(fd, 'fd', 0);
  return fd;
}

/**
 * @param {any} options an object, an encoding or nothing
 * @returns {Options}
 */
function toOptions(options) {
  if (options == null || typeof options === 'function') return {};
  if (typeof options === 'string') options = { encoding: options };
  else if (typeof options !== 'object') throw errors().invalidArgType('options', ['string', 'Object'], options);
  const { encoding, signal } = options;
  if (encoding && encoding !== 'utf8' && encoding !== 'buffer' && !buffers().isEncoding(encoding)) {
    throw errors().invalidArgValue('encoding', encoding, 'is invalid encoding');
  }
  if (signal !== undefined) validators().validateAbortSignal(signal, 'options.signal');
  return options;
}

/** @type {(value: any, name: string) => boolean} */
function toSwitch(value, name) {
  if (value != null && typeof value !== 'boolean') validators().validateBoolean(value, name);
  return value === true;
}

/** @type {(flags: any, name?: string) => number} */
function toFlags(flags, name = 'flags') {
  if (flags == null || flags === 'r') return 0;
  if (typeof flags === 'number') {
    validators().validateInt32(flags, name);
    return flags;
  }
  const { O_APPEND, O_CREAT, O_EXCL, O_RDWR, O_SYNC, O_TRUNC, O_WRONLY } = require('../constants.js').fs;
  const isUpdate = typeof flags === 'string' && flags.endsWith('+');
  const create = O_CREAT | (isUpdate ? O_RDWR : O_WRONLY);
  switch (isUpdate ? flags.slice(0, -1) : flags) {
    case 'r':
      return O_RDWR;
    case 'rs':
    case 'sr':
      return O_SYNC | (isUpdate ? O_RDWR : 0);
    case 'w':
      return create | O_TRUNC;
    case 'wx':
    case 'xw':
      return create | O_TRUNC | O_EXCL;
    case 'a':
      return create | O_APPEND;
    case 'ax':
    case 'xa':
      return create | O_APPEND | O_EXCL;
    case 'as':
    case 'sa':
      return create | O_APPEND | O_SYNC;
    default:
      throw errors().invalidArgValue('flags', flags);
  }
}

/** @type {(mode: any, fallback?: number, name?: string) => number} */
function toMode(mode, fallback, name = 'mode') {
  mode ??= fallback;
  if (typeof mode === 'string') {
    if (mode === '' || [...mode].some((digit) => digit < '0' || digit > '7')) {
      throw errors().invalidArgValue(name, mode, 'must be a 32-bit unsigned integer or an octal string');
    }
    mode = parseInt(mode, 8);
  }
  if (typeof mode !== 'number' || mode !== mode >>> 0) validators().validateUint32(mode, name);
  return mode;
}

/** @type {(mode: any) => number} the three bits that access and copyFile take */
function toSmallMode(mode) {
  if (mode == null) return 0;
  if (typeof mode !== 'number')
    throw errors().codedError(TypeError, 'ERR_INVALID_ARG_TYPE', 'mode must be int32 or null/undefined');
  if (mode > -1 && mode < 8) return mode | 0;
  const message = Number.isFinite(mode) ? 'mode is out of range: >= 0 && <= 7' : 'mode is out of range';
  throw errors().codedError(RangeError, 'ERR_OUT_OF_RANGE', message);
}

/** @type {(encoding: unknown) => boolean} whether names must come from the system byte for byte */
const needsBytes = (encoding) => Boolean(encoding) && encoding !== 'utf8';

/** @type {(bytes: string, encoding: any) => Path} takes one character per byte */
function encodeName(bytes, encoding) {
  const name = buffers().from(bytes, 'latin1');
  return encoding === 'buffer' ? name : name.toString(encoding || 'utf8');
}

/** @param {AbortSignal} [signal] */
function checkAborted(signal) {
  if (signal?.aborted) throw new (errors().AbortError)(undefined, { cause: signal.reason });
}

module.exports = {
  buffers,
  checkAborted,
  encodeName,
  errors,
  isDescriptor,
  needsBytes,
  toDescriptor,
  toFlags,
  toMode,
  toOptions,
  toPath,
  toSmallMode,
  toSwitch,
  validators,
};
