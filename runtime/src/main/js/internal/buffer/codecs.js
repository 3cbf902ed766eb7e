// The encodings of Buffer. Java does the work; their numbers are the order of its Codec enum.
const binding = internalBinding('buffer');

const [UTF8, UTF16LE, LATIN1, ASCII, BASE64, BASE64URL, HEX] = [0, 1, 2, 3, 4, 5, 6];

/** @type {BufferEncoding[]} */
const NAMES = ['utf8', 'utf16le', 'latin1', 'ascii', 'base64', 'base64url', 'hex'];

/** @type {(name: string) => number} an encoding's number, or -1 */
function findCodec(name) {
  switch (name) {
    case 'utf8':
    case 'utf-8':
      return UTF8;
    case 'hex':
      return HEX;
    case 'base64':
      return BASE64;
    case 'latin1':
    case 'binary':
      return LATIN1;
    case 'ascii':
      return ASCII;
    case 'base64url':
      return BASE64URL;
    case 'utf16le':
    case 'utf-16le':
    case 'ucs2':
    case 'ucs-2':
      return UTF16LE;
  }
  const lower = name.toLowerCase();
  return lower === name ? -1 : findCodec(lower);
}

/** @type {(encoding: unknown) => number} its number, where undefined means UTF-8 */
function requireCodec(encoding) {
  const codec = encoding === undefined ? UTF8 : findCodec(`${encoding}`);
  if (codec < 0) throw require('./failures.js').unknownEncoding(encoding);
  return codec;
}

/** @type {(encoding: unknown) => BufferEncoding | undefined} its usual name, where none means UTF-8 */
function normalizeEncoding(encoding) {
  if (encoding == null || encoding === '') return 'utf8';
  return typeof encoding === 'string' ? NAMES[findCodec(encoding)] : undefined;
}

/** @type {(text: string, codec: number) => number} exact, unless base64 or hex text holds other characters */
function encodedLength(text, codec) {
  const { length } = text;
  switch (codec) {
    case UTF8:
      return binding.utf8Length(text);
    case UTF16LE:
      return length * 2;
    case HEX:
      return length >>> 1;
    case BASE64:
    case BASE64URL:
      return ((length - (text.endsWith('==') && length > 2 ? 2 : Number(text.endsWith('=')))) * 3) >>> 2;
    default:
      return length;
  }
}

module.exports = {
  UTF8,
  UTF16LE,
  LATIN1,
  ASCII,
  BASE64,
  BASE64URL,
  HEX,
  encodedLength,
  findCodec,
  normalizeEncoding,
  requireCodec,
  /** @type {(bytes: ArrayBufferView | ArrayBufferLike, start: number, end: number, codec: number) => string} */
  decode: binding.decode,
  /** @type {(bytes: ArrayBufferView | ArrayBufferLike, start: number, end: number, codec: number, text: string) => number} */
  encode: binding.encode,
};
