// Where Buffers come from. Each ArrayBuffer is a native allocation with a cleaner, so small Buffers share one.
const { UTF8, encode, encodedLength } = require('./codecs.js');

/** The class behind Buffer, without the legacy constructor's overloads. */
const Bytes =
  /** @type {new (source?: number | ArrayLike<number> | ArrayBufferLike, offset?: number, length?: number) => Buffer} */ (
    /** @type {unknown} */ (
      class Buffer extends Uint8Array {
        /**
         * Spelled out, because the default constructor would spread its arguments.
         * @param {any} source
         * @param {number} [offset]
         * @param {number} [length]
         */
        constructor(source, offset, length) {
          super(source, offset, length);
        }
      }
    )
  );

/** @type {WeakSet<ArrayBufferLike>} */
const pools = new WeakSet();
/** @type {ArrayBuffer | null} */
let pool = null;
let used = 0;

/** @type {(size: number, poolSize: number) => void} */
function makeRoom(size, poolSize) {
  if (pool !== null && used + size <= pool.byteLength) return;
  pool = new ArrayBuffer(poolSize);
  pools.add(pool);
  used = 0;
}

/** @type {(size: number) => Buffer} the next bytes of the pool, which stays aligned for any typed array */
function take(size) {
  const buffer = new Bytes(pool, used, size);
  used = (used + size + 7) & ~7;
  return buffer;
}

/** @type {(size: number, poolSize: number) => Buffer} */
function allocate(size, poolSize) {
  if (size < 1 || !(size < poolSize >>> 1)) return new Bytes(size);
  makeRoom(size | 0, poolSize);
  return take(size | 0);
}

/** @type {(text: string, codec: number, poolSize: number) => Buffer} */
function allocateText(text, codec, poolSize) {
  if (text === '') return new Bytes(0);
  // Short UTF-8 is written without being measured first.
  const room = codec === UTF8 && text.length * 3 < poolSize >>> 3 ? text.length * 3 : encodedLength(text, codec);
  if (room < poolSize >>> 1) {
    makeRoom(room, poolSize);
    return take(encode(pool, used, used + room, codec, text));
  }
  const storage = new ArrayBuffer(room);
  return new Bytes(storage, 0, encode(storage, 0, room, codec, text));
}

/** @type {(storage: ArrayBufferLike) => boolean} whether unrelated Buffers share it, so that it must not be transferred */
const isPool = (storage) => pools.has(storage);

module.exports = { Bytes, allocate, allocateText, isPool };
