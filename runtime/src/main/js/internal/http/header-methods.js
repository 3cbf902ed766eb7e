// The methods of an outgoing message that read and change its headers.
const { Stream } = require('../../stream.js');
const { invalidArgType } = require('../errors.js');
const { validateString } = require('../validators.js');
const { headersSent, validateHeaderName, validateHeaderValue } = require('./syntax.js');

/** @typedef {number | string | string[]} Value */

class HeaderMethods extends Stream {
  _initializeHeaders() {
    /** @type {Map<string, [string, Value]>} by lower-case name */
    this._fields = new Map();
    /** @type {Set<string>} headers that must not be added by default */
    this._removed = new Set();
    /** @type {string | null} the head, once it is fixed */
    this._header = null;
    this.sendDate = false;
  }

  get headersSent() {
    return Boolean(this._header);
  }

  /** @type {(name: string, value: Value) => this} */
  setHeader(name, value) {
    if (this._header) throw headersSent('set');
    validateHeaderName(name);
    validateHeaderValue(name, value);
    (this._fields ??= new Map()).set(name.toLowerCase(), [name, value]);
    return this;
  }

  /** @param {Map<string, Value> | Headers} headers */
  setHeaders(headers) {
    if (this._header) throw headersSent('set');
    if (Array.isArray(headers) || typeof headers?.keys !== 'function' || typeof headers.get !== 'function') {
      throw invalidArgType('headers', ['Headers', 'Map'], headers);
    }
    const cookies = [];
    for (const [name, value] of headers) {
      if (name === 'set-cookie') cookies.push(value);
      else this.setHeader(name, value);
    }
    if (cookies.length > 0) this.setHeader('set-cookie', cookies.flat().map(String));
    return this;
  }

  /** @type {(name: string, value: Value) => this} */
  appendHeader(name, value) {
    if (this._header) throw headersSent('append');
    validateHeaderName(name);
    validateHeaderValue(name, value);
    const field = this._fields?.get(name.toLowerCase());
    if (!field) return this.setHeader(name, value);
    field[1] = /** @type {string[]} */ ([field[1], value].flat());
    return this;
  }

  /** @param {string} name */
  getHeader(name) {
    validateString(name, 'name');
    return this._fields?.get(name.toLowerCase())?.[1];
  }

  /** @param {string} name */
  hasHeader(name) {
    validateString(name, 'name');
    return this._fields?.has(name.toLowerCase()) ?? false;
  }

  /** @param {string} name */
  removeHeader(name) {
    validateString(name, 'name');
    if (this._header) throw headersSent('remove');
    const key = name.toLowerCase();
    if (key === 'date') this.sendDate = false;
    this._removed?.add(key);
    this._fields?.delete(key);
  }

  getHeaderNames() {
    return [...(this._fields?.keys() ?? [])];
  }

  getRawHeaderNames() {
    return Array.from(this._fields?.values() ?? [], ([name]) => name);
  }

  getHeaders() {
    const headers = Object.create(null);
    for (const [key, [, value]] of this._fields ?? []) headers[key] = value;
    return headers;
  }
}

module.exports = { HeaderMethods };
