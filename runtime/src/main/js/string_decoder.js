// Decodes a stream of bytes, holding back each chunk's unfinished last character.
const { Buffer } = require('./buffer.js');
const {
  BASE64,
  BASE64URL,
  UTF16LE,
  UTF8,
  decode,
  findCodec,
  normalizeEncoding,
} = require('./internal/buffer/codecs.js');
const { invalidArgType, invalidThis } = require('./internal/errors.js');

const STATE = Symbol('state');

/** @typedef {{ codec: number, held: Buffer, count: number }} State */
/** @typedef {{ encoding: string, [STATE]: State }} Decoder */

/** @type {(lead: number) => number} how many bytes a UTF-8 sequence claims to have */
const sequenceLength = (lead) => (lead >= 0xf8 || lead < 0xc0 ? 1 : lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2);

/** @type {(bytes: Uint8Array, codec: number) => number} how many of the last bytes wait for more */
function unfinished(bytes, codec) {
  const { length } = bytes;
  if (codec === BASE64 || codec === BASE64URL) return length % 3;
  if (codec === UTF16LE) {
    const odd = length % 2;
    return length >= 2 && (bytes[length - odd - 1] & 0xfc) === 0xd8 ? odd + 2 : odd;
  }
  for (let back = 1; codec === UTF8 && back <= 3 && back <= length; back++) {
    const byte = bytes[length - back];
    if ((byte & 0xc0) !== 0x80) return sequenceLength(byte) > back ? back : 0;
  }
  return 0;
}

/** @type {(state: State) => number} the size of the held character once it is whole */
function wholeSize({ codec, held, count }) {
  if (count === 0) return 0;
  if (codec === UTF16LE) return count === 1 ? 2 : 4;
  return codec === UTF8 ? sequenceLength(held[0]) : 3;
}

/**
 * A function, because iconv-lite and others call it on objects of their own.
 * @this {Decoder}
 * @param {string} [encoding]
 */
function StringDecoder(encoding) {
  const name = normalizeEncoding(encoding);
  if (name === undefined) throw require('./internal/buffer/failures.js').unknownEncoding(encoding);
  this.encoding = name;
  this[STATE] = { codec: findCodec(name), held: Buffer.from([0, 0, 0, 0]), count: 0 };
}

/** @type {Record<string, (this: Decoder & import('node:string_decoder').StringDecoder, chunk?: any, offset?: number) => string>} */
const methods = {
  write(chunk) {
    if (typeof chunk === 'string') return chunk;
    if (!ArrayBuffer.isView(chunk)) throw invalidArgType('buf', ['Buffer', 'TypedArray', 'DataView'], chunk);
    const state = this?.[STATE];
    if (!state) throw invalidThis('StringDecoder');
    let bytes = chunk instanceof Uint8Array ? chunk : new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    if (state.count > 0) bytes = Buffer.concat([state.held.subarray(0, state.count), bytes]);
    const count = unfinished(bytes, state.codec);
    const end = bytes.length - count;
    const text = decode(bytes, 0, end, state.codec);
    for (let i = 0; i < count; i++) state.held[i] = bytes[end + i];
    state.count = count;
    return text;
  },

  end(chunk) {
    const text = chunk === undefined ? '' : this.write(chunk);
    const state = this[STATE];
    const { count } = state;
    state.count = 0;
    return count === 0 ? text : text + decode(state.held, 0, count, state.codec);
  },

  text(chunk, offset) {
    this[STATE].count = 0;
    return this.write(chunk.slice(offset));
  },
};

/** @type {(read: (state: State) => unknown) => PropertyDescriptor} */
const accessor = (read) => ({
  enumerable: true,
  configurable: true,
  /** @this {Decoder} */
  get() {
    return read(this[STATE]);
  },
});

Object.defineProperties(Object.assign(StringDecoder.prototype, methods), {
  lastChar: accessor((state) => state.held),
  lastNeed: accessor((state) => wholeSize(state) - state.count),
  lastTotal: accessor(wholeSize),
});

exports.StringDecoder = StringDecoder;
