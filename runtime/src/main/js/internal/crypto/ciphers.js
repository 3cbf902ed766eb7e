// AES ciphers. They are functions, because old code calls them without `new`.
const binding = internalBinding('crypto/ciphers');
const { StringDecoder } = require('../../string_decoder.js');
const { normalizeEncoding } = require('../buffer/codecs.js');
const { codedError, invalidArgType, invalidArgValue, notImplemented } = require('../errors.js');
const { validateString } = require('../validators.js');
const { STATE, defineStreamClass, initialise } = require('./deferred-stream.js');
const { toBinary, toBuffer, toData, toSecret } = require('./inputs.js');

/** @typedef {{ mode: string, name: string, nid: number, blockSize: number, ivLength?: number, keyLength: number }} CipherInfo */
/** @typedef {{ encoding?: string, authTagLength?: number }} Options */
/**
 * @typedef {object} State
 * @property {JavaHandle<'AesMode'>} handle
 * @property {boolean} encrypts
 * @property {boolean} authenticated
 * @property {'new' | 'started' | 'finished'} phase
 * @property {number} [tagLength]
 * @property {Buffer} [tag]
 * @property {import('node:string_decoder').StringDecoder & { encoding: string }} [decoder]
 */

const TAG_LENGTHS = [4, 8, 12, 13, 14, 15, 16];
const MAX_GCM_IV = 128;

/** OpenSSL's numbers for each mode's 128, 192 and 256-bit cipher. */
const IDENTIFIERS = { ecb: [418, 422, 426], cbc: [419, 423, 427], ctr: [904, 905, 906], gcm: [895, 898, 901] };

/** @type {Map<string, CipherInfo>} */
const CIPHERS = new Map();
for (const [mode, identifiers] of Object.entries(IDENTIFIERS)) {
  identifiers.forEach((nid, i) => {
    const bits = 128 + 64 * i;
    const name = mode === 'gcm' ? `id-aes${bits}-gcm` : `aes-${bits}-${mode}`;
    const blockSize = mode === 'ecb' || mode === 'cbc' ? 16 : 1;
    const info = {
      mode,
      name,
      nid,
      blockSize,
      ...(mode !== 'ecb' && { ivLength: mode === 'gcm' ? 12 : 16 }),
      keyLength: bits / 8,
    };
    CIPHERS.set(name, info).set(`aes-${bits}-${mode}`, info);
    if (mode === 'cbc') CIPHERS.set(`aes${bits}`, info);
  });
}

/** @type {(info: CipherInfo, length: number) => boolean} */
const acceptsIv = ({ mode, ivLength = 0 }, length) =>
  mode === 'gcm' ? length > 0 && length <= MAX_GCM_IV : length === ivLength;

/** @type {(operation: string) => Error} */
const invalidState = (operation) =>
  codedError(Error, 'ERR_CRYPTO_INVALID_STATE', `Invalid state${operation && ` for operation ${operation}`}`);

/** @type {(length: number) => Error} */
const invalidTag = (length) =>
  codedError(TypeError, 'ERR_CRYPTO_INVALID_AUTH_TAG', `Invalid authentication tag length: ${length}`);

/** @type {(number: string, reason: string) => Error} */
const providerError = (number, reason) =>
  Object.assign(new Error(`error:${number}:Provider routines::${reason}`), {
    library: 'Provider routines',
    reason,
    code: `ERR_OSSL_${reason.toUpperCase().replaceAll(' ', '_')}`,
  });

