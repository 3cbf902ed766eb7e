// The Web Crypto API: random values and digests.
const { codedError, missingArgs, notImplemented } = require('../errors.js');
const { getRandomValues, randomUUID } = require('./random-values.js');

const DIGESTS = ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512', 'SHA3-256', 'SHA3-384', 'SHA3-512'];
const illegalConstructor = () => codedError(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor');

class CryptoKey {
  constructor() {
    throw illegalConstructor();
  }
}

class SubtleCrypto {
  constructor() {
    throw illegalConstructor();
  }

  /**
   * @param {string | { name: string }} algorithm
   * @param {unknown} data
   * @returns {Promise<ArrayBuffer>}
   */
  async digest(algorithm, data) {
    if (arguments.length < 2) throw missingArgs('algorithm', 'data');
    if (!require('./inputs.js').isBinary(data)) {
      const message =
        "Failed to execute 'digest' on 'SubtleCrypto': 2nd argument is not instance of ArrayBuffer, Buffer, TypedArray, or DataView.";
      throw codedError(TypeError, 'ERR_INVALID_ARG_TYPE', message);
    }
    const name = `${typeof algorithm === 'object' ? algorithm?.name : algorithm}`.toUpperCase();
    if (!DIGESTS.includes(name)) throw new DOMException('Unrecognized algorithm name', 'NotSupportedError');
    return new Promise((resolve, reject) => {
      internalBinding('crypto/digests').digestLater(
        name,
        data,
        (/** @type {Error} */ error, /** @type {ArrayBuffer} */ digest) => (error ? reject(error) : resolve(digest)),
      );
    });
  }
}

for (const name of [
  'encrypt',
  'decrypt',
  'sign',
  'verify',
  'generateKey',
  'deriveKey',
  'deriveBits',
  'importKey',
  'exportKey',
  'wrapKey',
  'unwrapKey',
  'getPublicKey',
  'encapsulateBits',
  'encapsulateKey',
  'decapsulateBits',
  'decapsulateKey',
]) {
  Reflect.set(SubtleCrypto.prototype, name, () => Promise.reject(notImplemented(`crypto.subtle.${name}`)));
}

/** @type {SubtleCrypto} */
const subtle = Object.create(SubtleCrypto.prototype);

class Crypto {
  constructor() {
    throw illegalConstructor();
  }

  get subtle() {
    return subtle;
  }

  /** @param {NodeJS.TypedArray} array */
  getRandomValues(array) {
    if (arguments.length === 0) throw missingArgs('array');
    return getRandomValues(array);
  }

  randomUUID() {
    return randomUUID();
  }
}

for (const { name, prototype } of [Crypto, CryptoKey, SubtleCrypto]) {
  for (const key of Object.getOwnPropertyNames(prototype))
    Object.defineProperty(prototype, key, { enumerable: key !== 'constructor' });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
}

module.exports = { Crypto, CryptoKey, SubtleCrypto, subtle, webcrypto: Object.create(Crypto.prototype) };
