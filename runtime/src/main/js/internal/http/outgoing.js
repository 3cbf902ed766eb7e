// What a request and a response share: a head, then a body, written to a socket that may not be theirs yet.
const { Buffer } = require('../../buffer.js');
const { Stream, getDefaultHighWaterMark } = require('../../stream.js');
const { codedError, invalidArgType } = require('../errors.js');
const { callable } = require('../net/callable.js');
const { renderHead } = require('./head.js');
const { HeaderMethods } = require('./header-methods.js');
const { fieldLine, headerPairs, invalidCharacter, isFieldText, validateHeaderName } = require('./syntax.js');

/** @typedef {(error?: Error | null) => void} Callback */
/** @typedef {string | Uint8Array} Chunk */

/** @type {(chunk: Chunk, encoding?: BufferEncoding) => number} */
function byteLengthOf(chunk, encoding) {
  if (typeof chunk === 'string') return Buffer.byteLength(chunk, encoding);
  if (chunk === null) throw codedError(TypeError, 'ERR_STREAM_NULL_VALUES', 'May not write null values to stream');
  if (!(chunk instanceof Uint8Array)) throw invalidArgType('chunk', ['string', 'Buffer', 'Uint8Array'], chunk);
  return chunk.byteLength;
}

class OutgoingMessage extends HeaderMethods {
  /** @param {{ highWaterMark?: number, rejectNonStandardBodyWrites?: boolean }} [options] */
  _initialize(options) {
    Stream.call(this);
    this._initializeHeaders();
    /** @type {{ data: Chunk, encoding?: BufferEncoding, callback?: Callback }[]} what waits for the socket */
    this.outputData = [];
    this.outputSize = 0;
    this.writable = true;
    this.destroyed = false;
    this.finished = false;
    this.chunkedEncoding = false;
    this.shouldKeepAlive = true;
    this.useChunkedEncodingByDefault = true;
    this.strictContentLength = false;
    /** @type {any} */
    this.socket = null;
    /** Whether the connection closes after this message. */
    this._last = false;
    /** @type {number | null} */
    this._contentLength = null;
    this._hasBody = true;
    this._headerSent = false;
    this._expectsContinue = false;
    this._trailer = '';
    this._closed = false;
    this._bodyBytes = 0;
    this._corks = 0;
    this._needsDrain = false;
    /** @type {Error | null} */
    this._failure = null;
    /** @type {Set<string> | undefined} */
    this._uniqueHeaders = undefined;
    this._highWaterMark = options?.highWaterMark ?? getDefaultHighWaterMark(false);
    this._refusesNeedlessBody = options?.rejectNonStandardBodyWrites ?? false;
  }

  get connection() {
    return this.socket;
  }

  set connection(socket) {
    this.socket = socket;
  }

  get closed() {
    return this._closed;
  }

  get errored() {
    return this._failure;
  }

  get writableEnded() {
    return this.finished;
  }

  get writableFinished() {
    return this.finished && this.writableLength === 0;
  }

  /** @returns {number} */
  get writableLength() {
    return this.outputSize + (this.socket?.writableLength ?? 0);
  }

  /** @returns {number} */
  get writableHighWaterMark() {
    return this.socket?.writableHighWaterMark ?? this._highWaterMark;
  }

  get writableCorked() {
    return this._corks;
  }

  get writableNeedDrain() {
    return !this.destroyed && !this.finished && this._needsDrain;
  }

  get writableObjectMode() {
    return false;
  }

  cork() {
    this._corks++;
    this.socket?.cork();
  }

  uncork() {
    if (this._corks === 0) return;
    this._corks--;
    this.socket?.uncork();
  }

  /**
   * @param {number} milliseconds
   * @param {() => void} [callback]
   */
  setTimeout(milliseconds, callback) {
    if (callback) this.on('timeout', callback);
    if (this.socket) this.socket.setTimeout(milliseconds);
    else this.once('socket', (socket) => socket.setTimeout(milliseconds));
    return this;
  }

  /** @param {Error} [error] */
  destroy(error) {
    if (this.destroyed) return this;
    this.destroyed = true;
    this._failure = error;
    if (this.socket) this.socket.destroy(error);
    else this.once('socket', (socket) => socket.destroy(error));
    return this;
  }

