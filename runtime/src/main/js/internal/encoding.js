// TextEncoder and TextDecoder. UTF-8 uses Buffer's codec; the other encodings are in encoding/legacy.js.
const { UTF8, decode, encode, encodedLength } = require('./buffer/codecs.js');

const errors = () => require('./errors.js');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const NOTHING = new Uint8Array(0);

/**
 * Turns chunks into text, and returns undefined for bytes that a fatal decoder refuses.
 * @typedef {(bytes: Uint8Array, last: boolean) => string | undefined} ChunkDecoder
 */

/** @type {(bytes: Uint8Array) => number} how many of the last bytes are the valid start of a character */
function unfinishedUtf8(bytes) {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const lead = bytes[bytes.length - back];
    if ((lead & 0xc0) === 0x80) continue;
    if (lead < 0xc2 || lead > 0xf4 || back >= (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2)) return 0;
    const second = bytes[bytes.length - back + 1];
    const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    return back === 1 || (second >= low && second <= high) ? back : 0;
  }
  return 0;
}

/** @type {(fatal: boolean) => ChunkDecoder} */
function utf8Decoder(fatal) {
  /** @type {Uint8Array | null} */
  let held = null;
  return (chunk, last) => {
    const bytes = held === null ? chunk : require('../buffer.js').Buffer.concat([held, chunk]);
    const end = last ? bytes.length : bytes.length - unfinishedUtf8(bytes);
    held = end < bytes.length ? require('../buffer.js').Buffer.from(bytes.subarray(end)) : null;
    const text = decode(bytes, 0, end, UTF8);
    if (!fatal || !text.includes('\ufffd') || internalBinding('buffer/scan').isUtf8(bytes.subarray(0, end)))
      return text;
    held = null;
    return undefined;
  };
}

/** @type {(input: any) => Uint8Array} */
function bytesOf(input) {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input))
    return input.byteLength === 0 ? NOTHING : new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (internalBinding('buffer/scan').isStorage(input)) return input.byteLength === 0 ? NOTHING : new Uint8Array(input);
  const message = 'The "input" argument must be an instance of SharedArrayBuffer, ArrayBuffer or ArrayBufferView.';
  throw errors().codedError(TypeError, 'ERR_INVALID_ARG_TYPE', message);
}

/** @type {(options: unknown) => void} */
function checkOptions(options) {
  if (options !== undefined && typeof options !== 'object' && typeof options !== 'function') {
    throw errors().invalidArgType('options', 'Object', options);
  }
}

class TextEncoder {
  #encoding = 'utf-8';

  get encoding() {
    return this.#encoding;
  }

  encode(input = '') {
    void this.#encoding;
    const text = `${input}`;
    const bytes = new Uint8Array(encodedLength(text, UTF8));
    encode(bytes, 0, bytes.length, UTF8, text);
    return bytes;
  }

  /** @type {(source: string, destination: Uint8Array) => { read: number, written: number }} */
  encodeInto(source, destination) {
    void this.#encoding;
    if (typeof source !== 'string') throw errors().invalidArgType('src', 'string', source);
    if (!ArrayBuffer.isView(destination) || destination[Symbol.toStringTag] !== 'Uint8Array') {
      throw errors().invalidArgType('dest', 'Uint8Array', destination);
    }
    const written = encode(destination, 0, destination.length, UTF8, source);
    // With room for any character left, nothing was cut off.
    if (written + 4 <= destination.length) return { read: source.length, written };
    return { read: internalBinding('buffer/scan').utf16Length(destination, 0, written), written };
  }

  /** @type {(depth: number, options: object) => unknown} */
  [INSPECT](depth, options) {
    return depth < 0 ? this : require('node:util').inspect({ encoding: this.#encoding }, options);
  }
}

class TextDecoder {
  #encoding = 'utf-8';
  #fatal;
  #ignoreBOM;
  #decodeChunk;
  #started = false;

  /**
   * @param {string} [encoding]
   * @param {{ fatal?: boolean, ignoreBOM?: boolean }} [options]
   */
  constructor(encoding = 'utf-8', options = undefined) {
    const label = `${encoding}`;
    checkOptions(options);
    this.#fatal = Boolean(options?.fatal);
    this.#ignoreBOM = Boolean(options?.ignoreBOM);
    if (label !== 'utf-8' && label !== 'utf8') this.#encoding = require('./encoding/legacy.js').encodingOf(label);
    this.#decodeChunk =
      this.#encoding === 'utf-8'
        ? utf8Decoder(this.#fatal)
        : require('./encoding/legacy.js').decoderFor(this.#encoding, this.#fatal);
  }

  get encoding() {
    return this.#encoding;
  }

  get fatal() {
    return this.#fatal;
  }

  get ignoreBOM() {
    return this.#ignoreBOM;
  }

  /**
   * @param {ArrayBufferView | ArrayBufferLike} [input]
   * @param {{ stream?: boolean }} [options]
   */
  decode(input = NOTHING, options = undefined) {
    checkOptions(options);
    const last = !options?.stream;
    const text = this.#decodeChunk(bytesOf(input), last);
    const isFirst = !this.#started;
    this.#started = !last && text !== undefined && (this.#started || text !== '');
    if (text === undefined) {
      throw errors().codedError(
        TypeError,
        'ERR_ENCODING_INVALID_ENCODED_DATA',
        `The encoded data was not valid for encoding ${this.#encoding}`,
      );
    }
    return isFirst && text.startsWith('\ufeff') && !this.#ignoreBOM && this.#encoding.startsWith('utf-')
      ? text.slice(1)
      : text;
  }

  /** @type {(depth: number, options: object) => unknown} */
  [INSPECT](depth, options) {
    const fields = { encoding: this.#encoding, fatal: this.#fatal, ignoreBOM: this.#ignoreBOM };
    return depth < 0 ? this : `TextDecoder ${require('node:util').inspect(fields, options)}`;
  }
}

for (const { name, prototype } of [TextEncoder, TextDecoder]) {
  for (const key of Object.getOwnPropertyNames(prototype))
    Object.defineProperty(prototype, key, { enumerable: key !== 'constructor' });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
}

module.exports = { TextDecoder, TextEncoder };
