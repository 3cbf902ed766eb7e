// The web streams that encode, decode, compress and decompress.
const { TransformStream } = require('../../stream/web.js');
const { TextDecoder, TextEncoder } = require('../encoding.js');
const { codedError, invalidArgType } = require('../errors.js');
const { exposeAsInterface, showAs } = require('../web-interface.js');

/** @typedef {{ readable: unknown, writable: unknown }} Pair */

class Codec {
  #pair;

  /** @param {Pair} pair */
  constructor(pair) {
    this.#pair = pair;
  }

  get readable() {
    return this.#pair.readable;
  }

  get writable() {
    return this.#pair.writable;
  }
}

/** @type {(convert: (chunk: any) => { length: number }, finish: () => { length: number }) => Pair} empty results are left out */
function converting(convert, finish) {
  /** @type {(controller: { enqueue: Function }, result: { length: number }) => void} */
  const pass = (controller, result) => {
    if (result.length > 0) controller.enqueue(result);
  };
  return new TransformStream({
    transform: (/** @type {unknown} */ chunk, /** @type {any} */ controller) => pass(controller, convert(chunk)),
    flush: (/** @type {any} */ controller) => pass(controller, finish()),
  });
}

class TextEncoderStream extends Codec {
  constructor() {
    const encoder = new TextEncoder();
    let heldSurrogate = '';
    /** @param {unknown} chunk */
    function encode(chunk) {
      const text = `${heldSurrogate}${chunk}`;
      heldSurrogate = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(-1) : '';
      return encoder.encode(text.slice(0, text.length - heldSurrogate.length));
    }
    super(converting(encode, () => encoder.encode(heldSurrogate)));
  }

  get encoding() {
    return 'utf-8';
  }
}

class TextDecoderStream extends Codec {
  #decoder;

  /** @param {{ fatal?: boolean, ignoreBOM?: boolean }} [options] */
  constructor(encoding = 'utf-8', options = undefined) {
    const decoder = new TextDecoder(encoding, options);
    /** @param {Uint8Array} chunk */
    function decode(chunk) {
      if (chunk === undefined) throw invalidArgType('chunk', 'string', chunk);
      return decoder.decode(chunk, { stream: true });
    }
    super(converting(decode, () => decoder.decode()));
    this.#decoder = decoder;
  }

  get encoding() {
    return this.#decoder.encoding;
  }

  get fatal() {
    return this.#decoder.fatal;
  }

  get ignoreBOM() {
    return this.#decoder.ignoreBOM;
  }
}

/** @type {Record<string, [compressor: string, decompressor: string]>} */
const FORMATS = {
  brotli: ['createBrotliCompress', 'createBrotliDecompress'],
  deflate: ['createDeflate', 'createInflate'],
  'deflate-raw': ['createDeflateRaw', 'createInflateRaw'],
  gzip: ['createGzip', 'createGunzip'],
};

/** @type {(type: string, format: string, direction: 0 | 1) => Pair} */
function zlibPair(type, format, direction) {
  if (!Object.hasOwn(FORMATS, format)) {
    const message = `Failed to construct '${type}': 1st argument '${format}' is not a valid enum value of type CompressionFormat.`;
    throw codedError(TypeError, 'ERR_INVALID_ARG_VALUE', message);
  }
  return require('./web-adapters.js').duplexToWeb(Reflect.get(require('node:zlib'), FORMATS[format][direction])());
}

class CompressionStream extends Codec {
  /** @param {string} format */
  constructor(format) {
    super(zlibPair('CompressionStream', format, 0));
  }
}

class DecompressionStream extends Codec {
  /** @param {string} format */
  constructor(format) {
    super(zlibPair('DecompressionStream', format, 1));
  }
}

const codecs = { CompressionStream, DecompressionStream, TextDecoderStream, TextEncoderStream };
for (const type of Object.values(codecs)) exposeAsInterface(type);
showAs(Codec, ({ encoding, readable, writable }) => ({ ...(encoding && { encoding }), readable, writable }));

module.exports = codecs;
