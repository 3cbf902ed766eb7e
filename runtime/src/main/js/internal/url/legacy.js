// url.parse and url.format: the lenient API that came before the URL Standard.
const querystring = require('../../querystring.js');
const { invalidArgType } = require('../errors.js');
const { validateString } = require('../validators.js');
const { URL, invalidUrl } = require('./url.js');

/** @typedef {import('node:url').Url} Parts */

const FIELDS = [
  'protocol',
  'slashes',
  'auth',
  'host',
  'port',
  'hostname',
  'hash',
  'search',
  'query',
  'pathname',
  'path',
  'href',
];
const MAX_HOSTNAME_LENGTH = 255;

/** @type {(protocol: string) => boolean} whether two slashes and a host always follow it */
const isSlashed = (protocol) => /^(?:https?|ftp|gopher|file|wss?):?$/.test(protocol);

/** @type {(character: string) => string} */
const escapeCharacter = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

/** @type {(text: string) => string} without the spaces and control characters around it */
function trim(text) {
  /** @type {(character: string) => boolean} */
  const isBlank = (character) => character <= ' ' || character === '\xa0' || character === '\ufeff';
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text[start])) start++;
  while (end > start && isBlank(text[end - 1])) end--;
  return text.slice(start, end);
}

/** @type {(parts: Parts, host: string) => void} */
function splitPort(parts, host) {
  const [, hostname, port] = /^(.*?)(?::(\d*))?$/s.exec(host);
  if (port) parts.port = port;
  if (hostname) parts.hostname = hostname;
}