  /** @returns {never} */
  pipe() {
    return /** @type {never} */ (
      this.emit('error', codedError(Error, 'ERR_STREAM_CANNOT_PIPE', 'Cannot pipe, not readable'))
    );
  }

  /** @returns {void} */
  _implicitHeader() {
    throw codedError(Error, 'ERR_METHOD_NOT_IMPLEMENTED', 'The _implicitHeader() method is not implemented');
  }

  /** @type {(firstLine: string, headers?: any) => void} without headers, uses those that were set */
  _storeHeader(firstLine, headers) {
    this._header = renderHead(this, firstLine, headers ? headerPairs(headers) : [...this._fields.values()]);
    this._headerSent = false;
    if (this._expectsContinue) this._send('');
  }

  flushHeaders() {
    if (!this._header) this._implicitHeader();
    this._send('');
  }

  /** @param {object} trailers */
  addTrailers(trailers) {
    this._trailer = '';
    for (const [name, value] of headerPairs(trailers)) {
      validateHeaderName(name, 'Trailer name');
      const values = !Array.isArray(value)
        ? [value]
        : this._uniqueHeaders?.has(name.toLowerCase())
          ? [value.join('; ')]
          : value;
      if (!values.every(isFieldText)) throw invalidCharacter('trailer content', name);
      this._trailer += values.map((one) => fieldLine(name, `${one}`)).join('');
    }
  }

  /** @type {(chunk: Chunk, encoding?: any, callback?: Callback) => boolean} */
  write(chunk, encoding, callback) {
    const hasRoom =
      typeof encoding === 'function'
        ? this._writeBody(chunk, undefined, encoding)
        : this._writeBody(chunk, encoding, callback);
    if (!hasRoom) this._needsDrain = true;
    return hasRoom;
  }

  /** @type {(chunk: Chunk, encoding?: BufferEncoding, callback?: Callback, isLast?: boolean) => boolean} */
  _writeBody(chunk, encoding, callback, isLast = false) {
    const length = byteLengthOf(chunk, encoding);
    if (this.finished || this.destroyed) {
      this._refuseWrite(callback);
      return false;
    }
    if (!this._header) {
      if (isLast) this._contentLength = length;
      this._implicitHeader();
    }
    if (!this._hasBody) {
      if (this._refusesNeedlessBody) {
        throw codedError(
          Error,
          'ERR_HTTP_BODY_NOT_ALLOWED',
          'Adding content for this request method or response status is not allowed.',
        );
      }
      if (typeof callback === 'function') process.nextTick(callback);
      return true;
    }
    this._checkLength(this._bodyBytes + length, isLast);
    this._bodyBytes += length;
    this._gatherWrites();
    if (!this.chunkedEncoding || length === 0) return this._send(chunk, encoding, callback);
    this._send(`${length.toString(16)}\r\n`, 'latin1');
    this._send(chunk, encoding);
    return this._send('\r\n', 'latin1', callback);
  }

  /** @param {Callback} [callback] */
  _refuseWrite(callback) {
    const error = this.finished
      ? codedError(Error, 'ERR_STREAM_WRITE_AFTER_END', 'write after end')
      : codedError(Error, 'ERR_STREAM_DESTROYED', 'Cannot call write after a stream was destroyed');
    const isReported = !this.destroyed;
    process.nextTick(() => {
      if (typeof callback === 'function') callback(error);
      if (isReported && !this._closed) this.emit('error', error);
    });
  }

  /** @type {(total: number, isLast: boolean) => void} */
  _checkLength(total, isLast) {
    const declared = this._contentLength;
    if (!this.strictContentLength || declared === null || !this._hasBody || this.chunkedEncoding) return;
    if (total > declared || (isLast && total < declared)) {
      const message = `Response body's content-length of ${total} byte(s) does not match the content-length of ${declared} byte(s) set in header`;
      throw codedError(Error, 'ERR_HTTP_CONTENT_LENGTH_MISMATCH', message);
    }
  }

