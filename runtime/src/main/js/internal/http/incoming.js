const { Readable } = require('../../stream.js');
const { callable } = require('../net/callable.js');

/** Of these, a second value is dropped. */
const SINGLE_VALUED = new Set(
  `age authorization content-length content-type etag expires from host if-modified-since if-unmodified-since last-modified
   location max-forwards proxy-authorization referer retry-after server user-agent`.split(/\s+/),
);

const DEFAULT_MAX_FIELDS = 1000;

/** @typedef {Record<string, any>} Fields */

/** @type {(raw: string[], joinAll: boolean) => Fields} */
function mergeFields(raw, joinAll) {
  /** @type {Fields} */
  const fields = {};
  for (let i = 0; i < raw.length; i += 2) {
    const name = raw[i].toLowerCase();
    const value = raw[i + 1];
    if (name === 'set-cookie') (fields[name] ??= []).push(value);
    else if (!Object.hasOwn(fields, name)) fields[name] = value;
    else if (joinAll || !SINGLE_VALUED.has(name)) fields[name] += `${name === 'cookie' ? ';' : ','} ${value}`;
  }
  return fields;
}

/** @type {(raw: string[]) => Fields} */
function listFields(raw) {
  /** @type {Fields} */
  const fields = { __proto__: null };
  for (let i = 0; i < raw.length; i += 2) (fields[raw[i].toLowerCase()] ??= []).push(raw[i + 1]);
  return fields;
}

class IncomingMessage extends Readable {
  /** @param {any} socket */
  _initialize(socket) {
    Readable.call(this, { highWaterMark: socket?.readableHighWaterMark });
    // No reading ahead before someone reads, or an ignored body would look wanted and never be discarded.
    /** @type {any} */ (this)._readableState.readingMore = true;
    /** @type {any} a net.Socket, or any duplex stream */
    this.socket = socket;
    /** @type {number | null} */
    this.httpVersionMajor = null;
    /** @type {number | null} */
    this.httpVersionMinor = null;
    /** @type {string | null} */
    this.httpVersion = null;
    this.complete = false;
    /** @type {string[]} */
    this.rawHeaders = [];
    /** @type {string[]} */
    this.rawTrailers = [];
    this.joinDuplicateHeaders = false;
    this.aborted = false;
    /** @type {boolean | null} */
    this.upgrade = null;
    this.url = '';
    /** @type {string | null} */
    this.method = null;
    /** @type {number | null} */
    this.statusCode = null;
    /** @type {string | null} */
    this.statusMessage = null;
    this.client = socket;
    /** @type {Record<string, Fields>} the views of the raw fields that have been made or assigned */
    this._fields = {};
    this._consuming = false;
    this._dumped = false;
    /** Asks the connection for more of the body. */
    this._onDemand = () => {};
  }

  /** @type {(head: import('./parser.js').Head, settings: { maxHeadersCount?: number, joinDuplicateHeaders?: boolean }) => void} */
  _setHead({ versionMajor, versionMinor, headers, upgrade }, { maxHeadersCount, joinDuplicateHeaders }) {
    const limit = 2 * (maxHeadersCount ?? DEFAULT_MAX_FIELDS);
    this.httpVersionMajor = versionMajor;
    this.httpVersionMinor = versionMinor;
    this.httpVersion = `${versionMajor}.${versionMinor}`;
    this.rawHeaders = limit > 0 && headers.length > limit ? headers.slice(0, limit) : headers;
    this.joinDuplicateHeaders = Boolean(joinDuplicateHeaders);
    this.upgrade = upgrade;
  }

  /** @param {string[]} trailers */
  _setComplete(trailers) {
    this.complete = true;
    if (trailers.length > 0) {
      this.rawTrailers = trailers;
      this._fields.trailers = this._fields.trailersDistinct = undefined;
    }
    this.push(null);
  }

  // Mocks inherit these without running the constructor.
  get headers() {
    return ((this._fields ??= {}).headers ??= mergeFields(this.rawHeaders ?? [], this.joinDuplicateHeaders));
  }

  set headers(value) {
    (this._fields ??= {}).headers = value;
  }

  get headersDistinct() {
    return ((this._fields ??= {}).headersDistinct ??= listFields(this.rawHeaders ?? []));
  }

  set headersDistinct(value) {
    (this._fields ??= {}).headersDistinct = value;
  }

  get trailers() {
    return ((this._fields ??= {}).trailers ??= mergeFields(this.rawTrailers ?? [], this.joinDuplicateHeaders));
  }

  set trailers(value) {
    (this._fields ??= {}).trailers = value;
  }

  get trailersDistinct() {
    return ((this._fields ??= {}).trailersDistinct ??= listFields(this.rawTrailers ?? []));
  }

  set trailersDistinct(value) {
    (this._fields ??= {}).trailersDistinct = value;
  }

  get connection() {
    return this.socket;
  }

  set connection(socket) {
    this.socket = socket;
  }

  /**
   * @param {number} milliseconds
   * @param {() => void} [callback]
   */
  setTimeout(milliseconds, callback) {
    if (callback) this.on('timeout', callback);
    this.socket.setTimeout(milliseconds);
    return this;
  }

  _read() {
    if (!this._consuming) /** @type {any} */ (this)._readableState.readingMore = false;
    this._consuming = true;
    this._onDemand();
  }

  /** Discards a body that nobody wants, so that the connection can go on. */
  _dump() {
    if (this._dumped) return;
    this._dumped = true;
    this.removeAllListeners('data');
    this.resume();
  }

  /** @type {(error: Error | null, callback: (error: Error | null) => void) => void} */
  _destroy(error, callback) {
    if (!this.readableEnded || !this.complete) {
      this.aborted = true;
      this.emit('aborted');
      if (this.socket && !this.socket.destroyed) this.socket.destroy(error);
    }
    // A peer that goes away must not crash a program that does not listen for it.
    process.nextTick(callback, this.listenerCount('error') > 0 ? error : null);
  }
}

module.exports = { IncomingMessage: callable(IncomingMessage) };
