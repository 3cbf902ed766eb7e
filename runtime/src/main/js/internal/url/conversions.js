// The url module's smaller helpers.
const { invalidArgType, missingArgs, notImplemented } = require('../errors.js');
const { validateObject } = require('../validators.js');
const { parseRecord, serialize } = require('./records.js');

const standard = () => require('./standard.js');

/** @param {unknown} domain */
function domainToASCII(domain) {
  if (arguments.length < 1) throw missingArgs('domain');
  return standard().domainToASCII(`${domain}`.toWellFormed());
}

/** @param {unknown} domain */
function domainToUnicode(domain) {
  if (arguments.length < 1) throw missingArgs('domain');
  return standard().toUnicode(domainToASCII(domain));
}

/** @param {URL} url */
function urlToHttpOptions(url) {
  if (Object(url) !== url) throw invalidArgType('url', 'Object', url);
  const { protocol, hostname, hash, search, pathname, href, port, username, password } = url;
  /** @type {Record<string, unknown>} */
  const options = Object.assign(Object.create(null), url, {
    protocol,
    hostname: hostname?.startsWith('[') ? hostname.slice(1, -1) : hostname,
    hash,
    search,
    pathname,
    path: `${pathname || ''}${search || ''}`,
    href,
  });
  if (port !== '') options.port = Number(port);
  if (username || password) options.auth = `${decodeURIComponent(username)}:${decodeURIComponent(password)}`;
  return options;
}

/** @type {(url: { href: string }, options?: import('node:url').URLFormatOptions) => string} */
function formatWithout(url, options) {
  if (!options) return url.href;
  validateObject(options, 'options');
  const record = parseRecord(url.href, null);
  if (!(options.fragment ?? true)) record.fragment = null;
  if (!(options.search ?? true)) record.query = null;
  if (!(options.auth ?? true)) record.username = record.password = '';
  if (options.unicode && record.host) record.host = standard().toUnicode(record.host);
  return serialize(record);
}

function URLPattern() {
  throw notImplemented('URLPattern');
}

module.exports = { URLPattern, domainToASCII, domainToUnicode, formatWithout, urlToHttpOptions };
