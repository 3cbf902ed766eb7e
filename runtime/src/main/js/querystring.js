// The querystring module. Its escape and unescape can be replaced, and parse and stringify then use the replacements.
const { Buffer } = require('./buffer.js');
const { codedError } = require('./internal/errors.js');
const { percentDecode } = require('./internal/url/percent.js');

const DEFAULT_MAX_KEYS = 1000;

/** @type {(text: string, decodeSpaces?: boolean) => Buffer} */
function unescapeBuffer(text, decodeSpaces) {
  return percentDecode(Buffer.from(decodeSpaces ? text.replaceAll('+', ' ') : text, 'latin1'));
}

/** @type {(text: string, decodeSpaces?: boolean) => string} */
function unescape(text, decodeSpaces) {
  try {
    return decodeURIComponent(text);
  } catch {
    return module.exports.unescapeBuffer(text, decodeSpaces).toString();
  }
}

/** @param {any} value */
function escape(value) {
  const text = typeof value === 'object' ? String(value) : value + '';
  if (text.isWellFormed()) return encodeURIComponent(text);
  // Node takes any surrogate and the unit after it for a pair.
  const paired = text.replace(/[\ud800-\udfff]./gs, (/** @type {string} */ pair) =>
    String.fromCharCode(0xd800 | (pair.charCodeAt(0) & 0x3ff), 0xdc00 | (pair.charCodeAt(1) & 0x3ff)),
  );
  if (!paired.isWellFormed()) throw codedError(URIError, 'ERR_INVALID_URI', 'URI malformed');
  return encodeURIComponent(paired);
}

/** @type {(value: unknown) => string} */
const textOf = (value) =>
  ['string', 'bigint', 'boolean'].includes(typeof value) || Number.isFinite(value) ? `${value}` : '';

/** @type {(object: any, separator?: string, equals?: string, options?: import('node:querystring').StringifyOptions) => string} */
function stringify(object, separator, equals, options) {
  if (object === null || typeof object !== 'object') return '';
  const encode = typeof options?.encodeURIComponent === 'function' ? options.encodeURIComponent : module.exports.escape;
  const fields = [];
  for (const [key, value] of Object.entries(object)) {
    const prefix = encode(key) + (equals || '=');
    for (const item of Array.isArray(value) ? value : [value]) fields.push(prefix + encode(textOf(item)));
  }
  return fields.join(separator || '&');
}

/** @type {(custom: (text: string) => string) => (text: string) => string} */
function fieldDecoder(custom) {
  if (custom === unescape)
    return (text) => (/%[\da-f]{2}/i.test(text) ? unescape(text.replaceAll('+', ' ')) : text.replaceAll('+', ' '));
  return (text) => {
    const escaped = text.replaceAll('+', '%20');
    try {
      return escaped && custom(escaped);
    } catch {
      return unescape(escaped, true);
    }
  };
}

/** @type {(query: unknown, separator?: string, equals?: string, options?: import('node:querystring').ParseOptions) => import('node:querystring').ParsedUrlQuery} */
function parse(query, separator, equals, options) {
  const result = Object.create(null);
  if (typeof query !== 'string') return result;
  const decode = fieldDecoder(
    typeof options?.decodeURIComponent === 'function' ? options.decodeURIComponent : module.exports.unescape,
  );
  const maxKeys = typeof options?.maxKeys === 'number' ? options.maxKeys : DEFAULT_MAX_KEYS;
  const between = String(separator || '&');
  const mark = String(equals || '=');
  for (const field of between === ''
    ? [query]
    : query.split(between, maxKeys >= 1 && maxKeys < 2 ** 32 ? maxKeys : undefined)) {
    if (field === '') continue;
    const at = field.indexOf(mark);
    const key = decode(at < 0 ? field : field.slice(0, at));
    const value = at < 0 ? '' : decode(field.slice(at + mark.length));
    if (result[key] === undefined) result[key] = value;
    else if (Array.isArray(result[key])) result[key].push(value);
    else result[key] = [result[key], value];
  }
  return result;
}

module.exports = { unescapeBuffer, unescape, escape, stringify, encode: stringify, parse, decode: parse };
