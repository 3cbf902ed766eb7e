const { missingArgs } = require('./internal/errors.js');
const { defineLazy } = require('./internal/lazy.js');
const {
  HINTS,
  checkedServicePort,
  commonExports,
  findAddresses,
  findService,
  firstOf,
  parseQuery,
} = require('./internal/dns/lookup.js');
const { validateFunction } = require('./internal/validators.js');

const promises = () => require('./dns/promises.js');

/**
 * @param {string} hostname
 * @param {any} options
 * @param {Function} [callback]
 */
function lookup(hostname, options, callback) {
  const done = typeof options === 'function' ? options : callback;
  const query = parseQuery(hostname, typeof options === 'function' ? undefined : options);
  validateFunction(done, 'callback');
  findAddresses(hostname, query, (error, found) => {
    if (error) done(error);
    else if (query.all) done(null, found);
    else done(null, firstOf(found, query).address, firstOf(found, query).family);
  });
}

/** @type {(address: string, port: number, callback: (error: Error | null) => void) => void} */
function lookupService(address, port, callback) {
  if (arguments.length !== 3) throw missingArgs('address', 'port', 'callback');
  const checked = checkedServicePort(address, port);
  validateFunction(callback, 'callback');
  findService(address, checked, callback);
}

for (const query of [lookup, lookupService]) {
  Object.defineProperty(query, Symbol.for('nodejs.util.promisify.custom'), {
    get: () => Reflect.get(promises(), query.name),
  });
}

module.exports = { lookup, lookupService, ADDRCONFIG: HINTS.ADDRCONFIG, ...HINTS, ...commonExports('dns') };

defineLazy(module.exports, 'promises', promises);