/** @type {(hostname: string, input: string) => string} */
function canonicalHostname(hostname, input) {
  if (hostname === '' || hostname.length > MAX_HOSTNAME_LENGTH) return '';
  const isAddress = hostname.startsWith('[') && hostname.endsWith(']');
  const lower = hostname.toLowerCase();
  const ascii = isAddress || !/[\x80-\uffff]/.test(lower) ? lower : require('./standard.js').toASCII(lower);
  // IDNA can map a character to a delimiter, which would make the host pose as another.
  if (
    ascii === '' ||
    ascii.includes('\0') ||
    (isAddress ? /[\t\n\r #%/<>?@\\^|]/ : /[\t\n\r #%/:<>?@[\\\]^|]/).test(ascii)
  )
    throw invalidUrl(input);
  return ascii;
}

/** @type {(parts: Parts, text: string, input: string) => string} takes credentials, host and port, and returns the rest */
function takeAuthority(parts, text, input) {
  const end = text.search(/[#/?]|$/);
  const authority = text.slice(0, end).replace(/[\t\n\r]/g, '');
  const at = authority.lastIndexOf('@');
  if (at >= 0) parts.auth = decodeURIComponent(authority.slice(0, at));
  const [host] = /^[^ "%';<>\\^`{|}]*/.exec(authority.slice(at + 1));
  let rest = authority.slice(at + 1 + host.length) + text.slice(end);
  splitPort(parts, host);
  let hostname = parts.hostname ?? '';
  const colon = hostname.startsWith('[') && hostname.endsWith(']') ? -1 : hostname.indexOf(':');
  if (colon >= 0) {
    rest = `/${hostname.slice(colon)}${rest}`;
    hostname = hostname.slice(0, colon);
  }
  hostname = canonicalHostname(hostname, input);
  parts.host = parts.port ? `${hostname}:${parts.port}` : hostname;
  parts.hostname = hostname.startsWith('[') ? hostname.slice(1, -1) : hostname;
  return hostname.startsWith('[') && rest[0] !== '/' ? `/${rest}` : rest;
}

/** @type {(parts: Parts, text: string, parseQuery: boolean) => void} */
function takePath(parts, text, parseQuery) {
  const [, pathname, search, hash] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(text);
  if (hash) parts.hash = hash;
  if (search) parts.search = search;
  if (search || parseQuery) parts.query = parseQuery ? querystring.parse(search?.slice(1)) : search.slice(1);
  if (pathname) parts.pathname = pathname;
  else if (parts.hostname && isSlashed(parts.protocol)) parts.pathname = '/';
  if (parts.pathname || search) parts.path = `${parts.pathname ?? ''}${search ?? ''}`;
}

/** @type {(parts: Parts, input: string, parseQuery: boolean, slashesDenoteHost: boolean) => void} */
function parseInto(parts, input, parseQuery, slashesDenoteHost) {
  validateString(input, 'url');
  let rest = trim(input).replace(/^[^?#]*/, (head) => head.replaceAll('\\', '/'));
  if (!slashesDenoteHost && /^\/(?!\/\/)[^?#@\s]*(?:\?[^#\s]*)?$/.test(rest)) {
    takePath(parts, rest, parseQuery);
    parts.href = rest;
    return;
  }
  const [protocol] = /^[a-z0-9.+-]+:/i.exec(rest) ?? [''];
  if (protocol) parts.protocol = protocol.toLowerCase();
  rest = rest.slice(protocol.length);
  if (parts.protocol !== 'javascript:') {
    const hasSlashes =
      rest.startsWith('//') && (slashesDenoteHost || protocol !== '' || /^\/\/[^@/]+@[^@/]/.test(rest));
    if (hasSlashes) parts.slashes = true;
    if (hasSlashes || (protocol && !isSlashed(protocol)))
      rest = takeAuthority(parts, rest.slice(hasSlashes ? 2 : 0), input);
    rest = rest.replace(/[\t\n\r "'<>\\^`{|}]/g, escapeCharacter);
  }
  takePath(parts, rest, parseQuery);
  parts.href = formatParts(parts);
}

/** @param {import('node:url').UrlObject} parts */
function formatAuthority({ auth, host, hostname, port }) {
  if (!host && !hostname) return '';
  const credentials = auth ? `${querystring.escape(auth).replaceAll('%3A', ':')}@` : '';
  if (host) return credentials + host;
  const needsBrackets = hostname.includes(':') && !(hostname.startsWith('[') && hostname.endsWith(']'));
  return `${credentials}${needsBrackets ? `[${hostname}]` : hostname}${port ? `:${port}` : ''}`;
}

/** @type {(text: string, mark: string) => string} */
const startWith = (text, mark) => (text && text[0] !== mark ? mark + text : text);

/** @param {import('node:url').UrlObject} parts */
function formatParts(parts) {
  const protocol = !parts.protocol || parts.protocol.endsWith(':') ? parts.protocol || '' : `${parts.protocol}:`;
  const authority = formatAuthority(parts);
  const hasSlashes = parts.slashes || (authority !== '' && isSlashed(protocol));
  const pathname = (parts.pathname || '').replace(/[#?]/g, escapeCharacter);
  const search = parts.search || (typeof parts.query === 'object' ? querystring.stringify(parts.query) : '');
  const body = hasSlashes
    ? `//${authority}${startWith(pathname, '/')}`
    : `${protocol === 'file:' ? '//' : ''}${authority}${pathname}`;
  return `${protocol}${body}${startWith(search.replaceAll('#', '%23'), '?')}${startWith(parts.hash || '', '#')}`;
}

/** @this {Record<string, unknown>} */
function Url() {
  for (const field of FIELDS) this[field] = null;
}

/** @type {Record<string, (this: any, ...parameters: any[]) => unknown>} */
const methods = {
  parse(url, parseQueryString, slashesDenoteHost) {
    parseInto(this, url, parseQueryString, slashesDenoteHost);
    return this;
  },
  format() {
    return formatParts(this);
  },
  resolve(relative) {
    return this.resolveObject(parse(relative, false, true)).format();
  },
  resolveObject(relative) {
    const reference = typeof relative === 'string' ? parse(relative, false, true) : relative;
    const result = Object.assign(Reflect.construct(Url, []), this);
    require('./legacy-resolve.js').applyReference(result, reference, isSlashed);
    result.href = result.format();
    return result;
  },
  parseHost() {
    splitPort(this, this.host);
  },
};
Object.assign(Url.prototype, methods);

/** @type {(url: unknown, parseQueryString?: boolean, slashesDenoteHost?: boolean) => Parts & typeof methods} */
function parse(url, parseQueryString, slashesDenoteHost) {
  const parsed =
    url instanceof Url ? url : methods.parse.call(Reflect.construct(Url, []), url, parseQueryString, slashesDenoteHost);
  return /** @type {Parts & typeof methods} */ (parsed);
}

/** @type {(url: any, options?: object) => string} */
function format(url, options) {
  if (typeof url === 'string') return formatParts(parse(url));
  if (typeof url !== 'object' || url === null) throw invalidArgType('urlObject', ['Object', 'string'], url);
  return url instanceof URL ? require('./conversions.js').formatWithout(url, options) : formatParts(url);
}

/** @type {(source: unknown, relative: unknown) => unknown} */
const resolve = (source, relative) => parse(source, false, true).resolve(relative);

/** @type {(source: unknown, relative: unknown) => unknown} */
const resolveObject = (source, relative) => (source ? parse(source, false, true).resolveObject(relative) : relative);

module.exports = { Url, format, parse, resolve, resolveObject };
