// The less usual things that Buffers are made from.
const { Bytes } = require('./allocation.js');
const { checkIndex } = require('./methods.js');

const failures = () => require('./failures.js');

/** @type {(value: unknown) => value is ArrayBufferLike} true across realms too */
const isStorage = internalBinding('buffer/scan').isStorage;

/** @type {(storage: ArrayBufferLike, offset: any, length: any) => Buffer} */
function viewOf(storage, offset, length) {
  const start = offset === undefined ? 0 : +offset || 0;
  const room = storage.byteLength - start;
  if (room < 0) throw failures().outOfBounds('offset');
  if (length === undefined) return new Bytes(storage, start);
  const size = +length > 0 ? +length : 0;
  if (size > room) throw failures().outOfBounds('length');
  return new Bytes(storage, start, size);
}

/** @type {(Buffer: BufferConstructor, value: any, encodingOrOffset: any, length: any) => Buffer} */
function fromOther(Buffer, value, encodingOrOffset, length) {
  if (typeof value === 'object' && value !== null) {
    if (isStorage(value)) return viewOf(value, encodingOrOffset, length);
    const inner = value.valueOf?.();
    if (inner != null && inner !== value && (typeof inner === 'string' || typeof inner === 'object')) {
      return Buffer.from(inner, encodingOrOffset, length);
    }
    if (value.length !== undefined || isStorage(value.buffer)) {
      if (typeof value.length !== 'number' || !(value.length > 0)) return new Bytes(0);
      const buffer = Buffer.allocUnsafe(value.length);
      buffer.set(value);
      return buffer;
    }
    if (value.type === 'Buffer' && Array.isArray(value.data)) return Buffer.from(value.data);
    const text = typeof value[Symbol.toPrimitive] === 'function' && value[Symbol.toPrimitive]('string');
    if (typeof text === 'string') return Buffer.from(text, encodingOrOffset);
  }
  throw failures().invalidArgType(
    'first argument',
    ['string', 'Buffer', 'ArrayBuffer', 'Array', 'Array-like Object'],
    value,
  );
}

/** @type {(view: NodeJS.TypedArray, offset?: number, length?: number) => Uint8Array} the bytes of some of its elements */
function bytesOfElements(view, offset = 0, length = Number.MAX_SAFE_INTEGER) {
  if (!ArrayBuffer.isView(view) || !view.BYTES_PER_ELEMENT)
    throw failures().invalidArgType('view', ['TypedArray'], view);
  if (view.length === 0) return new Bytes(0);
  checkIndex(offset, 'offset', Number.MAX_SAFE_INTEGER);
  if (offset >= view.length) return new Bytes(0);
  checkIndex(length, 'length', Number.MAX_SAFE_INTEGER);
  const width = view.BYTES_PER_ELEMENT;
  return new Bytes(view.buffer, view.byteOffset + offset * width, Math.min(length, view.length - offset) * width);
}

module.exports = { bytesOfElements, fromOther, isStorage };
