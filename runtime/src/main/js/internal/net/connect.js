// Takes a socket from connect() to its 'connect' event: name lookup, then each address in turn.
const { codedError, invalidArgType, missingArgs } = require('../errors.js');
const {
  validateBoolean,
  validateFunction,
  validateInt32,
  validateNumber,
  validateString,
} = require('../validators.js');
const { refuseAbstractPath } = require('./arguments.js');
const { addressError, checkedPort } = require('./errors.js');
const { StreamHandle } = require('./handles.js');
const { isIP } = require('./ip.js');
const { UV_EALREADY, UV_EISCONN, UV_ETIMEDOUT } = require('../platform/errors.js').uv;

const sockets = internalBinding('net/sockets');

/** @typedef {InstanceType<typeof import('./socket.js').Socket>} Socket */
/** @typedef {{ address: string, family: number }} Candidate */

const defaults = { autoSelectFamily: true, attemptTimeout: 250 };

/** @type {(address: unknown) => Error} */
const invalidAddress = (address) => codedError(TypeError, 'ERR_INVALID_IP_ADDRESS', `Invalid IP address: ${address}`);

/** @type {(milliseconds: number, name: string) => number} */
function checkedAttemptTimeout(milliseconds, name) {
  validateInt32(milliseconds, name, 1);
  return Math.max(milliseconds, 10);
}

/** @type {(candidates: Candidate[]) => Candidate[]} the two families by turns, starting with the first one's */
function alternateFamilies(candidates) {
  const unique = [...new Map(candidates.map((candidate) => [candidate.address, candidate])).values()];
  const same = unique.filter(({ family }) => family === unique[0].family);
  const other = unique.filter(({ family }) => family !== unique[0].family);
  return unique.flatMap((_, i) => [same[i], other[i]]).filter(Boolean);
}

class TcpConnector {
  /** @type {(Error & { code?: string })[]} */
  #errors = [];
  /** @type {StreamHandle} */
  #handle;

  /**
   * @param {Socket} socket
   * @param {Record<string, any>} options
   */
  constructor(socket, options) {
    const { port, localAddress, localPort, autoSelectFamily, autoSelectFamilyAttemptTimeout: attemptTimeout } = options;
    this.socket = socket;
    this.options = options;
    this.host = options.host || 'localhost';
    validateString(this.host, 'options.host');
    if (localAddress && !isIP(localAddress)) throw invalidAddress(localAddress);
    if (localPort) validateNumber(localPort, 'options.localPort');
    if (port !== undefined && typeof port !== 'number' && typeof port !== 'string') {
      throw invalidArgType('options.port', ['number', 'string'], port);
    }
    this.port = checkedPort(port ?? 0);
    if (autoSelectFamily != null) validateBoolean(autoSelectFamily, 'options.autoSelectFamily');
    if (options.lookup != null && !isIP(this.host)) validateFunction(options.lookup, 'options.lookup');
    this.triesAll =
      (autoSelectFamily ?? defaults.autoSelectFamily) && options.family !== 4 && options.family !== 6 && !localAddress;
    this.attemptTimeout = checkedAttemptTimeout(
      attemptTimeout ?? defaults.attemptTimeout,
      'options.autoSelectFamilyAttemptTimeout',
    );
  }

