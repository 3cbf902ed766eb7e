// The URL class.
const { hostOf, originOf, parseRecord, pathOf, serialize } = require('./records.js');

/** @typedef {import('./records.js').UrlRecord} UrlRecord */

const errors = () => require('../errors.js');
const standard = () => require('./standard.js');
const searchParams = () => require('./search-params.js');

const PARTS = [
  'href',
  'origin',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'searchParams',
  'hash',
];

/** @type {(value: unknown) => string} */
const toText = (value) => `${value}`.toWellFormed();

/** @type {(input: string, base?: string) => Error} */
function invalidUrl(input, base) {
  return Object.assign(
    new TypeError('Invalid URL'),
    { code: 'ERR_INVALID_URL', input },
    base === undefined ? null : { base },
  );
}

/** @type {(input: string, base?: string) => UrlRecord | null} */
function parseAgainst(input, base) {
  if (base === undefined) return parseRecord(input, null);
  const baseRecord = parseRecord(base, null);
  return baseRecord && parseRecord(input, baseRecord);
}

/** @type {(record: UrlRecord) => boolean} whether it can have credentials and a port */
const hasServer = (record) => Boolean(record.host) && record.scheme !== 'file';

/** @type {(record: UrlRecord, part: 'query' | 'fragment', mark: string, text: string) => void} */
function replaceSuffix(record, part, mark, text) {
  record[part] = text === '' ? null : '';
  if (text !== '') standard().parseInto(record, part, text[0] === mark ? text.slice(1) : text);
}

class URL {
  /** @type {UrlRecord} */
  #record;
  /** @type {URLSearchParams | undefined} */
  #params;
  /** Whether the query has yet to be serialised from changed parameters. */
  #queryIsStale = false;

  /**
   * @param {unknown} input
   * @param {unknown} [base]
   */
  constructor(input, base = undefined) {
    if (arguments.length === 0) throw errors().missingArgs('url');
    const text = `${input}`;
    const baseText = base === undefined ? undefined : `${base}`;
    this.#record = parseAgainst(text, baseText);
    if (this.#record === null) throw invalidUrl(text, baseText);
  }

  /** @type {(input: unknown, base?: unknown) => URL | null} */
  static parse(input, base = undefined) {
    if (arguments.length === 0) throw errors().missingArgs('url');
    const text = `${input}`;
    const record = parseAgainst(text, base === undefined ? undefined : `${base}`);
    if (record === null) return null;
    const url = new URL('file:///');
    url.#record = record;
    return url;
  }

  /** @type {(url: unknown, base?: unknown) => boolean} */
  static canParse(url, base = undefined) {
    if (arguments.length === 0) throw errors().missingArgs('url');
    return parseAgainst(`${url}`, base === undefined ? undefined : `${base}`) !== null;
  }

  /** @param {import('../buffer/blob.js').Blob} blob */
  static createObjectURL(blob) {
    return require('../buffer/blob.js').createObjectURL(blob);
  }

  /** @param {string} url */
  static revokeObjectURL(url) {
    if (arguments.length === 0) throw errors().missingArgs('url');
    require('../buffer/blob.js').revokeObjectURL(url);
  }

  #current() {
    if (this.#queryIsStale) this.#record.query = searchParams().queryOf(this.#params) || null;
    this.#queryIsStale = false;
    return this.#record;
  }

  #reloadParams() {
    this.#queryIsStale = false;
    if (this.#params) searchParams().reload(this.#params, this.#record.query ?? '');
  }

  toString() {
    return serialize(this.#current());
  }

  get href() {
    return serialize(this.#current());
  }

  set href(value) {
    void this.#record;
    const text = `${value}`;
    const record = parseRecord(text, null);
    if (record === null) throw invalidUrl(text);
    this.#record = record;
    this.#reloadParams();
  }

  get origin() {
    return originOf(this.#record);
  }

  get protocol() {
    return `${this.#record.scheme}:`;
  }

  set protocol(value) {
    standard().parseInto(this.#record, 'scheme start', `${toText(value)}:`);
  }

  get username() {
    return this.#record.username;
  }

  set username(value) {
    const text = toText(value);
    if (hasServer(this.#record)) standard().setUsername(this.#record, text);
  }

  get password() {
    return this.#record.password;
  }

  set password(value) {
    const text = toText(value);
    if (hasServer(this.#record)) standard().setPassword(this.#record, text);
  }

  get host() {
    return hostOf(this.#record);
  }

  set host(value) {
    const text = toText(value);
    if (typeof this.#record.path !== 'string') standard().parseInto(this.#record, 'host', text);
  }

  get hostname() {
    return this.#record.host ?? '';
  }

  set hostname(value) {
    const text = toText(value);
    if (typeof this.#record.path !== 'string') standard().parseInto(this.#record, 'hostname', text);
  }

  get port() {
    return `${this.#record.port ?? ''}`;
  }

  set port(value) {
    const text = toText(value);
    if (text === '') this.#record.port = null;
    else if (hasServer(this.#record)) standard().parseInto(this.#record, 'port', text);
  }

  get pathname() {
    return pathOf(this.#record);
  }

  set pathname(value) {
    const text = toText(value);
    if (typeof this.#record.path === 'string') return;
    this.#record.path = [];
    standard().parseInto(this.#record, 'path start', text);
  }

  get search() {
    const { query } = this.#current();
    return query ? `?${query}` : '';
  }

  set search(value) {
    replaceSuffix(this.#record, 'query', '?', toText(value));
    this.#reloadParams();
  }

  /** @returns {URLSearchParams} */
  get searchParams() {
    this.#params ??= searchParams().createBound(this.#record.query ?? '', () => {
      this.#queryIsStale = true;
    });
    return this.#params;
  }

  get hash() {
    return this.#record.fragment ? `#${this.#record.fragment}` : '';
  }

  set hash(value) {
    replaceSuffix(this.#record, 'fragment', '#', toText(value));
  }

  toJSON() {
    return serialize(this.#current());
  }

  /** @type {(depth: number, options: object) => unknown} */
  [Symbol.for('nodejs.util.inspect.custom')](depth, options) {
    if (depth < 0) return this;
    const fields = Object.fromEntries(PARTS.map((part) => [part, Reflect.get(this, part)]));
    return `${this.constructor?.name ?? 'URL'} ${require('node:util').inspect(fields, options)}`;
  }
}

for (const key of [...PARTS, 'toString', 'toJSON']) Object.defineProperty(URL.prototype, key, { enumerable: true });
for (const key of ['parse', 'canParse', 'createObjectURL', 'revokeObjectURL'])
  Object.defineProperty(URL, key, { enumerable: true });
Object.defineProperty(URL.prototype, Symbol.toStringTag, { value: 'URL', configurable: true });

module.exports = { URL, invalidUrl };