/** @type {(cipher: object, encrypts: boolean, name: string, key: unknown, iv: unknown, options?: Options) => void} */
function open(cipher, encrypts, name, key, iv, options) {
  validateString(name, 'cipher');
  const secret = toSecret(key, 'key', options?.encoding);
  const vector = toBinary(iv === null ? '' : iv, 'iv');
  const tagLength = options?.authTagLength ?? undefined;
  if (tagLength !== undefined && tagLength >>> 0 !== tagLength)
    throw invalidArgValue('options.authTagLength', tagLength);
  const info = CIPHERS.get(name.toLowerCase());
  if (!info && /^(aes-?(128|192|256)-|id-|aria|camellia|chacha20|des-ede|des3|sm4)/i.test(name))
    throw notImplemented(`The ${name} cipher`);
  if (!info) throw codedError(Error, 'ERR_CRYPTO_UNKNOWN_CIPHER', 'Unknown cipher');
  if (!acceptsIv(info, vector.byteLength))
    throw codedError(TypeError, 'ERR_CRYPTO_INVALID_IV', 'Invalid initialization vector');
  if (secret.byteLength !== info.keyLength)
    throw codedError(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', 'Invalid key length');
  const authenticated = info.mode === 'gcm';
  if (authenticated && tagLength !== undefined && !TAG_LENGTHS.includes(tagLength)) throw invalidTag(tagLength);
  initialise(
    cipher,
    { handle: binding.open(info.mode, encrypts, secret, vector), encrypts, authenticated, phase: 'new', tagLength },
    options,
  );
}

/** @type {(state: State) => Buffer} */
function finish(state) {
  if (state.phase === 'finished') throw invalidState('');
  state.phase = 'finished';
  const result = binding.finish(state.handle);
  if (result === 'partial block') throw providerError('1C80006B', 'wrong final block length');
  if (result === 'bad padding') throw providerError('1C800064', 'bad decrypt');
  if (!state.authenticated) return toBuffer(result);
  const tag = toBuffer(result).subarray(0, state.tag?.length ?? state.tagLength);
  if (state.encrypts) state.tag = tag;
  else if (!state.tag || !internalBinding('crypto/digests').timingSafeEqual(tag, state.tag))
    throw new Error('Unsupported state or unable to authenticate data');
  return toBuffer(new ArrayBuffer(0));
}

/** @type {(state: State, encoding: string) => import('node:string_decoder').StringDecoder} */
function decoderFor(state, encoding) {
  state.decoder ??= Reflect.construct(/** @type {Function} */ (StringDecoder), [encoding]);
  if (state.decoder.encoding !== normalizeEncoding(encoding))
    throw invalidArgValue('outputEncoding', encoding, `cannot be changed from '${state.decoder.encoding}'`);
  return state.decoder;
}

/** @type {Record<string, (this: any, ...parameters: any[]) => unknown>} */
const shared = {
  update(data, inputEncoding, outputEncoding) {
    const state = this[STATE];
    const input = toData(data, inputEncoding);
    if (state.phase === 'finished') throw new Error('Trying to add data in unsupported state');
    state.phase = 'started';
    const output = toBuffer(binding.update(state.handle, input));
    return outputEncoding && outputEncoding !== 'buffer' ? decoderFor(state, outputEncoding).write(output) : output;
  },
  final(outputEncoding) {
    const output = finish(this[STATE]);
    return outputEncoding && outputEncoding !== 'buffer' ? decoderFor(this[STATE], outputEncoding).end(output) : output;
  },
  setAutoPadding(padding) {
    if (this[STATE].phase === 'finished') throw invalidState('setAutoPadding');
    binding.setPadding(this[STATE].handle, Boolean(padding));
    return this;
  },
  setAAD(data, options) {
    const state = this[STATE];
    const bytes = toBinary(data, 'aadbuf', options?.encoding);
    if (!state.authenticated || state.phase !== 'new') throw invalidState('setAAD');
    binding.associate(state.handle, bytes);
    return this;
  },
  _transform(chunk, encoding, callback) {
    callback(null, this.update(chunk, encoding));
  },
  _flush(callback) {
    try {
      this.push(finish(this[STATE]));
    } catch (error) {
      return callback(error);
    }
    return callback();
  },
};

/** @typedef {(this: any, name: string, key: unknown, iv: unknown, options?: Options) => any} Opener */

/** @type {Opener} */
const Cipheriv = function Cipheriv(name, key, iv, options) {
  if (!(this instanceof Cipheriv)) return Reflect.construct(Cipheriv, [name, key, iv, options]);
  open(this, true, name, key, iv, options);
  return this;
};

defineStreamClass(Cipheriv, {
  ...shared,
  /** @this {any} */
  getAuthTag() {
    if (!this[STATE].tag) throw invalidState('getAuthTag');
    return toBuffer(new Uint8Array(this[STATE].tag).buffer);
  },
});

/** @type {Opener} */
const Decipheriv = function Decipheriv(name, key, iv, options) {
  if (!(this instanceof Decipheriv)) return Reflect.construct(Decipheriv, [name, key, iv, options]);
  open(this, false, name, key, iv, options);
  return this;
};

defineStreamClass(Decipheriv, {
  ...shared,
  /** @type {(this: any, tag: unknown, encoding?: string) => unknown} */
  setAuthTag(tag, encoding) {
    const state = this[STATE];
    const bytes = toBinary(tag, 'buffer', encoding);
    if (!state.authenticated || state.phase === 'finished' || state.tag) throw invalidState('setAuthTag');
    const length = bytes.byteLength;
    if (!TAG_LENGTHS.includes(length) || length !== (state.tagLength ?? length)) throw invalidTag(length);
    state.tag = require('./keys.js').privateCopy(bytes);
    return this;
  },
});

/** @type {Opener} */
const createCipheriv = (name, key, iv, options) => Reflect.construct(Cipheriv, [name, key, iv, options]);

/** @type {Opener} */
const createDecipheriv = (name, key, iv, options) => Reflect.construct(Decipheriv, [name, key, iv, options]);

const getCiphers = () => [...CIPHERS.keys()].sort();

/** @type {(nameOrNid: string | number, options?: { keyLength?: number, ivLength?: number }) => CipherInfo | undefined} */
function getCipherInfo(nameOrNid, options) {
  if (typeof nameOrNid !== 'string' && typeof nameOrNid !== 'number')
    throw invalidArgType('nameOrNid', ['string', 'number'], nameOrNid);
  const info =
    typeof nameOrNid === 'string'
      ? CIPHERS.get(nameOrNid.toLowerCase())
      : [...CIPHERS.values()].find(({ nid }) => nid === nameOrNid);
  const { keyLength = info?.keyLength, ivLength } = options ?? {};
  if (!info || keyLength !== info.keyLength) return undefined;
  if (ivLength === undefined) return { ...info };
  return acceptsIv(info, ivLength) ? { ...info, ivLength } : undefined;
}

module.exports = { Cipheriv, Decipheriv, createCipheriv, createDecipheriv, getCipherInfo, getCiphers };
