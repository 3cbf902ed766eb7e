// Random integers, UUIDs and typed arrays.
const { Buffer } = require('../../buffer.js');
const { invalidArgType, outOfRange } = require('../errors.js');
const { validateBoolean, validateFunction, validateObject } = require('../validators.js');
const { randomFillSync } = require('./random.js');

const INTEGER_SPAN = 2 ** 48;
const MAX_WEB_BYTES = 65536;

// One system call serves many small requests.
const reserve = Buffer.alloc(2048);
let used = reserve.length;

/** @type {(count: number) => number} where that many unused bytes start in the reserve */
function draw(count) {
  if (used + count > reserve.length) {
    randomFillSync(reserve);
    used = 0;
  }
  used += count;
  return used - count;
}

/** @type {(min: any, max?: any, callback?: any) => number | undefined} */
function randomInt(min, max, callback) {
  const hasMin = max !== undefined && typeof max !== 'function';
  if (!hasMin) [min, max, callback] = [0, min, max];
  if (callback !== undefined) validateFunction(callback, 'callback');
  if (!Number.isSafeInteger(min)) throw invalidArgType('min', 'a safe integer', min);
  if (!Number.isSafeInteger(max)) throw invalidArgType('max', 'a safe integer', max);
  if (max <= min) throw outOfRange('max', `greater than the value of "min" (${min})`, max);
  const span = max - min;
  if (span >= INTEGER_SPAN) throw outOfRange(hasMin ? 'max - min' : 'max', `<= ${INTEGER_SPAN - 1}`, span);
  // Draws past the last whole multiple of the span would favour small results.
  let drawn;
  do drawn = reserve.readUIntBE(draw(6), 6);
  while (drawn >= INTEGER_SPAN - (INTEGER_SPAN % span));
  return callback ? void process.nextTick(callback, undefined, min + (drawn % span)) : min + (drawn % span);
}

/** @type {(version: 4 | 7, options?: import('node:crypto').RandomUUIDOptions) => string} */
function uuid(version, options) {
  if (options !== undefined) validateObject(options, 'options');
  const { disableEntropyCache = false } = options ?? {};
  validateBoolean(disableEntropyCache, 'options.disableEntropyCache');
  const bytes = disableEntropyCache ? randomFillSync(Buffer.alloc(16)) : reserve;
  const at = disableEntropyCache ? 0 : draw(16);
  if (version === 7) bytes.writeUIntBE(Date.now(), at, 6);
  bytes[at + 6] = (bytes[at + 6] & 0x0f) | (version << 4);
  bytes[at + 8] = (bytes[at + 8] & 0x3f) | 0x80;
  const hex = bytes.toString('hex', at, at + 16);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
}

/** @param {import('node:crypto').RandomUUIDOptions} [options] */
const randomUUID = (options) => uuid(4, options);

/** @param {import('node:crypto').RandomUUIDOptions} [options] */
const randomUUIDv7 = (options) => uuid(7, options);

/** @param {NodeJS.TypedArray} array */
function getRandomValues(array) {
  const type = ArrayBuffer.isView(array) ? array[Symbol.toStringTag] : 'DataView';
  if (!type.endsWith('Array') || type.startsWith('Float')) {
    throw new DOMException('The data argument must be an integer-type TypedArray', 'TypeMismatchError');
  }
  if (array.byteLength > MAX_WEB_BYTES)
    throw new DOMException('The requested length exceeds 65,536 bytes', 'QuotaExceededError');
  return randomFillSync(array);
}

module.exports = { getRandomValues, randomInt, randomUUID, randomUUIDv7 };
