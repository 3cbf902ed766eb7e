// MIME types, as the WHATWG's MIME Sniffing standard parses and writes them.
const { codedError } = require('../errors.js');

const NOT_TOKEN = /[^\w!#$%&'*+\-.^`|~]/;
const NOT_QUOTABLE = /[^\t\x20-\x7e\x80-\xff]/;
/** A name, then a quoted or a bare value, then whatever is left before the next semicolon. */
const PARAMETER = /;[\t\n\r ]*([^;=]*)(?:=(?:"((?:\\[^]|\\$|[^"\\])*)"?[^;]*|([^;]*)))?/gy;

/** @type {(text: string) => string} */
const lowerAscii = (text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
/** @type {(text: string) => string} */
const trimEnd = (text) => text.replace(/(?<![\t\n\r ])[\t\n\r ]+$/, '');

/** @type {(part: string, source: string, at: number) => Error} */
const syntaxError = (part, source, at) =>
  codedError(
    TypeError,
    'ERR_INVALID_MIME_SYNTAX',
    `The MIME syntax for a ${part} in "${source}" is invalid${at < 0 ? '' : ` at ${at}`}`,
  );

/** @type {(token: string, part: string, source?: string) => string} */
function checkedToken(token, part, source = token) {
  const at = token.search(NOT_TOKEN);
  if (token === '' || at >= 0) throw syntaxError(part, source, at);
  return lowerAscii(token);
}

class MIMEParams {
  /** @type {Map<string, string>} */
  #values = new Map();

  /** @param {string} name */
  delete(name) {
    this.#values.delete(name);
  }

  /** @param {string} name */
  get(name) {
    return this.#values.get(name) ?? null;
  }

  /** @param {string} name */
  has(name) {
    return this.#values.has(name);
  }

  /** @type {(name: string, value: string) => void} */
  set(name, value) {
    const [key, text] = [`${name}`, `${value}`];
    checkedToken(key, 'parameter name');
    if (NOT_QUOTABLE.test(text)) throw syntaxError('parameter value', text, text.search(NOT_QUOTABLE));
    this.#values.set(key, text);
  }

  entries() {
    return this.#values.entries();
  }

  keys() {
    return this.#values.keys();
  }

  values() {
    return this.#values.values();
  }

  [Symbol.iterator]() {
    return this.entries();
  }

  toString() {
    /** @type {(value: string) => string} */
    const quoted = (value) => (value === '' || NOT_TOKEN.test(value) ? `"${value.replace(/["\\]/g, '\\$&')}"` : value);
    return [...this.#values].map(([name, value]) => `${name}=${quoted(value)}`).join(';');
  }

  toJSON() {
    return this.toString();
  }
}

class MIMEType {
  #type;
  #subtype;
  #params = new MIMEParams();

  /** @param {string} input */
  constructor(input) {
    const source = `${input}`;
    const parts = /^[\t\n\r ]*([^/]*)\/([^;]*)([^]*)$/.exec(trimEnd(source));
    if (parts === null) throw syntaxError('type', source, -1);
    this.#type = checkedToken(parts[1], 'type', source);
    this.#subtype = checkedToken(trimEnd(parts[2]), 'subtype', source);
    for (const [, written, quoted, bare = ''] of parts[3].matchAll(PARAMETER)) {
      const name = lowerAscii(written);
      const value = quoted?.replace(/\\([^])/g, '$1') ?? trimEnd(bare);
      const isValid =
        name !== '' && !NOT_TOKEN.test(name) && (value !== '' || quoted === '') && !NOT_QUOTABLE.test(value);
      if (isValid && !this.#params.has(name)) this.#params.set(name, value);
    }
  }

  get type() {
    return this.#type;
  }

  set type(value) {
    this.#type = checkedToken(`${value}`, 'type');
  }

  get subtype() {
    return this.#subtype;
  }

  set subtype(value) {
    this.#subtype = checkedToken(`${value}`, 'subtype');
  }

  get essence() {
    return `${this.#type}/${this.#subtype}`;
  }

  get params() {
    return this.#params;
  }

  toString() {
    return [this.essence, this.#params.toString()].filter(Boolean).join(';');
  }

  toJSON() {
    return this.toString();
  }
}

module.exports = { MIMEParams, MIMEType };
