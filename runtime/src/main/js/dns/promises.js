const { missingArgs } = require('../internal/errors.js');
const {
  checkedServicePort,
  commonExports,
  findAddresses,
  findService,
  firstOf,
  parseQuery,
} = require('../internal/dns/lookup.js');

/**
 * @param {string} hostname
 * @param {number | object} [options]
 */
function lookup(hostname, options) {
  const query = parseQuery(hostname, options);
  return new Promise((resolve, reject) => {
    findAddresses(hostname, query, (error, found) =>
      error ? reject(error) : resolve(query.all ? found : firstOf(found, query)),
    );
  });
}

/** @type {(address: string, port: number) => Promise<{ hostname: string, service: string }>} */
function lookupService(address, port) {
  if (arguments.length !== 2) throw missingArgs('address', 'port');
  const checked = checkedServicePort(address, port);
  return new Promise((resolve, reject) => {
    findService(address, checked, (error, hostname, service) =>
      error ? reject(error) : resolve({ hostname, service }),
    );
  });
}

module.exports = { lookup, lookupService, ...commonExports('dns.promises') };
