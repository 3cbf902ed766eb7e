const { codedError, invalidArgValue } = require('../errors.js');
const { callable } = require('../net/callable.js');
const { validateObject } = require('../validators.js');
const { OutgoingMessage } = require('./outgoing.js');
const { STATUS_CODES } = require('./status-codes.js');
const { fieldLine, hasToken, headerPairs, headersSent, invalidCharacter, isFieldText } = require('./syntax.js');

const LINK = /^<[^>\r\n]*>(?:\s*;\s*[^;"\s]+(?:=(?:"[^"]*"|[^;"\s]*))?)*$/;

/** @this {{ _httpMessage?: ServerResponse }} */
function closeCurrentResponse() {
  this._httpMessage?._emitClose();
}

class ServerResponse extends OutgoingMessage {
  /**
   * @param {any} request
   * @param {object} [options]
   */
  _initialize(request, options) {
    OutgoingMessage.call(this, options);
    this.req = request;
    this.sendDate = true;
    this._hasBody = request.method !== 'HEAD';
    this._sent100 = false;
    this._expect_continue = false;
    this._keepAliveTimeout = 0;
    this._maxRequestsPerSocket = 0;
    this.maxRequestsOnConnectionReached = false;
    if (request.httpVersionMajor < 1 || request.httpVersionMinor < 1) {
      this.useChunkedEncodingByDefault = hasToken(request.headers.te, 'chunked');
      this.shouldKeepAlive = false;
    }
  }

  /** @param {any} socket */
  assignSocket(socket) {
    if (socket._httpMessage)
      throw codedError(Error, 'ERR_HTTP_SOCKET_ASSIGNED', 'ServerResponse has an already assigned socket');
    this._takeSocket(socket);
    socket.on('close', closeCurrentResponse);
    this.emit('socket', socket);
    this._flush();
  }

  /** @param {any} socket */
  detachSocket(socket) {
    socket.removeListener('close', closeCurrentResponse);
    socket._httpMessage = null;
    this.socket = null;
  }

  _implicitHeader() {
    this.writeHead(this.statusCode);
  }

  /**
   * @param {number} statusCode
   * @param {string | object} [reason]
   * @param {object} [headers]
   */
  writeHead(statusCode, reason, headers) {
    if (this._header) throw headersSent('write');
    const code = statusCode | 0;
    if (code < 100 || code > 999) {
      const shown = typeof statusCode === 'object' ? require('node:util').inspect(statusCode) : statusCode;
      throw codedError(RangeError, 'ERR_HTTP_INVALID_STATUS_CODE', `Invalid status code: ${shown}`);
    }
    this.statusCode = code;
    this.statusMessage = typeof reason === 'string' ? reason : this.statusMessage || STATUS_CODES[code] || 'unknown';
    const phrase = `${this.statusMessage}`;
    if (!isFieldText(phrase)) throw invalidCharacter('statusMessage');
    const given = typeof reason === 'string' ? headers : (headers ?? reason);
    const merges = this._fields.size > 0;
    if (merges && given) this._mergeHeaders(given);
    if (code < 200 || code === 204 || code === 304) this._hasBody = false;
    // The client may or may not send the body that it announced, so nothing after it can be trusted.
    if (this._expect_continue && !this._sent100) this.shouldKeepAlive = false;
    this._storeHeader(`HTTP/1.1 ${code} ${phrase}\r\n`, merges ? undefined : given);
    return this;
  }

  /** @param {object} headers a list may name a header several times */
  _mergeHeaders(headers) {
    const pairs = headerPairs(headers).filter(([name]) => name);
    const isList = Array.isArray(headers);
    if (isList) for (const [name] of pairs) this.removeHeader(name);
    for (const [name, value] of pairs) this[isList ? 'appendHeader' : 'setHeader'](name, value);
  }

  /** @type {(status: number, lines: string, callback?: () => void) => void} */
  _writeInterim(status, lines, callback) {
    this._writeRaw(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${lines}\r\n`, 'latin1', callback);
  }

  /** @param {() => void} [callback] */
  writeContinue(callback) {
    this._sent100 = true;
    this._writeInterim(100, '', callback);
  }

  /** @param {() => void} [callback] */
  writeProcessing(callback) {
    this._writeInterim(102, '', callback);
  }

  /** @type {(hints: Record<string, string | string[]>, callback?: () => void) => void} */
  writeEarlyHints(hints, callback) {
    validateObject(hints, 'hints');
    const { link, ...others } = hints;
    const links = [link ?? []].flat();
    if (!links.every((text) => typeof text === 'string' && LINK.test(text))) {
      throw invalidArgValue(
        'hints',
        link,
        'must be an array or string of format "</styles.css>; rel=preload; as=style"',
      );
    }
    if (links.length === 0) return;
    const lines = Object.entries({ Link: links.join(', '), ...others }).map(([name, value]) => fieldLine(name, value));
    this._writeInterim(103, lines.join(''), callback);
  }
}

Object.assign(ServerResponse.prototype, {
  statusCode: 200,
  statusMessage: undefined,
  writeHeader: ServerResponse.prototype.writeHead,
});

module.exports = { ServerResponse: callable(ServerResponse) };
