// Writes the head of an outgoing message, and decides how its body is framed and whether its connection stays open.
const { codedError } = require('../errors.js');
const { fieldLine, hasToken } = require('./syntax.js');

/** @typedef {InstanceType<typeof import('./outgoing.js').OutgoingMessage> & Record<string, any>} Message */

let date = { second: 0, text: '' };

function currentDate() {
  const second = Math.floor(Date.now() / 1000);
  if (second !== date.second) date = { second, text: new Date(second * 1000).toUTCString() };
  return date.text;
}

/** @type {(message: Message, name: string, value: unknown) => string} */
function linesOf(message, name, value) {
  if (!Array.isArray(value)) return fieldLine(name, value);
  const key = `${name}`.toLowerCase();
  if ((key === 'cookie' && value.length > 1) || message._uniqueHeaders?.has(key))
    return fieldLine(name, value.join('; '));
  return value.map((one) => fieldLine(name, one)).join('');
}

/** @type {(message: Message, given: Map<string, unknown>) => string} */
function connectionLines(message, given) {
  if (given.has('connection')) {
    if (hasToken(given.get('connection'), 'close')) message._last = true;
    else message.shouldKeepAlive = true;
    return '';
  }
  if (message._removed.has('connection')) {
    message._last = !message.shouldKeepAlive;
    return '';
  }
  const isDelimited = given.has('content-length') || message.useChunkedEncodingByDefault || message.agent;
  if (!message.shouldKeepAlive || !isDelimited) {
    message._last = true;
    return 'Connection: close\r\n';
  }
  if (message.maxRequestsOnConnectionReached) return 'Connection: close\r\n';
  if (!message._keepAliveTimeout || given.has('keep-alive')) return 'Connection: keep-alive\r\n';
  const max = message._maxRequestsPerSocket > 0 ? `, max=${Math.trunc(message._maxRequestsPerSocket)}` : '';
  return `Connection: keep-alive\r\nKeep-Alive: timeout=${Math.floor(message._keepAliveTimeout / 1000)}${max}\r\n`;
}

/** @type {(message: Message, given: Map<string, unknown>) => string} */
function framingLines(message, given) {
  if (given.has('content-length') || given.has('transfer-encoding')) return '';
  message.chunkedEncoding = false;
  if (!message._hasBody) return '';
  if (message.useChunkedEncodingByDefault) {
    if (message._contentLength !== null && !given.has('trailer') && !message._removed.has('content-length')) {
      return `Content-Length: ${message._contentLength}\r\n`;
    } else if (!message._removed.has('transfer-encoding')) {
      message.chunkedEncoding = true;
      return 'Transfer-Encoding: chunked\r\n';
    }
  }
  // Only closing the connection can end this body.
  message._last = true;
  return '';
}

/**
 * @param {Message} message
 * @param {string} firstLine with its line end
 * @param {[string, unknown][]} pairs
 * @returns {string}
 */
function renderHead(message, firstLine, pairs) {
  let head = firstLine;
  const given = new Map();
  for (const [name, value] of pairs) {
    const lines = linesOf(message, name, value);
    if (lines) given.set(name.toLowerCase(), value);
    head += lines;
  }
  if (given.has('content-length')) message._contentLength = Number(given.get('content-length'));
  if (given.has('transfer-encoding')) message.chunkedEncoding = hasToken(given.get('transfer-encoding'), 'chunked');
  if (message.chunkedEncoding && (message.statusCode === 204 || message.statusCode === 304)) {
    // Some clients would wait for a last chunk and others would take it for the next response.
    message.chunkedEncoding = message.shouldKeepAlive = false;
  }
  if (message.sendDate && !given.has('date')) head += `Date: ${currentDate()}\r\n`;
  head += connectionLines(message, given) + framingLines(message, given);
  if (given.has('trailer') && !message.chunkedEncoding) {
    throw codedError(Error, 'ERR_HTTP_TRAILER_INVALID', 'Trailers are invalid with this transfer encoding');
  }
  message._expectsContinue = given.has('expect');
  return `${head}\r\n`;
}

module.exports = { renderHead };
