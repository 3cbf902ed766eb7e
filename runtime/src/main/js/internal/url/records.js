// Parses and serialises URL records. URLs that need no escaping or repair are split here, without regular expressions,
// because packages make them while they load; the rest go to the full parser.

/**
 * @typedef {object} UrlRecord
 * @property {string} scheme
 * @property {string} username
 * @property {string} password
 * @property {string | null} host
 * @property {number | null} port
 * @property {string[] | string} path segments, or an opaque path
 * @property {string | null} query
 * @property {string | null} fragment
 */

/** @type {Map<string, number | null>} the special schemes */
const DEFAULT_PORTS = new Map([
  ['file', null],
  ['http', 80],
  ['https', 443],
  ['ws', 80],
  ['wss', 443],
  ['ftp', 21],
]);

/** @type {(text: string, allowed: string) => boolean} */
function consistsOf(text, allowed) {
  for (let i = 0; i < text.length; i++) if (!allowed.includes(text[i])) return false;
  return true;
}

const DIGITS = '0123456789';
const HOST_CHARACTERS = `abcdefghijklmnopqrstuvwxyz.-_${DIGITS}`;
const PLAIN_CHARACTERS = `/${HOST_CHARACTERS}:ABCDEFGHIJKLMNOPQRSTUVWXYZ?=&%#@+,;~!$'()*[]`;

/** @type {(text: string, max: number) => boolean} */
const isDecimal = (text, max) => consistsOf(text, DIGITS) && `${+text}` === text && +text <= max;

/** @param {string} host */
function isPlainHost(host) {
  if (!consistsOf(host, HOST_CHARACTERS) || host.includes('xn--')) return false;
  if (host[host.lastIndexOf('.') + 1] >= 'a') return true;
  const parts = host.split('.');
  return parts.length === 4 && parts.every((part) => isDecimal(part, 255));
}

/** @type {(record: UrlRecord, authority: string) => boolean} */
function takeAuthority(record, authority) {
  if (record.scheme === 'file') return authority === '';
  const colon = authority.indexOf(':');
  record.host = colon < 0 ? authority : authority.slice(0, colon);
  if (colon >= 0) {
    const port = authority.slice(colon + 1);
    if (!isDecimal(port, 65535)) return false;
    if (+port !== DEFAULT_PORTS.get(record.scheme)) record.port = +port;
  }
  return isPlainHost(record.host);
}

/** @type {(path: string[], relative: string) => string[]} */
function appendSegments(path, relative) {
  const segments = relative.split('/');
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    if (segment === '..') path.pop();
    if (segment !== '..' && segment !== '.') path.push(segment);
    else if (i === segments.length - 1) path.push('');
  }
  return path;
}

/** @type {(input: string, base: UrlRecord | null) => UrlRecord | undefined} undefined when the full parser must decide */
function parsePlain(input, base) {
  if (!consistsOf(input, PLAIN_CHARACTERS) || input.includes('%2e') || input.includes('%2E')) return undefined;
  const hash = input.indexOf('#');
  let rest = hash < 0 ? input : input.slice(0, hash);
  const mark = rest.indexOf('?');
  const query = mark < 0 ? null : rest.slice(mark + 1);
  // Only a query escapes its apostrophes.
  if (query?.includes("'")) return undefined;
  if (mark >= 0) rest = rest.slice(0, mark);
  /** @type {UrlRecord} */
  const record = {
    scheme: '',
    username: '',
    password: '',
    host: '',
    port: null,
    path: '',
    query,
    fragment: hash < 0 ? null : input.slice(hash + 1),
  };
  const colon = rest.indexOf(':');
  if (colon >= 0) {
    record.scheme = rest.slice(0, colon);
    if (!DEFAULT_PORTS.has(record.scheme) || !rest.startsWith('//', colon + 1)) return undefined;
    const slash = rest.indexOf('/', colon + 3);
    if (!takeAuthority(record, rest.slice(colon + 3, slash < 0 ? rest.length : slash))) return undefined;
    const path = slash < 0 ? '' : rest.slice(slash + 1);
    // A Windows drive has rules of its own.
    if (record.scheme === 'file' && path.split('/').some((segment) => segment.length === 2 && segment[1] === ':'))
      return undefined;
    record.path = appendSegments([], path);
    return record;
  }
  if (base === null || !DEFAULT_PORTS.has(base.scheme) || rest === '' || rest.startsWith('//')) return undefined;
  if (base.scheme === 'file' && base.path[0]?.[1] === ':') return undefined;
  const path =
    rest[0] === '/'
      ? appendSegments([], rest.slice(1))
      : appendSegments(/** @type {string[]} */ (base.path).slice(0, -1), rest);
  return { ...base, path, query, fragment: record.fragment };
}

/** @type {(input: string, base: UrlRecord | null) => UrlRecord | null} */
const parseRecord = (input, base) =>
  parsePlain(input, base) ?? require('./standard.js').parse(input.toWellFormed(), base);

/** @type {(record: UrlRecord) => string} */
const pathOf = ({ path }) => (typeof path === 'string' ? path : path.length === 0 ? '' : `/${path.join('/')}`);

/** @type {(record: UrlRecord) => string} */
const hostOf = ({ host, port }) => (port === null ? (host ?? '') : `${host}:${port}`);

/** @param {UrlRecord} record */
function serialize(record) {
  const { username, password, query, fragment } = record;
  const path = pathOf(record);
  const credentials = username || password ? `${username}${password && `:${password}`}@` : '';
  // Without a host, a path that starts with two slashes would be read back as one.
  const authority = record.host !== null ? `//${credentials}${hostOf(record)}` : path.startsWith('//') ? '/.' : '';
  return `${record.scheme}:${authority}${path}${query === null ? '' : `?${query}`}${fragment === null ? '' : `#${fragment}`}`;
}

/** @type {(record: UrlRecord) => string} */
function originOf(record) {
  if (record.scheme !== 'blob')
    return DEFAULT_PORTS.get(record.scheme) ? `${record.scheme}://${hostOf(record)}` : 'null';
  const inner = parseRecord(pathOf(record), null);
  return inner?.scheme === 'http' || inner?.scheme === 'https' ? originOf(inner) : 'null';
}

module.exports = { HOST_CHARACTERS, consistsOf, hostOf, originOf, parseRecord, pathOf, serialize };