  /** False once the socket has been destroyed, even if it is connecting again. */
  get #isWanted() {
    return this.socket._handle === this.#handle;
  }

  start() {
    this.#newHandle();
    const { host, options } = this;
    if (isIP(host)) {
      process.nextTick(() => this.#attempt([{ address: host, family: isIP(host) }]));
      return;
    }
    const dns = require('../../dns.js');
    const hints = options.hints || (options.family === 4 || options.family === 6 ? 0 : dns.ADDRCONFIG);
    const query = { family: options.family, hints, ...(this.triesAll && { all: true }) };
    (options.lookup ?? dns.lookup)(host, query, this.#onLookup.bind(this));
  }

  #newHandle() {
    this.#handle?.close();
    this.#handle = new StreamHandle('TCP');
    this.socket._attach(this.#handle);
  }

  /** @type {(error: Error | null, found?: string | Candidate[], family?: number) => void} */
  #onLookup(error, found, family) {
    const candidates =
      Array.isArray(found) && found.length > 0 ? found : [{ address: /** @type {string} */ (found), family }];
    for (const candidate of candidates)
      this.socket.emit('lookup', error, candidate.address, candidate.family, this.host);
    if (!this.#isWanted) return;
    const addressed = candidates.filter(({ address }) => typeof address === 'string' && isIP(address));
    const usable = addressed.filter((candidate) => candidate.family === 4 || candidate.family === 6);
    if (!error && usable.length > 0) {
      if (this.triesAll && usable.length > 1) Reflect.set(this.socket, 'autoSelectFamilyAttemptedAddresses', []);
      this.#attempt(this.triesAll ? alternateFamilies(usable) : usable.slice(0, 1));
      return;
    }
    const failure =
      error ?? (addressed.length === 0 ? invalidAddress(candidates[0].address) : this.#invalidFamily(addressed[0]));
    // A lookup function may answer at once, before the caller can listen for errors.
    process.nextTick(() => this.socket.destroy(failure));
  }

  /** @param {Candidate} candidate */
  #invalidFamily({ family }) {
    const { host, port } = this;
    return codedError(RangeError, 'ERR_INVALID_ADDRESS_FAMILY', `Invalid address family: ${family} ${host}:${port}`, {
      host,
      port,
    });
  }

  /** @param {Candidate[]} candidates */
  #attempt([{ address, family }, ...rest]) {
    if (!this.#isWanted) return;
    const { socket, port } = this;
    const refusal = this.#prepare(address, family);
    if (refusal) return this.#fail(refusal, rest);
    Reflect.get(socket, 'autoSelectFamilyAttemptedAddresses')?.push(`${address}:${port}`);
    socket.emit('connectionAttempt', address, port, family);

    const handle = this.#handle;
    const onTimeout = () => {
      if (socket._handle === handle) socket.emit('connectionAttemptTimeout', address, port, family);
      settle(UV_ETIMEDOUT);
    };
    const timer = rest.length > 0 ? setTimeout(onTimeout, this.attemptTimeout).unref() : undefined;
    /** @param {number} status */
    const settle = (status) => {
      if (timer) clearTimeout(timer);
      if (socket._handle !== handle) return;
      if (status === 0) return socket._onConnected();
      const error = addressError(status, 'connect', address, port);
      if (status !== UV_ETIMEDOUT) socket.emit('connectionAttemptFailed', address, port, family, error);
      this.#fail(error, rest);
    };
    const status = sockets.connect(handle.stream, address, port, settle);
    if (status < 0) settle(status);
  }

  /** @type {(address: string, family: number) => Error | undefined} */
  #prepare(address, family) {
    if (this.socket._blockList?.check(address, `ipv${family}`)) {
      return codedError(Error, 'ERR_IP_BLOCKED', `IP(${address}) is blocked by net.BlockList`);
    }
    const { localAddress, localPort } = this.options;
    if (!localAddress && !localPort) return undefined;
    const from = localAddress || (family === 4 ? '0.0.0.0' : '::');
    const status = sockets.bind(this.#handle.stream, from, localPort ?? 0, false);
    return status < 0 ? addressError(status, 'bind', from, localPort) : undefined;
  }

  /** @type {(error: Error, rest: Candidate[]) => void} */
  #fail(error, rest) {
    if (!this.#isWanted) return;
    const errors = this.#errors;
    errors.push(error);
    if (rest.length === 0) {
      this.socket.destroy(
        errors.length === 1 ? error : Object.assign(new AggregateError(errors), { code: errors[0].code }),
      );
      return;
    }
    this.#newHandle();
    this.#attempt(rest);
  }
}

/** @type {(socket: Socket, path: string) => void} */
function connectToPath(socket, path) {
  const handle = new StreamHandle('PIPE');
  socket._attach(handle);
  /** @param {number} status */
  const settle = (status) => {
    if (socket._handle !== handle) return;
    if (status === 0) socket._onConnected();
    else socket.destroy(addressError(status, 'connect', path));
  };
  const status = sockets.connectPath(handle.stream, path, settle);
  if (status < 0) settle(status);
}

/** @type {(socket: Socket, options: Record<string, any>, callback: (() => void) | null) => void} */
function connect(socket, options, callback) {
  const { path } = options;
  if (options.port === undefined && path == null) {
    throw Object.assign(missingArgs('options'), {
      message: 'The "options" or "port" or "path" argument must be specified',
    });
  }
  if (path) {
    validateString(path, 'options.path');
    refuseAbstractPath(path);
  }
  const connector = path ? null : new TcpConnector(socket, options);
  if (callback) socket.once('connect', callback);
  if (socket._handle) {
    const status = socket.connecting ? UV_EALREADY : UV_EISCONN;
    socket.destroy(addressError(status, 'connect', path || connector.host, connector?.port));
    return;
  }
  if (socket.destroyed) {
    // An aborted signal destroys a socket before its first connection, and that must stand.
    if (socket.errored?.name === 'AbortError') return;
    Reflect.get(socket, '_undestroy').call(socket);
    socket._endedByPeer = false;
    socket._bytesRead = socket._bytesDispatched = 0;
  }
  socket.connecting = true;
  if (connector) connector.start();
  else connectToPath(socket, path);
}

module.exports = { checkedAttemptTimeout, connect, defaults };
