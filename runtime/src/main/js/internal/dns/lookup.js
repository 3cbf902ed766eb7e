// What dns and dns/promises share. Each query checks its arguments and throws, then calls back once.
const { invalidArgType, invalidArgValue, notImplemented } = require('../errors.js');
const { optionValue } = require('../options.js');
const { validateBoolean, validateNumber, validateOneOf, validateString } = require('../validators.js');
const { checkedPort } = require('../net/errors.js');
const { isIP } = require('../net/ip.js');

const binding = internalBinding('dns');

const HINTS = require('../platform/constants.js').hints;
const ORDERS = ['verbatim', 'ipv4first', 'ipv6first'];

const ERROR_CODES = {
  ...Object.fromEntries(
    `NODATA FORMERR SERVFAIL NOTFOUND NOTIMP REFUSED BADQUERY BADNAME BADFAMILY BADRESP CONNREFUSED TIMEOUT FILE NOMEM
     DESTRUCTION BADSTR BADFLAGS NONAME BADHINTS NOTINITIALIZED LOADIPHLPAPI ADDRGETNETWORKPARAMS CANCELLED`
      .split(/\s+/)
      .map((name) => [name, `E${name}`]),
  ),
  EOF: 'EOF',
};

const RESOLVER_METHODS = [
  'getServers',
  'setServers',
  'reverse',
  ...['', '4', '6', 'Any', 'Caa', 'Cname', 'Mx', 'Naptr', 'Ns', 'Ptr', 'Soa', 'Srv', 'Tlsa', 'Txt'].map(
    (type) => `resolve${type}`,
  ),
];

/** @typedef {{ address: string, family: number }} Found */
/** @typedef {{ family: number, hints: number, all: boolean, order: string }} Query */

let defaultOrder = optionValue('--dns-result-order') ?? 'verbatim';

const getDefaultResultOrder = () => defaultOrder;

/** @param {string} order */
function setDefaultResultOrder(order) {
  validateOneOf(order, 'dnsOrder', ORDERS);
  defaultOrder = order;
}

/** @type {(errno: number, syscall: string, hostname: string) => Error} */
function lookupError(errno, syscall, hostname) {
  const name = require('../system-errors.js').errorName(errno);
  const code = name === 'EAI_NODATA' || name === 'EAI_NONAME' ? 'ENOTFOUND' : name;
  return Object.assign(new Error(`${syscall} ${code} ${hostname}`), { errno, code, syscall, hostname });
}

/** @type {(hostname: string, options: any) => Query} */
function parseQuery(hostname, options) {
  if (hostname) validateString(hostname, 'hostname');
  if (hostname && hostname.includes('\0'))
    throw invalidArgValue('hostname', hostname, 'must be a string without null bytes');
  if (typeof options === 'number') {
    validateOneOf(options, 'family', [0, 4, 6]);
    return { family: options, hints: 0, all: false, order: defaultOrder };
  }
  if (options !== undefined && typeof options !== 'object')
    throw invalidArgType('options', ['integer', 'object'], options);
  const { hints, all, verbatim, order, family: named } = options ?? {};
  const family = named === 'IPv4' ? 4 : named === 'IPv6' ? 6 : (named ?? 0);
  if (hints != null) validateNumber(hints, 'options.hints');
  if (hints & ~(HINTS.ADDRCONFIG | HINTS.ALL | HINTS.V4MAPPED)) throw invalidArgValue('hints', hints >>> 0);
  validateOneOf(family, 'options.family', [0, 4, 6]);
  if (all != null) validateBoolean(all, 'options.all');
  if (verbatim != null) validateBoolean(verbatim, 'options.verbatim');
  if (order != null) validateOneOf(order, 'options.order', ORDERS);
  const impliedOrder = verbatim == null ? defaultOrder : verbatim ? 'verbatim' : 'ipv4first';
  return { family, hints: hints ?? 0, all: all === true, order: order ?? impliedOrder };
}

/** @type {(hostname: string, query: Query, callback: (error: Error | null, found?: Found[]) => void) => void} */
function findAddresses(hostname, { family, hints, order }, callback) {
  if (!hostname || isIP(hostname)) {
    process.nextTick(callback, null, hostname ? [{ address: hostname, family: isIP(hostname) }] : []);
    return;
  }
  /** @type {(status: number, ...addresses: string[]) => void} */
  const finish = (status, ...addresses) => {
    if (status < 0) return callback(lookupError(status, 'getaddrinfo', hostname));
    const found = addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
    if (order !== 'verbatim') found.sort((a, b) => (order === 'ipv4first' ? a.family - b.family : b.family - a.family));
    callback(null, found);
  };
  const status = binding.lookup(hostname, family, hints, finish);
  if (status < 0) process.nextTick(finish, status);
}

/** @type {(found: Found[], query: Query) => Found} an empty name has no address, and that is no error */
const firstOf = (found, query) => found[0] ?? { address: null, family: query.family === 6 ? 6 : 4 };

/** @type {(address: string, port: number) => number} */
function checkedServicePort(address, port) {
  if (!isIP(address)) throw invalidArgValue('address', address);
  return checkedPort(port);
}

/** @type {(address: string, port: number, callback: (error: Error | null, hostname?: string, service?: string) => void) => void} */
function findService(address, port, callback) {
  /** @type {(status: number, hostname?: string, service?: string) => void} */
  const finish = (status, hostname, service) =>
    status < 0 ? callback(lookupError(status, 'getnameinfo', address)) : callback(null, hostname, service);
  const status = binding.lookupService(address, port, finish);
  if (status < 0) process.nextTick(finish, status);
}

/**
 * @param {string} moduleName
 * @returns {object} the exports that both modules have; those that need a DNS client throw when called
 */
function commonExports(moduleName) {
  /** @type {(owner: string, names: string[]) => object} */
  const refusing = (owner, names) =>
    Object.fromEntries(
      names.map((name) => [
        name,
        () => {
          throw notImplemented(`${owner}.${name}`);
        },
      ]),
    );
  class Resolver {}
  Object.assign(
    Resolver.prototype,
    refusing(`${moduleName}.Resolver`, [...RESOLVER_METHODS, 'cancel', 'setLocalAddress']),
  );
  return {
    Resolver,
    getDefaultResultOrder,
    setDefaultResultOrder,
    ...ERROR_CODES,
    ...refusing(moduleName, RESOLVER_METHODS),
  };
}

module.exports = { HINTS, checkedServicePort, commonExports, findAddresses, findService, firstOf, parseQuery };
