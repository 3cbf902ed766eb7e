// Secret keys as objects.
const { Buffer } = require('../../buffer.js');
const { invalidArgType, invalidArgValue, notImplemented } = require('../errors.js');
const {
  validateFunction,
  validateInteger,
  validateObject,
  validateOneOf,
  validateString,
} = require('../validators.js');
const { isBinary, secrets, toBinary, toBuffer } = require('./inputs.js');
const { randomBytes } = require('./random.js');

/** @type {(bytes: import('./inputs.js').Binary) => Buffer} a copy outside the pool, where other code could read it */
function privateCopy(bytes) {
  const view = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  return toBuffer(view.slice().buffer);
}

class KeyObject {
  /**
   * @param {string} type
   * @param {unknown} handle
   */
  constructor(type, handle) {
    if (!['secret', 'public', 'private'].includes(type)) throw invalidArgValue('type', type);
    if (new.target !== SecretKeyObject || !Buffer.isBuffer(handle)) throw invalidArgType('handle', 'object', handle);
    secrets.set(this, handle);
  }

  static from() {
    throw notImplemented('crypto.KeyObject.from');
  }

  get type() {
    return 'secret';
  }

  /** @param {KeyObject} other */
  equals(other) {
    if (!secrets.has(other)) throw invalidArgType('otherKeyObject', 'KeyObject', other);
    return internalBinding('crypto/digests').timingSafeEqual(secrets.get(this), secrets.get(other));
  }

  toCryptoKey() {
    throw notImplemented('KeyObject#toCryptoKey');
  }
}
Object.defineProperty(KeyObject.prototype, Symbol.toStringTag, { value: 'KeyObject', configurable: true });
// How util.types knows a key without loading this module.
Object.defineProperty(KeyObject.prototype, Symbol.for('gangway.KeyObject'), { value: true });

class SecretKeyObject extends KeyObject {
  get symmetricKeySize() {
    return secrets.get(this).length;
  }

  /** @param {{ format?: string }} [options] */
  export(options) {
    if (options !== undefined) {
      validateObject(options, 'options');
      validateOneOf(options.format, 'options.format', [undefined, 'buffer', 'jwk']);
    }
    return options?.format === 'jwk'
      ? { kty: 'oct', k: secrets.get(this).toString('base64url') }
      : privateCopy(secrets.get(this));
  }
}

/** @type {(key: unknown, encoding?: string) => KeyObject} */
function createSecretKey(key, encoding) {
  if (typeof key !== 'string' && !isBinary(key))
    throw invalidArgType('key', ['ArrayBuffer', 'Buffer', 'TypedArray', 'DataView'], key);
  return new SecretKeyObject('secret', privateCopy(toBinary(key, 'key', encoding)));
}

/** @type {(type: string, options: { length: number }) => number} in bytes */
function generatedSize(type, options) {
  validateString(type, 'type');
  validateObject(options, 'options');
  if (type === 'hmac') validateInteger(options.length, 'options.length', 8, 2 ** 31 - 1);
  else if (type === 'aes') validateOneOf(options.length, 'options.length', [128, 192, 256]);
  else throw invalidArgValue('type', type, 'must be a supported key type');
  return options.length >>> 3;
}

/** @type {(type: string, options: { length: number }) => KeyObject} */
function generateKeySync(type, options) {
  return createSecretKey(randomBytes(generatedSize(type, options)));
}

/** @type {(type: string, options: { length: number }, callback: (error: Error | null, key?: KeyObject) => void) => void} */
function generateKey(type, options, callback) {
  const size = generatedSize(type, options);
  validateFunction(callback, 'callback');
  randomBytes(size, (error, bytes) => (error ? callback(error) : callback(null, createSecretKey(bytes))));
}

module.exports = { KeyObject, createSecretKey, generateKey, generateKeySync, privateCopy };
