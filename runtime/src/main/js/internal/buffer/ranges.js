// Filling, searching, comparing and showing ranges of a Buffer.
const { compare } = internalBinding('buffer');
const scan = internalBinding('buffer/scan');
const { Bytes, allocateText } = require('./allocation.js');
const { HEX, UTF16LE, UTF8, decode, requireCodec } = require('./codecs.js');
const { checkIndex, isBytes } = require('./methods.js');

const failures = () => require('./failures.js');
const fillBytes = Uint8Array.prototype.fill;
const TEXT_POOL_SIZE = 8192;

/** @type {(buffer: Buffer, value: any, offset: any, end: any, encoding: any) => Buffer} */
function fill(buffer, value, offset, end, encoding) {
  let pattern = value;
  if (typeof value === 'string') {
    if (offset === undefined || typeof offset === 'string') [encoding, offset] = [offset, undefined];
    else if (typeof end === 'string') [encoding, end] = [end, undefined];
    if (encoding != null && typeof encoding !== 'string')
      throw failures().invalidArgType('encoding', 'string', encoding);
    const codec = requireCodec(encoding || undefined);
    pattern = value === '' ? 0 : allocateText(value, codec, TEXT_POOL_SIZE);
  }
  if (offset === undefined) {
    offset = 0;
    end = buffer.length;
  } else {
    checkIndex(offset, 'offset', Number.MAX_SAFE_INTEGER);
    if (end === undefined) end = buffer.length;
    checkIndex(end, 'end', buffer.length);
    if (offset >= end) return buffer;
  }
  if (!ArrayBuffer.isView(pattern)) pattern = Number(pattern) & 255;
  if (end > buffer.byteLength) throw failures().outOfBounds();
  // Until it is compiled, the engine's own fill is slow for a long range.
  if (typeof pattern === 'number' && end - offset > 256) pattern = Uint8Array.of(pattern);
  if (typeof pattern === 'number') fillBytes.call(buffer, pattern, offset, end);
  else if (pattern.byteLength > 0) scan.repeat(buffer, offset, end, pattern);
  else if (end > offset) throw failures().invalidArgValue('value', value);
  return buffer;
}

/** @type {(buffer: Buffer, value: any, offset: any, end: any, encoding: any, forwards: boolean) => number} */
function search(buffer, value, offset, end, encoding, forwards) {
  if (!ArrayBuffer.isView(buffer))
    throw failures().invalidArgType('buffer', ['Buffer', 'TypedArray', 'DataView'], buffer);
  if (typeof end === 'string') [encoding, end] = [end, undefined];
  if (typeof offset === 'string') [encoding, offset] = [offset, undefined];
  const size = buffer.byteLength;
  let from = Math.trunc(offset);
  if (Number.isNaN(from)) from = forwards ? 0 : size;
  else if (from < 0) from += size;
  from = Math.min(Math.max(from, -1), size);
  const limit = end === undefined ? size : Math.min(Math.max(Math.trunc(end) || 0, 0), size);
  if (typeof value === 'number') return scan.findByte(buffer, 0, limit, value & 255, from, forwards);
  if (typeof value !== 'string' && !isBytes(value)) {
    throw failures().invalidArgType('value', ['number', 'string', 'Buffer', 'Uint8Array'], value);
  }
  const isText = typeof value === 'string';
  const codec = isText || require('../../buffer.js').Buffer.isEncoding(encoding) ? requireCodec(encoding) : UTF8;
  const needle = isText ? allocateText(value, codec, TEXT_POOL_SIZE) : value;
  if (needle.length === 0) return Math.min(Math.max(from, 0), limit);
  return scan.find(buffer, 0, limit, needle, from, forwards, codec === UTF16LE ? 2 : 1);
}

/** @type {(bytes: Uint8Array, start: number, end: number, name: string) => Uint8Array} */
function checkedRange(bytes, start = 0, end = bytes.length, name) {
  checkIndex(start, `${name}Start`, Number.MAX_SAFE_INTEGER);
  checkIndex(end, `${name}End`, bytes.length);
  return start < end ? new Bytes(bytes.buffer, bytes.byteOffset + start, end - start) : new Bytes(bytes.buffer, 0, 0);
}

/** @type {(source: Buffer, sourceStart: number, sourceEnd: number, target: Uint8Array, targetStart: number, targetEnd: number) => number} */
function compareRanges(source, sourceStart, sourceEnd, target, targetStart, targetEnd) {
  const other = checkedRange(target, targetStart, targetEnd, 'target');
  return compare(checkedRange(source, sourceStart, sourceEnd, 'source'), other);
}

/** @type {(buffer: Buffer, size: number) => Buffer} */
function swap(buffer, size) {
  if (buffer.length % size !== 0) throw failures().badSwapSize(size);
  scan.swap(buffer, size);
  return buffer;
}

/** @type {(buffer: Buffer, options?: import('node:util').InspectOptions) => string} what inspect shows */
function describe(buffer, options) {
  const shown = Math.min(buffer.length, Math.floor(require('../../buffer.js').INSPECT_MAX_BYTES));
  const hex = decode(buffer, 0, shown, HEX);
  let text = Array.from({ length: shown }, (_, i) => hex.slice(i * 2, i * 2 + 2)).join(' ');
  const hidden = buffer.length - shown;
  if (hidden > 0) text += ` ... ${hidden} more byte${hidden > 1 ? 's' : ''}`;
  /** @type {(string | symbol)[]} */
  const keys = options ? scan.namedKeys(buffer) : [];
  const extras = keys.filter((key) => options.showHidden || Object.prototype.propertyIsEnumerable.call(buffer, key));
  if (extras.length > 0) {
    const holder = Object.fromEntries(extras.map((key) => [key, Reflect.get(buffer, key)]));
    const listed = require('node:util').inspect(holder, { ...options, breakLength: Infinity, compact: true });
    text += `${buffer.length > 0 ? ', ' : ''}${listed.slice(2, -2)}`;
  }
  return `<${(typeof buffer.constructor === 'function' && buffer.constructor.name) || 'Buffer'} ${text}>`;
}

module.exports = { compareRanges, describe, fill, search, swap };
