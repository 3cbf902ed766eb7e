// Random bytes from the kernel.
const { fill, fillLater } = internalBinding('crypto/random');
const { Buffer } = require('../../buffer.js');

const errors = () => require('../errors.js');
const validators = () => require('../validators.js');
const MAX_SIZE = 2 ** 31 - 1;

/** @typedef {(error: Error | null, result: any) => void} Callback */

/** @type {(value: number, name: string, scale: number, max: number) => number} */
function byteCount(value, name, scale, max) {
  if (typeof value !== 'number') validators().validateNumber(value, name);
  const count = value * scale;
  if (!(count >= 0 && count <= max)) throw errors().outOfRange(name, `>= 0 && <= ${max}`, count);
  return Math.trunc(count);
}

/** @type {(target: any) => void} */
function checkTarget(target) {
  if (!ArrayBuffer.isView(target) && !internalBinding('buffer/scan').isStorage(target)) {
    throw errors().invalidArgType('buf', ['ArrayBuffer', 'ArrayBufferView'], target);
  }
}

/** @type {(target: any, offset: number, size?: number) => [start: number, end: number]} from counts of elements to bytes */
function rangeOf(target, offset, size) {
  const scale = target.BYTES_PER_ELEMENT || 1;
  const start = byteCount(offset, 'offset', scale, target.byteLength);
  const end = size === undefined ? target.byteLength : start + byteCount(size, 'size', scale, MAX_SIZE);
  if (end > target.byteLength) throw errors().outOfRange('size + offset', `<= ${target.byteLength}`, end);
  return [start, end];
}

/** @type {(size: number, callback?: Callback) => Buffer | undefined} */
function randomBytes(size, callback) {
  const bytes = Buffer.allocUnsafeSlow(byteCount(size, 'size', 1, MAX_SIZE));
  if (callback !== undefined) return void randomFill(bytes, callback);
  fill(bytes, 0, bytes.length);
  return bytes;
}

/** @type {<T extends ArrayBufferLike | ArrayBufferView>(target: T, offset?: number, size?: number) => T} */
function randomFillSync(target, offset = 0, size = undefined) {
  checkTarget(target);
  const range = rangeOf(target, offset, size);
  fill(target, range[0], range[1]);
  return target;
}

/** @type {(target: any, offset?: any, size?: any, callback?: Callback) => void} */
function randomFill(target, offset, size, callback) {
  checkTarget(target);
  if (typeof offset === 'function') [callback, offset, size] = [offset, 0, undefined];
  else if (typeof size === 'function') [callback, size] = [size, undefined];
  if (typeof callback !== 'function') validators().validateFunction(callback, 'callback');
  const [start, end] = rangeOf(target, offset, size);
  if (start === end) callback(null, target);
  else
    fillLater(target, start, end, (/** @type {Error | null} */ error) => callback(error, error ? undefined : target));
}

module.exports = { randomBytes, randomFill, randomFillSync };
