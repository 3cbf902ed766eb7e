// The errors of Buffer, kept apart so that they are parsed only when one is thrown.
const { codedError, invalidArgType, invalidArgValue, outOfRange } = require('../errors.js');
const { validateInteger, validateNumber } = require('../validators.js');

/** @param {unknown} encoding */
function unknownEncoding(encoding) {
  const shown = typeof encoding === 'string' ? encoding : require('node:util').format('%s', encoding);
  return codedError(TypeError, 'ERR_UNKNOWN_ENCODING', `Unknown encoding: ${shown}`);
}

/** @param {string} [name] */
function outOfBounds(name) {
  const message = name ? `"${name}" is outside of buffer bounds` : 'Attempt to access memory outside buffer bounds';
  return codedError(RangeError, 'ERR_BUFFER_OUT_OF_BOUNDS', message);
}

/** @type {(value: any, name: string, min: number, max: number) => Error} */
function badPosition(value, name, min, max) {
  if (typeof value !== 'number') return invalidArgType(name, 'number', value);
  if (Math.floor(value) !== value) return outOfRange(name, 'an integer', value);
  return max < min ? outOfBounds() : outOfRange(name, `>= ${min} and <= ${max}`, value);
}

/** @type {(value: number | bigint, size: number, signed: boolean) => Error} */
function badInteger(value, size, signed) {
  const bits = size * 8 - Number(signed);
  if (size <= 4) return outOfRange('value', `>= ${signed ? -(2 ** bits) : 0} and <= ${2 ** bits - 1}`, value);
  const n = size === 8 ? 'n' : '';
  const limit = `2${n} ** ${bits}${n}`;
  return outOfRange('value', `>= ${signed ? `-(${limit})` : `0${n}`} and < ${limit}`, value);
}

module.exports = {
  badInteger,
  badPosition,
  invalidArgType,
  invalidArgValue,
  outOfBounds,
  outOfRange,
  unknownEncoding,
  validateInteger,
  validateNumber,
  indexOutOfRange: () => codedError(RangeError, 'ERR_OUT_OF_RANGE', 'Index out of range'),
  /** @param {string} message */
  wrongType: (message) => codedError(TypeError, 'ERR_INVALID_ARG_TYPE', message),
  /** @param {number} size */
  badSwapSize: (size) =>
    codedError(RangeError, 'ERR_INVALID_BUFFER_SIZE', `Buffer size must be a multiple of ${size * 8}-bits`),
};
