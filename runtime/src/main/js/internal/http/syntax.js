// What may stand in a message's head. Everything that reaches the wire from user code is checked here.
const { codedError } = require('../errors.js');
const { optionValue } = require('../options.js');

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const FIELD_TEXT = /^[\t\x20-\x7e\x80-\xff]*$/;

const MAX_HEADER_SIZE = Number(optionValue('--max-http-header-size') ?? 16 * 1024);

/** @type {(text: unknown) => boolean} */
const isToken = (text) => typeof text === 'string' && TOKEN.test(text);

/** @type {(text: unknown) => boolean} */
const isFieldText = (text) => FIELD_TEXT.test(`${text}`);

/** @type {(list: unknown, token: string) => boolean} whether a comma-separated value has a lower-case token */
const hasToken = (list, token) =>
  `${list}`
    .toLowerCase()
    .split(',')
    .some((item) => item.trim() === token);

/** @type {(name: string, label?: string) => void} */
function validateHeaderName(name, label) {
  if (!isToken(name))
    throw codedError(
      TypeError,
      'ERR_INVALID_HTTP_TOKEN',
      `${label || 'Header name'} must be a valid HTTP token ["${name}"]`,
    );
}

/** @type {(place: string, name?: string) => Error} */
const invalidCharacter = (place, name) =>
  codedError(TypeError, 'ERR_INVALID_CHAR', `Invalid character in ${place}${name ? ` ["${name}"]` : ''}`);

/** @type {(name: string, value: unknown) => void} */
function validateHeaderValue(name, value) {
  if (value === undefined)
    throw codedError(TypeError, 'ERR_HTTP_INVALID_HEADER_VALUE', `Invalid value "undefined" for header "${name}"`);
  if (!isFieldText(value)) throw invalidCharacter('header content', name);
}

/**
 * Checks the very text that it writes, since a value may have changed since it was set.
 * @type {(name: string, value: unknown) => string}
 */
function fieldLine(name, value) {
  const text = value === undefined ? undefined : `${value}`;
  validateHeaderName(name);
  validateHeaderValue(name, text);
  return `${name}: ${text}\r\n`;
}

/** @type {(verb: string) => Error} */
const headersSent = (verb) =>
  codedError(Error, 'ERR_HTTP_HEADERS_SENT', `Cannot ${verb} headers after they are sent to the client`);

/**
 * @param {any} headers an object, a list of pairs, or a list of names and values by turns
 * @returns {[string, any][]}
 */
function headerPairs(headers) {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {});
  if (Array.isArray(headers[0])) return headers;
  if (headers.length % 2 !== 0) throw require('../errors.js').invalidArgValue('headers', headers);
  return Array.from({ length: headers.length / 2 }, (_, i) => [headers[2 * i], headers[2 * i + 1]]);
}

module.exports = {
  MAX_HEADER_SIZE,
  fieldLine,
  hasToken,
  headerPairs,
  headersSent,
  invalidCharacter,
  isFieldText,
  isToken,
  validateHeaderName,
  validateHeaderValue,
};
