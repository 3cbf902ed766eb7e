// The Buffer constructor and its static methods.
const binding = internalBinding('buffer');
const { Bytes, allocate, allocateText } = require('./internal/buffer/allocation.js');
const { UTF8, encodedLength, findCodec, requireCodec } = require('./internal/buffer/codecs.js');
const { checkBytes, checkIndex, isBytes, methods } = require('./internal/buffer/methods.js');
const { defineLazyExports } = require('./internal/lazy.js');

const failures = () => require('./internal/buffer/failures.js');
/** @type {typeof import('./internal/buffer/sources.js')} */
let loadedSources;
const sources = () => (loadedSources ??= require('./internal/buffer/sources.js'));

// The JVM indexes a buffer with an int. The limit on strings is set in Engines.java.
const MAX_LENGTH = 2 ** 31 - 9;
const MAX_STRING_LENGTH = 536870888;

/** @type {(size: number) => number} */
function checkSize(size) {
  if (typeof size !== 'number' || !(size >= 0 && size <= MAX_LENGTH))
    failures().validateNumber(size, 'size', 0, MAX_LENGTH);
  return size;
}

const Buffer = /** @type {BufferConstructor} */ (
  /** @type {unknown} */ (
    /** @type {(value: any, encodingOrOffset: any, length: any) => Uint8Array} */ (
      function Buffer(value, encodingOrOffset, length) {
        if (typeof value !== 'number') return statics.from(value, encodingOrOffset, length);
        if (typeof encodingOrOffset === 'string') throw failures().invalidArgType('string', 'string', value);
        return statics.alloc(value);
      }
    )
  )
);

// Plain functions, because old code calls some of them with `new`.
/** @type {Record<string, (...parameters: any[]) => any>} */
const statics = {
  from: function from(value, encodingOrOffset, length) {
    if (typeof value === 'string') {
      const codec =
        typeof encodingOrOffset === 'string' && encodingOrOffset !== '' ? requireCodec(encodingOrOffset) : UTF8;
      return allocateText(value, codec, Buffer.poolSize);
    }
    if (!isBytes(value) && !Array.isArray(value)) return sources().fromOther(Buffer, value, encodingOrOffset, length);
    const buffer = allocate(value.length, Buffer.poolSize);
    if (value.length > 0) buffer.set(value);
    return buffer;
  },

  copyBytesFrom(view, offset, length) {
    return statics.from(sources().bytesOfElements(view, offset, length));
  },

  of(...items) {
    return new Bytes(items);
  },

  alloc: function alloc(size, fill, encoding) {
    const buffer = new Bytes(checkSize(size));
    return fill === undefined || fill === 0 || size === 0
      ? buffer
      : methods.fill.call(buffer, fill, 0, buffer.length, encoding);
  },

  allocUnsafe: function allocUnsafe(size) {
    return allocate(checkSize(size), Buffer.poolSize);
  },

  allocUnsafeSlow: function allocUnsafeSlow(size) {
    return new Bytes(checkSize(size));
  },

  isBuffer(value) {
    return value instanceof Buffer;
  },

  compare(buf1, buf2) {
    checkBytes(buf1, 'buf1');
    checkBytes(buf2, 'buf2');
    return binding.compare(buf1, buf2);
  },

  isEncoding(encoding) {
    return typeof encoding === 'string' && findCodec(encoding) >= 0;
  },

  concat(list, length) {
    if (!Array.isArray(list)) throw failures().invalidArgType('list', 'Array', list);
    if (list.length === 0) return new Bytes(0);
    if (length !== undefined) checkIndex(length, 'length', MAX_LENGTH);
    let total = 0;
    for (let i = 0; i < list.length; i++) {
      if (!isBytes(list[i])) checkBytes(list[i], `list[${i}]`);
      total += list[i].byteLength;
    }
    const result = allocate(length ?? checkSize(total), Buffer.poolSize);
    let at = 0;
    for (let i = 0; i < list.length; i++)
      at += binding.copy(list[i], 0, Math.min(list[i].byteLength, result.length - at), result, at);
    return at < result.length ? result.fill(0, at) : result;
  },

  byteLength(value, encoding) {
    if (typeof value === 'string')
      return encodedLength(value, encoding ? Math.max(findCodec(`${encoding}`), UTF8) : UTF8);
    if (ArrayBuffer.isView(value) || sources().isStorage(value)) return value.byteLength;
    throw failures().invalidArgType('string', ['string', 'Buffer', 'ArrayBuffer'], value);
  },

  stringLength(input, encoding = 'utf8') {
    return require('./internal/buffer/text.js').stringLength(input, encoding);
  },
};

/** @param {number} size */
function SlowBuffer(size) {
  return statics.allocUnsafeSlow(size);
}

const { prototype } = Bytes;
Object.assign(Buffer, { prototype, poolSize: 65536 }, statics);
Object.defineProperty(Buffer, Symbol.species, { value: Bytes, configurable: true });
Object.setPrototypeOf(Buffer, Uint8Array);
Object.setPrototypeOf(SlowBuffer, Uint8Array);
Object.setPrototypeOf(SlowBuffer.prototype, Uint8Array.prototype);
Object.assign(
  prototype,
  { constructor: Buffer, [Symbol.for('nodejs.util.inspect.custom')]: methods.inspect },
  require('./internal/buffer/numbers.js'),
  methods,
);
Object.defineProperties(prototype, {
  parent: {
    enumerable: true,
    get() {
      return this instanceof Buffer && isBytes(this) ? this.buffer : undefined;
    },
  },
  offset: {
    enumerable: true,
    get() {
      return this instanceof Buffer && isBytes(this) ? this.byteOffset : undefined;
    },
  },
});

let inspectMaxBytes = 50;

module.exports = {
  Buffer,
  SlowBuffer,
  kMaxLength: MAX_LENGTH,
  kStringMaxLength: MAX_STRING_LENGTH,
  constants: Object.freeze({ MAX_LENGTH, MAX_STRING_LENGTH }),
  get INSPECT_MAX_BYTES() {
    return inspectMaxBytes;
  },
  set INSPECT_MAX_BYTES(value) {
    failures().validateNumber(value, 'INSPECT_MAX_BYTES', 0);
    inspectMaxBytes = value;
  },
};
defineLazyExports(module.exports, ['transcode', 'isUtf8', 'isAscii', 'btoa', 'atob'], () =>
  require('./internal/buffer/text.js'),
);
defineLazyExports(module.exports, ['Blob', 'File', 'resolveObjectURL'], () => require('./internal/buffer/blob.js'));
