// Hash and Hmac. They are functions, because old code calls them without `new`.
const binding = internalBinding('crypto/digests');
const { Buffer } = require('../../buffer.js');
const { findCodec } = require('../buffer/codecs.js');
const { findAlgorithm, getHashes, requireKeyable } = require('./algorithms.js');
const { STATE, defineStreamClass, initialise } = require('./deferred-stream.js');
const { isBinary, meansUtf8, toBuffer, toData, toSecret } = require('./inputs.js');

/** @typedef {import('./algorithms.js').Algorithm} Algorithm */
/** @typedef {{ handle: JavaHandle<'RunningDigest'>, algorithm: Algorithm, size: number, finished: boolean }} State */
/** @typedef {{ outputLength?: number, outputEncoding?: string, encoding?: string }} Options */

const errors = () => require('../errors.js');
const validators = () => require('../validators.js');

/** @type {(algorithm: Algorithm, options?: Options) => number} */
function outputSize({ javaName, size, maxSize }, options) {
  const wanted = options?.outputLength;
  if (wanted === undefined || wanted === size) return size;
  validators().validateUint32(wanted, 'options.outputLength');
  if (size === maxSize)
    throw errors().codedError(
      Error,
      'ERR_OSSL_EVP_NOT_XOF_OR_INVALID_LENGTH',
      'error:030000B2:digital envelope routines::not XOF or invalid length',
    );
  if (wanted > maxSize) throw errors().notImplemented(`${javaName.slice(0, 8)} output of more than ${maxSize} bytes`);
  return wanted;
}

/** @type {(handle: JavaHandle<'RunningDigest'>, size: number, encoding?: unknown) => string | Buffer} */
function resultOf(handle, size, encoding) {
  const codec = encoding ? findCodec(`${encoding}`) : -1;
  return codec < 0 ? toBuffer(binding.finish(handle, size)) : binding.finishAsText(handle, size, codec);
}

/** @type {(handle: JavaHandle<'RunningDigest'>, data: unknown, encoding?: unknown) => void} */
function feed(handle, data, encoding) {
  binding.update(handle, typeof data === 'string' && meansUtf8(encoding) ? data : toData(data, encoding));
}

/** @type {(hash: any) => State} */
function unfinished(hash) {
  if (hash[STATE].finished) throw errors().codedError(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');
  return hash[STATE];
}

/** @type {Record<string, (this: any, ...parameters: any[]) => unknown>} */
const shared = {
  update(data, encoding) {
    feed(unfinished(this).handle, data, encoding);
    return this;
  },
  _transform(chunk, encoding, callback) {
    feed(this[STATE].handle, chunk, encoding);
    callback();
  },
  _flush(callback) {
    this.push(resultOf(this[STATE].handle, this[STATE].size));
    callback();
  },
};

/** @type {(this: any, source: any, options?: Options) => any} takes an algorithm's name, or a Hash to copy */
const Hash = function Hash(source, options) {
  if (!(this instanceof Hash)) return Reflect.construct(Hash, [source, options]);
  const original = source instanceof Hash ? unfinished(source) : undefined;
  if (!original && typeof source !== 'string') validators().validateString(source, 'algorithm');
  const algorithm = original?.algorithm ?? findAlgorithm(source);
  if (!algorithm) throw new Error('Digest method not supported');
  const size = outputSize(algorithm, options);
  initialise(
    this,
    {
      handle: original ? binding.copy(original.handle) : binding.hash(algorithm.javaName),
      algorithm,
      size,
      finished: false,
    },
    options,
  );
  return this;
};

defineStreamClass(Hash, {
  ...shared,
  /** @param {Options} [options] */
  copy(options) {
    return Reflect.construct(Hash, [this, options]);
  },
  /** @param {string} [encoding] */
  digest(encoding) {
    const state = unfinished(this);
    const result = resultOf(state.handle, state.size, encoding);
    state.finished = true;
    return result;
  },
});

/** @type {(this: any, name: string, key: unknown, options?: Options) => any} */
const Hmac = function Hmac(name, key, options) {
  if (!(this instanceof Hmac)) return Reflect.construct(Hmac, [name, key, options]);
  if (typeof name !== 'string') validators().validateString(name, 'hmac');
  const secret = toSecret(key, 'key', options?.encoding);
  const algorithm = requireKeyable(name);
  initialise(
    this,
    { handle: binding.hmac(algorithm.javaName, secret), algorithm, size: algorithm.size, finished: false },
    options,
  );
  return this;
};

defineStreamClass(Hmac, {
  ...shared,
  /**
   * Unlike a Hash's, it returns nothing the second time rather than throw.
   * @this {any}
   * @param {string} [encoding]
   */
  digest(encoding) {
    const state = this[STATE];
    const result = resultOf(state.handle, state.finished ? 0 : state.size, encoding);
    state.finished = true;
    return result;
  },
});

/** @type {(algorithm: string, options?: Options) => unknown} */
function createHash(algorithm, options) {
  return Hash.call(Object.create(Hash.prototype), algorithm, options);
}

/** @type {(algorithm: string, key: unknown, options?: Options) => unknown} */
function createHmac(algorithm, key, options) {
  return Hmac.call(Object.create(Hmac.prototype), algorithm, key, options);
}

/** @type {(name: string, input: unknown, encodingOrOptions?: string | Options) => string | Buffer} */
function hash(name, input, encodingOrOptions = undefined) {
  if (typeof name !== 'string') validators().validateString(name, 'algorithm');
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw errors().invalidArgType('input', ['Buffer', 'TypedArray', 'DataView', 'string'], input);
  }
  const options = typeof encodingOrOptions === 'string' ? { outputEncoding: encodingOrOptions } : encodingOrOptions;
  if (options !== undefined && (typeof options !== 'object' || options === null))
    validators().validateObject(options, 'options');
  const encoding = options?.outputEncoding ?? 'hex';
  if (!Buffer.isEncoding(encoding)) {
    validators().validateString(encoding, 'outputEncoding');
    if (`${encoding}`.toLowerCase() !== 'buffer') throw errors().invalidArgValue('outputEncoding', encoding);
  }
  const algorithm = findAlgorithm(name);
  if (!algorithm) throw new Error(`Digest method ${name} is not supported`);
  const handle = binding.hash(algorithm.javaName);
  binding.update(handle, input);
  return resultOf(handle, outputSize(algorithm, options), encoding);
}

/** @type {(value: unknown, name: string) => number} */
function comparedLength(value, name) {
  if (isBinary(value)) return value.byteLength;
  const message = `The "${name}" argument must be an instance of ArrayBuffer, Buffer, TypedArray, or DataView.`;
  throw errors().codedError(TypeError, 'ERR_INVALID_ARG_TYPE', message);
}

/** @type {(buf1: import('./inputs.js').Binary, buf2: import('./inputs.js').Binary) => boolean} */
function timingSafeEqual(buf1, buf2) {
  if (comparedLength(buf1, 'buf1') !== comparedLength(buf2, 'buf2')) {
    throw errors().codedError(
      RangeError,
      'ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH',
      'Input buffers must have the same byte length',
    );
  }
  return binding.timingSafeEqual(buf1, buf2);
}

module.exports = { Hash, Hmac, createHash, createHmac, getHashes, hash, timingSafeEqual };
