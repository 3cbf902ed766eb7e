// Buffer's methods on text and ranges. The bodies of the less used ones are in ranges.js.
const { compare, copy } = internalBinding('buffer');
const { Bytes } = require('./allocation.js');
const { UTF8, decode, encode, requireCodec } = require('./codecs.js');

const failures = () => require('./failures.js');
/** @type {typeof import('./ranges.js')} */
let loadedRanges;
const ranges = () => (loadedRanges ??= require('./ranges.js'));

const typeNameOf = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), Symbol.toStringTag).get;

/** @type {(value: unknown) => value is Uint8Array} true across realms too */
const isBytes = (value) => typeNameOf.call(value) === 'Uint8Array';

/** @type {(value: unknown, name: string) => void} */
function checkBytes(value, name) {
  if (!isBytes(value)) throw failures().invalidArgType(name, ['Buffer', 'Uint8Array'], value);
}

/** @type {(value: any, name: string, max: number) => void} */
function checkIndex(value, name, max) {
  if (!Number.isInteger(value) || value < 0 || value > max) failures().validateInteger(value, name, 0, max);
}

/** @type {(index: any, length: number) => number} an index that counts from the end when negative */
function relativeIndex(index, length) {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? Math.max(whole + length, 0) : Math.min(whole, length);
}

/** @type {(value: any) => number} */
function floorOrZero(value) {
  if (Number.isInteger(value)) return value;
  const number = +value;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? Math.floor(number) : 0;
}

/** @type {Record<string, (this: Buffer, ...parameters: any[]) => unknown>} */
const methods = {
  /** @type {(this: any, encoding?: unknown, start?: number, end?: number) => string} */
  toString(encoding, start, end) {
    const { length } = this;
    const from = start > 0 ? Math.trunc(start) : 0;
    const to = end === undefined || end > length ? length : Math.trunc(end) || 0;
    return to <= from ? '' : decode(this, from, to, requireCodec(encoding));
  },

  write(text, offset, length, encoding) {
    const size = this.length;
    if (offset === undefined || (length === undefined && typeof offset === 'string')) {
      encoding = offset;
      offset = 0;
      length = size;
    } else {
      checkIndex(offset, 'offset', size);
      if (typeof length === 'string') encoding = length;
      if (length === undefined || typeof length === 'string') length = size;
      checkIndex(length, 'length', size);
    }
    const codec = encoding ? requireCodec(encoding) : UTF8;
    if (typeof text !== 'string') throw failures().wrongType('argument must be a string');
    return encode(this, offset, Math.min(offset + length, size), codec, text);
  },

  subarray(start, end) {
    const { length } = this;
    const from = relativeIndex(start, length);
    const to = end === undefined ? length : relativeIndex(end, length);
    return new Bytes(this.buffer, this.byteOffset + from, Math.max(to - from, 0));
  },

  slice(start, end) {
    return this.subarray(start, end);
  },

  copy(target, targetStart, sourceStart, sourceEnd) {
    if (!ArrayBuffer.isView(this)) checkBytes(this, 'source');
    if (!ArrayBuffer.isView(target)) checkBytes(target, 'target');
    const at = targetStart === undefined ? 0 : floorOrZero(targetStart);
    if (at < 0) throw failures().outOfRange('targetStart', '>= 0', at);
    const from = sourceStart === undefined ? 0 : floorOrZero(sourceStart);
    if (from < 0 || from > this.byteLength)
      throw failures().outOfRange('sourceStart', `>= 0 && <= ${this.byteLength}`, from);
    const to = sourceEnd === undefined ? this.byteLength : floorOrZero(sourceEnd);
    if (to < 0) throw failures().outOfRange('sourceEnd', '>= 0', to);
    const count = Math.min(Math.min(to, this.byteLength) - from, target.byteLength - at);
    return count > 0 ? copy(this, from, from + count, target, at) : 0;
  },

  equals(otherBuffer) {
    checkBytes(otherBuffer, 'otherBuffer');
    return this.byteLength === otherBuffer.byteLength && compare(this, otherBuffer) === 0;
  },

  compare(target, targetStart, targetEnd, sourceStart, sourceEnd) {
    checkBytes(target, 'target');
    return arguments.length === 1
      ? compare(this, target)
      : ranges().compareRanges(this, sourceStart, sourceEnd, target, targetStart, targetEnd);
  },

  fill(value, offset, end, encoding) {
    return ranges().fill(this, value, offset, end, encoding);
  },
  indexOf(value, offset, end, encoding) {
    return ranges().search(this, value, offset, end, encoding, true);
  },
  lastIndexOf(value, offset, end, encoding) {
    return ranges().search(this, value, offset, end, encoding, false);
  },
  includes(value, offset, end, encoding) {
    return ranges().search(this, value, offset, end, encoding, true) !== -1;
  },
  swap16() {
    return ranges().swap(this, 2);
  },
  swap32() {
    return ranges().swap(this, 4);
  },
  swap64() {
    return ranges().swap(this, 8);
  },
  toJSON() {
    return { type: 'Buffer', data: Array.from(this) };
  },
  inspect(_depth, options) {
    return ranges().describe(this, options);
  },
};
methods.toLocaleString = methods.toString;

/** @type {(index: any, otherwise: number) => number} */
function strictIndex(index, otherwise) {
  const whole = index === undefined ? otherwise : Math.trunc(index) || 0;
  if (whole < 0) throw failures().indexOutOfRange();
  return whole;
}

// Undocumented, but serialisers call these to skip the checks of toString and write.
['utf8', 'ucs2', 'latin1', 'ascii', 'base64', 'base64url', 'hex'].forEach((name, codec) => {
  methods[`${name}Slice`] = function (start, end) {
    if (!ArrayBuffer.isView(this)) throw failures().wrongType('argument must be a buffer');
    const size = this.byteLength;
    if (size === 0) return '';
    const from = strictIndex(start, 0);
    const to = strictIndex(end, size);
    if (to <= from) return '';
    if (to > size) throw failures().indexOutOfRange();
    return decode(this, from, to, codec);
  };
  const checksLength = name === 'utf8' || name === 'latin1' || name === 'ascii';
  methods[`${name}Write`] = function (text, offset, length) {
    const size = this.byteLength;
    if (offset > size || (checksLength && offset < 0)) throw failures().outOfBounds('offset');
    const from = strictIndex(offset, 0);
    if (checksLength && (length < 0 || length > size - from)) throw failures().outOfBounds('length');
    if (typeof text !== 'string') throw failures().wrongType('argument must be a string');
    return encode(this, from, Math.min(from + strictIndex(length, size), size), codec, text);
  };
});

module.exports = { checkBytes, checkIndex, isBytes, methods };
