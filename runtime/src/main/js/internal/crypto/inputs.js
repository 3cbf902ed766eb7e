// Reads the arguments that crypto's functions share, and shapes their results.
const { Buffer } = require('../../buffer.js');
const { Bytes } = require('../buffer/allocation.js');
const { UTF8, findCodec } = require('../buffer/codecs.js');

/** @typedef {ArrayBufferView | ArrayBufferLike} Binary */

const errors = () => require('../errors.js');

/** @type {WeakMap<object, Buffer>} the bytes of each KeyObject */
const secrets = new WeakMap();

/** @type {(value: unknown) => value is Binary} */
const isBinary = (value) => ArrayBuffer.isView(value) || internalBinding('buffer/scan').isStorage(value);

/** @type {(value: unknown, name: string, encoding?: any) => Binary} */
function toBinary(value, name, encoding) {
  if (typeof value === 'string') return Buffer.from(value, encoding === 'buffer' ? 'utf8' : encoding);
  if (isBinary(value)) return value;
  throw errors().invalidArgType(name, ['string', 'ArrayBuffer', 'Buffer', 'TypedArray', 'DataView'], value);
}

/** @type {(key: any, name: string, encoding?: string) => Binary} */
function toSecret(key, name, encoding) {
  if (typeof key === 'string' || isBinary(key)) return toBinary(key, name, encoding);
  if (secrets.has(key)) return secrets.get(key);
  throw errors().invalidArgType(
    name,
    ['string', 'ArrayBuffer', 'Buffer', 'TypedArray', 'DataView', 'KeyObject', 'CryptoKey'],
    key,
  );
}

/** @type {(data: unknown, encoding: unknown) => ArrayBufferView} what update was given; an unknown encoding means UTF-8 */
function toData(data, encoding) {
  if (ArrayBuffer.isView(data)) return data;
  if (typeof data !== 'string')
    throw errors().invalidArgType('data', ['string', 'Buffer', 'TypedArray', 'DataView'], data);
  if (!Buffer.isEncoding(/** @type {string} */ (encoding))) return Buffer.from(data);
  if (encoding === 'hex' && data.length % 2 !== 0) {
    throw errors().invalidArgValue('encoding', encoding, `is invalid for data of length ${data.length}`);
  }
  return Buffer.from(data, /** @type {BufferEncoding} */ (encoding));
}

/** @type {(encoding: unknown) => boolean} */
const meansUtf8 = (encoding) => typeof encoding !== 'string' || findCodec(encoding) <= UTF8;

/** @type {(storage: ArrayBuffer) => Buffer} */
const toBuffer = (storage) => new Bytes(storage);

module.exports = { isBinary, meansUtf8, secrets, toBinary, toBuffer, toData, toSecret };
