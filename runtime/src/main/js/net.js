const { normalizeArguments } = require('./internal/net/arguments.js');
const { isIP, isIPv4, isIPv6 } = require('./internal/net/ip.js');
const { defineLazyExports } = require('./internal/lazy.js');
const { Server } = require('./internal/net/server.js');
const { Socket } = require('./internal/net/socket.js');
const { validateBoolean } = require('./internal/validators.js');

const connector = () => require('./internal/net/connect.js');

/** @param {any[]} args */
function connect(...args) {
  const normalized = normalizeArguments(args);
  const [options] = normalized;
  const socket = new Socket(options);
  if (options.timeout) socket.setTimeout(options.timeout);
  return socket.connect(normalized);
}

/**
 * @param {object} [options]
 * @param {Function} [listener]
 */
function createServer(options, listener) {
  return new Server(options, listener);
}

module.exports = {
  _normalizeArgs: normalizeArguments,
  connect,
  createConnection: connect,
  createServer,
  isIP,
  isIPv4,
  isIPv6,
  Server,
  Socket,
  Stream: Socket,
  getDefaultAutoSelectFamily: () => connector().defaults.autoSelectFamily,
  getDefaultAutoSelectFamilyAttemptTimeout: () => connector().defaults.attemptTimeout,

  /** @param {boolean} value */
  setDefaultAutoSelectFamily(value) {
    validateBoolean(value, 'value');
    connector().defaults.autoSelectFamily = value;
  },

  /** @param {number} value */
  setDefaultAutoSelectFamilyAttemptTimeout(value) {
    connector().defaults.attemptTimeout = connector().checkedAttemptTimeout(value, 'value');
  },
};

defineLazyExports(module.exports, ['BlockList', 'SocketAddress'], () => require('./internal/net/block-list.js'));
