// http-parser-js, made as strict as Node. Left alone it guesses at broken framing, and a proxy that guessed otherwise
// would see different messages in the same bytes.
const { MAX_HEADER_SIZE, hasToken, isFieldText, isToken } = require('./syntax.js');

/** @type {any} the library's declarations leave out the state that a subclass needs */
const library = require('../../vendor/http-parser.js');
const { HTTPParser } = library;

HTTPParser.encoding = 'latin1';
HTTPParser.methods.push('QUERY');

/** @type {string[]} */
const METHODS = HTTPParser.methods.toSorted();

const MAX_CHUNK_LINE = 16 * 1024;
const CHUNK_LINE = /^[\da-f]+(?:;[\t\x20-\x7e\x80-\xff]*)?$/i;
const REQUEST_TARGET = /^(?:[/*]|[a-z]+:\/\/)/i;
const CARRIAGE_RETURN = 13;

/** What a listener does with the message whose head it was given. */
const READ_BODY = 0;
const NO_BODY = 1;
const SWITCH_PROTOCOL = 2;

/**
 * @typedef {object} Head
 * @property {number} versionMajor
 * @property {number} versionMinor
 * @property {string[]} headers names and values by turns
 * @property {boolean} upgrade
 * @property {boolean} keepAlive
 * @property {string} [method]
 * @property {string} [url]
 * @property {number} [statusCode]
 * @property {string} [statusMessage]
 *
 * @typedef {object} Listener
 * @property {() => void} [onStart] the first byte of a message has come
 * @property {(head: Head) => number} onHead
 * @property {(chunk: Buffer) => void} onBody
 * @property {(trailers: string[]) => void} onComplete
 */

/** @type {(code: string, reason: string) => Error} */
const parseError = (code, reason) =>
  Object.assign(new Error(`Parse Error: ${reason}`), { code: `HPE_${code}`, reason });

/** @type {(headers: string[], name: string) => string[]} */
const valuesOf = (headers, name) =>
  headers.filter(
    (_, i) => i % 2 === 1 && headers[i - 1].length === name.length && headers[i - 1].toLowerCase() === name,
  );

/** @param {number} code */
const isBlank = (code) => code === 0x20 || code === 0x09;

class Parser extends HTTPParser {
  #listener;
  #limit;
  #isRequest;
  /** The bytes so far of the head, of the trailers, or of a chunk's size line. */
  #lineBytes = 0;
  #isChunked = false;
  #isStopped = false;

  /**
   * @param {'REQUEST' | 'RESPONSE'} type
   * @param {Listener} listener
   * @param {number} [maxHeaderSize]
   */
  constructor(type, listener, maxHeaderSize) {
    super(type);
    this.#listener = listener;
    this.#limit = maxHeaderSize || MAX_HEADER_SIZE;
    this.#isRequest = type === 'REQUEST';
    // The library's own count takes in body bytes, and misses a head that arrives whole.
    Object.defineProperty(this, 'maxHeaderSize', { get: () => Infinity, set() {} });
  }

  /** @type {(chunk: Buffer) => number | Error} gives the count of bytes used */
  parse(chunk) {
    const result = this.execute(chunk);
    return typeof result === 'number' ? result : Object.assign(result, { bytesParsed: this.offset, rawPacket: chunk });
  }

  /** @returns {Error | undefined} an error if the input ended inside a message */
  endInput() {
    return this.finish() || (this.state === 'REQUEST_LINE' && this.line)
      ? parseError('INVALID_EOF_STATE', 'Invalid EOF state')
      : undefined;
  }

  /** Ignores whatever follows the current message. */
  stop() {
    this.#isStopped = true;
  }

  /** @returns {string | undefined} */
  consumeLine() {
    const { state, offset: start, line: earlier } = this;
    if (this.#isStopped && state.endsWith('_LINE')) {
      this.offset = this.end;
      return undefined;
    }
    const line = super.consumeLine();
    const count = this.offset - start;
    if (state === 'REQUEST_LINE' && earlier === '' && line !== '') this.#listener.onStart?.();
    this.#lineBytes += count;
    if (state === 'BODY_CHUNKHEAD' || state === 'BODY_CHUNKEMPTYLINE') {
      if (this.#lineBytes > MAX_CHUNK_LINE) throw parseError('CHUNK_EXTENSIONS_OVERFLOW', 'Chunk extensions overflow');
      if (line !== undefined) this.#lineBytes = 0;
    } else if (this.#lineBytes > this.#limit) {
      throw parseError('HEADER_OVERFLOW', 'Header overflow');
    }
    if (line === undefined) {
      if (state === 'REQUEST_LINE') this.#checkMethodSoFar(this.line);
      return undefined;
    }
    const endsInReturn = count > 1 ? this.chunk[this.offset - 2] === CARRIAGE_RETURN : earlier.endsWith('\r');
    if (!endsInReturn && (line !== '' || !state.endsWith('_LINE')))
      throw parseError('CR_EXPECTED', 'Missing expected CR');
    this.#checkLine(state, line);
    return line;
  }

  /** @type {(state: string, line: string) => void} */
  #checkLine(state, line) {
    if (state === 'REQUEST_LINE' && line) this.#checkRequestLine(line);
    if (state === 'RESPONSE_LINE' && line && !/^HTTP\/(?:0\.9|1\.[01]|2\.0) \d{3}(?: .*)?$/.test(line)) {
      throw line.startsWith('HTTP/')
        ? parseError('INVALID_STATUS', 'Invalid response status')
        : parseError('INVALID_CONSTANT', 'Expected HTTP/, RTSP/ or ICE/');
    }
    if (state === 'HEADER' && !line) this.#checkFraming(this.info.headers);
    if (state === 'BODY_CHUNKHEAD' && !(CHUNK_LINE.test(line) && Number.isSafeInteger(parseInt(line, 16)))) {
      throw parseError('INVALID_CHUNK_SIZE', 'Invalid character in chunk size');
    }
    if (state === 'BODY_CHUNKEMPTYLINE' && line) throw parseError('STRICT', 'Expected LF after chunk data');
  }

  /**
   * Refuses another protocol at once, though no line end may ever come.
   * @param {string} text
   */
  #checkMethodSoFar(text) {
    const start = text.slice(0, 12);
    if (start !== '\r' && !METHODS.some((method) => `${method} `.startsWith(start) || start.startsWith(`${method} `))) {
      throw parseError('INVALID_METHOD', 'Invalid method encountered');
    }
  }

  /** @param {string} line */
  #checkRequestLine(line) {
    const [method, target = '', ...rest] = line.split(' ');
    if (!METHODS.includes(method)) throw parseError('INVALID_METHOD', 'Invalid method encountered');
    if (!/^[\x21-\x7e\x80-\xff]+$/.test(target) || (method !== 'CONNECT' && !REQUEST_TARGET.test(target))) {
      throw parseError('INVALID_URL', 'Invalid characters in url');
    }
    if (!rest[0]?.startsWith('HTTP/')) throw parseError('INVALID_CONSTANT', 'Expected HTTP/, RTSP/ or ICE/');
    if (!/^HTTP\/(?:0\.9|1\.[01]|2\.0)$/.test(rest.join(' ')))
      throw parseError('INVALID_VERSION', 'Invalid HTTP version');
  }

  /** @param {string[]} headers */
  #checkFraming(headers) {
    const lengths = valuesOf(headers, 'content-length');
    const codings = valuesOf(headers, 'transfer-encoding')
      .flatMap((value) => value.toLowerCase().split(','))
      .map((coding) => coding.trim());
    if (lengths.length > 1) throw parseError('UNEXPECTED_CONTENT_LENGTH', 'Duplicate Content-Length');
    if (lengths.length > 0 && !(/^\d+$/.test(lengths[0]) && Number.isSafeInteger(Number(lengths[0])))) {
      throw parseError('INVALID_CONTENT_LENGTH', 'Invalid character in Content-Length');
    }
    if (lengths.length > 0 && codings.length > 0) {
      const lengthIsFirst = /^content/i.test(
        headers.find((text, i) => i % 2 === 0 && /^(?:content-length|transfer-encoding)$/i.test(text)),
      );
      throw lengthIsFirst
        ? parseError('INVALID_TRANSFER_ENCODING', "Transfer-Encoding can't be present with Content-Length")
        : parseError('INVALID_CONTENT_LENGTH', "Content-Length can't be present with Transfer-Encoding");
    }
    if (this.#isRequest && codings.length > 0 && codings.indexOf('chunked') !== codings.length - 1) {
      throw parseError('INVALID_TRANSFER_ENCODING', 'Request has invalid `Transfer-Encoding`');
    }
    this.#isChunked = codings.at(-1) === 'chunked';
  }

  /**
   * @param {string} line
   * @param {string[]} fields
   */
  parseHeader(line, fields) {
    const colon = line.indexOf(':');
    const name = line.slice(0, Math.max(colon, 0));
    if (!isToken(name)) throw parseError('INVALID_HEADER_TOKEN', 'Invalid header token');
    let start = colon + 1;
    let end = line.length;
    while (start < end && isBlank(line.charCodeAt(start))) start++;
    while (start < end && isBlank(line.charCodeAt(end - 1))) end--;
    const value = line.slice(start, end);
    if (!isFieldText(value)) throw parseError('INVALID_HEADER_TOKEN', 'Invalid header value char');
    fields.push(name, value);
  }

  /** @param {Record<string, any>} info */
  [HTTPParser.kOnHeadersComplete](info) {
    const { versionMajor, versionMinor, headers, url, statusCode, statusMessage, upgrade } = info;
    const isBodiless = statusCode < 200 || statusCode === 204 || statusCode === 304;
    this.isChunked = this.#isChunked && !isBodiless;
    if (isBodiless) this.body_bytes = 0;
    const connection = valuesOf(headers, 'connection');
    const isPersistent =
      versionMajor === 1 && versionMinor === 1 ? !hasToken(connection, 'close') : hasToken(connection, 'keep-alive');
    const method = HTTPParser.methods[info.method];
    this.#lineBytes = 0;
    // The listener decides whether the protocol changes.
    info.upgrade = false;
    return this.#listener.onHead({
      versionMajor,
      versionMinor,
      headers,
      url,
      statusCode,
      statusMessage,
      method,
      upgrade,
      keepAlive: isPersistent,
    });
  }

  /** Tells, while a head is being handled, whether only the end of the connection ends its body. */
  get readsUntilClose() {
    return !this.isChunked && this.body_bytes === null;
  }

  /** @param {Buffer} chunk */
  [HTTPParser.kOnBody](chunk) {
    this.#listener.onBody(chunk);
  }

  [HTTPParser.kOnMessageComplete]() {
    this.#lineBytes = 0;
    this.#listener.onComplete(this.trailers);
  }
}

module.exports = { METHODS, NO_BODY, Parser, READ_BODY, SWITCH_PROTOCOL, parseError };
