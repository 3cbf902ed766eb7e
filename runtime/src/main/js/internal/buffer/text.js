// The functions of the buffer module that check or convert text.
const scan = internalBinding('buffer/scan');
const { Buffer } = require('../../buffer.js');
const { codedError, invalidArgType, missingArgs } = require('../errors.js');
const { BASE64, BASE64URL, HEX, UTF16LE, UTF8, decode, normalizeEncoding, requireCodec } = require('./codecs.js');
const { checkBytes } = require('./methods.js');

/** @type {(message: string) => Error} */
const invalidCharacter = (message) => new DOMException(message, 'InvalidCharacterError');

/** @type {(parameters: unknown[]) => string} */
function soleText(parameters) {
  if (parameters.length === 0) throw missingArgs('input');
  return `${parameters[0]}`;
}

/** @param {...unknown} parameters */
exports.btoa = (...parameters) => {
  const text = soleText(parameters);
  if (!scan.isLatin1(text)) throw invalidCharacter('Invalid character');
  return Buffer.from(text, 'latin1').toString('base64');
};

/** @param {...unknown} parameters */
exports.atob = (...parameters) => {
  const text = soleText(parameters);
  const bytes = Buffer.from(text, 'base64');
  if (bytes.toString('base64') !== text) {
    const compact = text.replace(/[\t\n\f\r ]/g, '');
    const unpadded = compact.replace(/==?$/, '');
    if (/[^A-Za-z0-9+/]/.test(unpadded)) throw invalidCharacter('Invalid character');
    if (unpadded.length % 4 === 1) throw invalidCharacter('The string to be decoded is not correctly encoded.');
    if (unpadded !== compact && compact.length % 4 !== 0) throw invalidCharacter('Invalid character');
  }
  return bytes.toString('latin1');
};

/** @type {(input: any) => ArrayBufferView | ArrayBufferLike} */
function checkInput(input) {
  const isTypedArray = ArrayBuffer.isView(input) && 'BYTES_PER_ELEMENT' in input;
  if (!isTypedArray && !scan.isStorage(input))
    throw invalidArgType('input', ['ArrayBuffer', 'Buffer', 'TypedArray'], input);
  return input;
}

/** @type {(input: unknown) => boolean} */
exports.isUtf8 = (input) => scan.isUtf8(checkInput(input));

/** @type {(input: unknown) => boolean} */
exports.isAscii = (input) => scan.isAscii(checkInput(input));

/** @type {(input: unknown, encoding: string) => number} the length of the text that the bytes decode to */
exports.stringLength = (input, encoding) => {
  const bytes = checkInput(input);
  const size = bytes.byteLength;
  switch (requireCodec(encoding)) {
    case UTF8:
      return scan.isUtf8(bytes) ? scan.utf16Length(bytes, 0, size) : decode(bytes, 0, size, UTF8).length;
    case UTF16LE:
      return size >>> 1;
    case HEX:
      return size * 2;
    case BASE64:
      return Math.ceil(size / 3) * 4;
    case BASE64URL:
      return Math.ceil((size * 4) / 3);
    default:
      return size;
  }
};

/** @type {(name: string, errno: number) => Error} */
const cannotTranscode = (name, errno) => codedError(Error, name, `Unable to transcode Buffer [${name}]`, { errno });

/** @type {(source: Uint8Array, fromEncoding: string, toEncoding: string) => Buffer} */
exports.transcode = (source, fromEncoding, toEncoding) => {
  checkBytes(source, 'source');
  if (source.length === 0) return Buffer.alloc(0);
  const [from, to] = [fromEncoding, toEncoding].map(normalizeEncoding);
  if (![from, to].every((name) => ['utf8', 'utf16le', 'latin1', 'ascii'].includes(name))) {
    throw cannotTranscode('U_ILLEGAL_ARGUMENT_ERROR', 1);
  }
  let text = Buffer.prototype.toString.call(source, from === 'ascii' ? 'latin1' : from);
  if (from === 'utf8' ? to === 'utf16le' && !scan.isUtf8(source) : to === 'utf8' && !text.isWellFormed()) {
    throw cannotTranscode('U_INVALID_CHAR_FOUND', 10);
  }
  if (from === 'ascii' && to !== 'utf16le') text = text.replace(/[\x80-\xff]/g, '\ufffd');
  if (to === 'ascii') text = text.replace(/[\x80-\u{10ffff}]/gu, '?');
  if (to === 'latin1') text = text.replace(/[\u0100-\u{10ffff}]/gu, '?');
  return Buffer.from(text.toWellFormed(), to);
};