  /** Lets what is written in one tick go out in one system call. */
  _gatherWrites() {
    const { socket } = this;
    if (!socket?.cork || socket.writableCorked) return;
    socket.cork();
    process.nextTick(() => socket.uncork());
  }

  /** @type {(chunk?: any, encoding?: any, callback?: Callback) => this} */
  end(chunk, encoding, callback) {
    const done = [chunk, encoding, callback].find((argument) => typeof argument === 'function');
    const body = chunk === done ? undefined : chunk;
    if (this.finished) {
      if (body) this._refuseWrite(done);
      else if (done && this.writableFinished)
        done(codedError(Error, 'ERR_STREAM_ALREADY_FINISHED', 'Cannot call end after a stream was finished'));
      else if (done) this.once('finish', done);
      return this;
    }
    if (body) {
      this._writeBody(body, encoding === done ? undefined : encoding, undefined, true);
    } else if (!this._header) {
      this._contentLength = 0;
      this._implicitHeader();
    }
    this._checkLength(this._bodyBytes, true);
    if (done) this.once('finish', done);
    const tail = this._hasBody && this.chunkedEncoding ? `0\r\n${this._trailer}\r\n` : '';
    this._send(tail, 'latin1', () => this._onWritten());
    this._corks = 0;
    for (let corks = this.socket?.writableCorked ?? 0; corks > 0; corks--) this.socket.uncork();
    this.finished = true;
    if (this._ownsSocket() && this.outputData.length === 0) this.emit('prefinish');
    return this;
  }

  _onWritten() {
    if (!this.socket?._hadError) this.emit('finish');
  }

  /** @returns {boolean} */
  _ownsSocket() {
    return this.socket?._httpMessage === this;
  }

  /** @type {(data: Chunk, encoding?: BufferEncoding, callback?: Callback) => boolean} sends the head first, if it is due */
  _send(data, encoding, callback) {
    if (this._headerSent || !this._header) return this._writeRaw(data, encoding, callback);
    this._headerSent = true;
    if (data === '') return this._writeRaw(this._header, 'latin1', callback);
    this._writeRaw(this._header, 'latin1');
    return this._writeRaw(data, encoding, callback);
  }

  /** @type {(data: Chunk, encoding?: BufferEncoding, callback?: Callback) => boolean} */
  _writeRaw(data, encoding, callback) {
    const { socket } = this;
    if (socket?.destroyed) return false;
    if (this._ownsSocket() && socket.writable) {
      this._writeQueued();
      return socket.write(data, encoding, callback);
    }
    this.outputData.push({ data, encoding, callback });
    this.outputSize += data.length;
    return this.outputSize < this._highWaterMark;
  }

  _writeQueued() {
    if (this.outputData.length === 0) return;
    const { socket } = this;
    this.outputSize = 0;
    socket.cork();
    for (const { data, encoding, callback } of this.outputData.splice(0)) socket.write(data, encoding, callback);
    socket.uncork();
  }

  /** @param {any} socket becomes this message's to write to */
  _takeSocket(socket) {
    socket._httpMessage = this;
    this.socket = socket;
    for (let corks = this._corks; corks > 0; corks--) socket.cork();
  }

  _flush() {
    if (!this.socket?.writable) return;
    this._writeQueued();
    if (this.finished) this.emit('prefinish');
    else if (!this.socket.writableNeedDrain) this._onDrain();
  }

  _onDrain() {
    if (this.finished || !this._needsDrain) return;
    this._needsDrain = false;
    this.emit('drain');
  }

  _emitClose() {
    if (this._closed) return;
    this.destroyed = this._closed = true;
    this.emit('close');
  }

  /** @param {Error} error */
  [Symbol.for('nodejs.rejection')](error) {
    this.destroy(error);
  }
}

// Packages copy and wrap these as OutgoingMessage's own, and expect Stream as its parent.
const { constructor: _, ...headerMethods } = Object.getOwnPropertyDescriptors(HeaderMethods.prototype);
Object.setPrototypeOf(Object.defineProperties(OutgoingMessage.prototype, headerMethods), Stream.prototype);
Object.setPrototypeOf(OutgoingMessage, Stream);

module.exports = { OutgoingMessage: callable(OutgoingMessage) };
