const { notImplemented } = require('./internal/errors.js');
const { STATUS_CODES } = require('./internal/http/status-codes.js');
const {
  MAX_HEADER_SIZE,
  isFieldText,
  isToken,
  validateHeaderName,
  validateHeaderValue,
} = require('./internal/http/syntax.js');
const { defineLazy, defineLazyExports } = require('./internal/lazy.js');
const { validateInteger } = require('./internal/validators.js');

const agents = () => require('./internal/http/agent.js');
const requests = () => require('./internal/http/request.js');
const servers = () => require('./internal/http/server.js');

/** @param {unknown[]} args */
function request(...args) {
  return new (requests().ClientRequest)(...args);
}

/** @param {unknown[]} args */
function get(...args) {
  return request(...args).end();
}

/**
 * @param {object} [options]
 * @param {Function} [listener]
 */
function createServer(options, listener) {
  return new (servers().Server)(options, listener);
}

module.exports = {
  STATUS_CODES,
  createServer,
  get,
  request,
  isValidHeaderName: isToken,
  isValidHeaderValue: (/** @type {unknown} */ value) =>
    value !== undefined && typeof value !== 'symbol' && isFieldText(value),
  validateHeaderName,
  validateHeaderValue,
  maxHeaderSize: MAX_HEADER_SIZE,

  /** @param {number} max no parser is kept idle, which is within any limit */
  setMaxIdleHTTPParsers(max) {
    validateInteger(max, 'max', 1);
  },

  setGlobalProxyFromEnv() {
    throw notImplemented('http.setGlobalProxyFromEnv');
  },

  get globalAgent() {
    return agents().shared.agent;
  },

  set globalAgent(agent) {
    agents().shared.agent = agent;
  },
};

defineLazyExports(module.exports, ['Agent'], agents);
defineLazyExports(module.exports, ['ClientRequest'], requests);
defineLazyExports(module.exports, ['IncomingMessage'], () => require('./internal/http/incoming.js'));
defineLazyExports(module.exports, ['METHODS'], () => require('./internal/http/parser.js'));
defineLazyExports(module.exports, ['OutgoingMessage'], () => require('./internal/http/outgoing.js'));
defineLazyExports(module.exports, ['Server'], servers);
defineLazyExports(module.exports, ['ServerResponse'], () => require('./internal/http/response.js'));
defineLazy(module.exports, '_connectionListener', () => servers().connectionListener);
