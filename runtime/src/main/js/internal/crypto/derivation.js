// PBKDF2, scrypt and HKDF. The binding works on another thread when its last argument is a callback.
const binding = internalBinding('crypto/derivation');
const { kMaxLength } = require('../../buffer.js');
const { codedError, invalidArgType, outOfRange } = require('../errors.js');
const {
  validateFunction,
  validateInt32,
  validateInteger,
  validateString,
  validateUint32,
} = require('../validators.js');
const { requireKeyable } = require('./algorithms.js');
const { isBinary, secrets, toBinary, toBuffer } = require('./inputs.js');

/** @typedef {(error: Error | null, key?: any) => void} Callback */
/** @typedef {Record<string, number | undefined>} ScryptOptions */
/** @typedef {import('./inputs.js').Binary} Binary */
/** @typedef {[secret: Binary, salt: Binary, size: number]} Inputs */

const MAX_HKDF_INFO = 1024;
const MAX_HKDF_BLOCKS = 255;

/** @type {(callback: Callback) => Callback} */
function withBuffer(callback) {
  validateFunction(callback, 'callback');
  return (error, key) => (error ? callback(error) : callback(null, toBuffer(key)));
}

/** @type {(password: unknown, salt: unknown, iterations: number, keylen: number, digest: string) => [...Inputs, iterations: number, digest: string]} */
function pbkdf2Arguments(password, salt, iterations, keylen, digest) {
  validateString(digest, 'digest');
  const secret = toBinary(password, 'password');
  const saltBytes = toBinary(salt, 'salt');
  validateInt32(iterations, 'iterations', 1);
  validateInt32(keylen, 'keylen', 0);
  return [secret, saltBytes, keylen, iterations, requireKeyable(digest).javaName];
}

/** @type {(password: unknown, salt: unknown, iterations: number, keylen: number, digest: string, callback: Callback) => void} */
function pbkdf2(password, salt, iterations, keylen, digest, callback) {
  binding.pbkdf2(
    ...pbkdf2Arguments(password, salt, iterations, keylen, typeof digest === 'function' ? undefined : digest),
    withBuffer(callback),
  );
}

/** @type {(password: unknown, salt: unknown, iterations: number, keylen: number, digest: string) => Buffer} */
function pbkdf2Sync(password, salt, iterations, keylen, digest) {
  return toBuffer(binding.pbkdf2(...pbkdf2Arguments(password, salt, iterations, keylen, digest)));
}

/** @type {(options: ScryptOptions, name: string, alias: string) => number | undefined} */
function scryptOption(options, name, alias) {
  if (options[name] !== undefined && options[alias] !== undefined) {
    throw codedError(
      TypeError,
      'ERR_INCOMPATIBLE_OPTION_PAIR',
      `Option "${name}" cannot be used in combination with option "${alias}"`,
    );
  }
  const given = options[name] === undefined ? alias : name;
  if (options[given] !== undefined) validateUint32(options[given], given);
  return options[given];
}

/** @type {(password: unknown, salt: unknown, keylen: number, options?: ScryptOptions) => [...Inputs, cost: number, blockSize: number, lanes: number]} */
function scryptArguments(password, salt, keylen, options) {
  const secret = toBinary(password, 'password');
  const saltBytes = toBinary(salt, 'salt');
  validateInt32(keylen, 'keylen', 0);
  options ||= {};
  const cost = scryptOption(options, 'N', 'cost') || 16384;
  const blockSize = scryptOption(options, 'r', 'blockSize') || 8;
  const lanes = scryptOption(options, 'p', 'parallelization') || 1;
  if (options.maxmem !== undefined) validateInteger(options.maxmem, 'maxmem', 0);
  const isPowerOfTwo = cost >= 2 && (cost & (cost - 1)) === 0;
  const fits =
    cost < 2 ** (16 * blockSize) &&
    128 * blockSize * lanes < 2 ** 31 &&
    128 * blockSize * (cost + lanes + 2) <= (options.maxmem || 32 << 20);
  if (!isPowerOfTwo || !fits) {
    throw codedError(
      RangeError,
      'ERR_CRYPTO_INVALID_SCRYPT_PARAMS',
      `Invalid scrypt params${isPowerOfTwo ? ': error:030000AC:digital envelope routines::memory limit exceeded' : ''}`,
    );
  }
  return [secret, saltBytes, keylen, cost, blockSize, lanes];
}

/** @type {(password: unknown, salt: unknown, keylen: number, options: any, callback?: Callback) => void} */
function scrypt(password, salt, keylen, options, callback = undefined) {
  if (callback === undefined) [options, callback] = [undefined, options];
  binding.scrypt(...scryptArguments(password, salt, keylen, options), withBuffer(callback));
}

/** @type {(password: unknown, salt: unknown, keylen: number, options?: ScryptOptions) => Buffer} */
function scryptSync(password, salt, keylen, options = undefined) {
  return toBuffer(binding.scrypt(...scryptArguments(password, salt, keylen, options)));
}

/** @type {(digest: string, ikm: any, salt: unknown, info: unknown, length: number) => [...Inputs, info: Binary, digest: string]} */
function hkdfArguments(digest, ikm, salt, info, length) {
  validateString(digest, 'digest');
  if (typeof ikm !== 'string' && !isBinary(ikm) && !secrets.has(ikm)) {
    throw invalidArgType('ikm', ['string', 'SecretKeyObject', 'ArrayBuffer', 'TypedArray', 'DataView', 'Buffer'], ikm);
  }
  const secret = secrets.get(ikm) ?? toBinary(ikm, 'ikm');
  const saltBytes = toBinary(salt, 'salt');
  const context = toBinary(info, 'info');
  validateInteger(length, 'length', 0, kMaxLength);
  if (context.byteLength > MAX_HKDF_INFO)
    throw outOfRange('info', `must not contain more than ${MAX_HKDF_INFO} bytes`, context.byteLength);
  const { javaName, size } = requireKeyable(digest);
  if (length > MAX_HKDF_BLOCKS * size) throw codedError(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', 'Invalid key length');
  return [secret, saltBytes, length, context, javaName];
}

/** @type {(digest: string, ikm: unknown, salt: unknown, info: unknown, length: number, callback: Callback) => void} */
function hkdf(digest, ikm, salt, info, length, callback) {
  const parameters = hkdfArguments(digest, ikm, salt, info, length);
  validateFunction(callback, 'callback');
  binding.hkdf(...parameters, callback);
}

/** @type {(digest: string, ikm: unknown, salt: unknown, info: unknown, length: number) => ArrayBuffer} */
function hkdfSync(digest, ikm, salt, info, length) {
  return binding.hkdf(...hkdfArguments(digest, ikm, salt, info, length));
}

module.exports = { hkdf, hkdfSync, pbkdf2, pbkdf2Sync, scrypt, scryptSync };
