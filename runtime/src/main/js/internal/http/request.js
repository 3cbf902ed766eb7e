const { Buffer } = require('../../buffer.js');
const { codedError, invalidArgType, notImplemented } = require('../errors.js');
const { checkedDuration } = require('../net/arguments.js');
const { callable } = require('../net/callable.js');
const { connectionReset } = require('../net/errors.js');
const { validateBoolean, validateInteger, validateString } = require('../validators.js');
const { shared } = require('./agent.js');
const { Exchange } = require('./exchange.js');
const { OutgoingMessage } = require('./outgoing.js');
const { headersSent, validateHeaderName } = require('./syntax.js');

/** @typedef {Record<string, any>} Options */

const SELDOM_WITH_BODY = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE', 'CONNECT'];

/** @type {(args: any[]) => [Options, ((response: object) => void) | undefined]} takes a URL, options and a callback, all optional */
function parseArguments(args) {
  const [first] = args;
  const callback = args.find((argument) => typeof argument === 'function');
  const isUrl =
    typeof first === 'string' ||
    Boolean(first?.href && first.protocol && first.auth === undefined && first.path === undefined);
  const fromUrl = isUrl ? require('node:url').urlToHttpOptions(typeof first === 'string' ? new URL(first) : first) : {};
  return [
    {
      __proto__: null,
      ...fromUrl,
      ...(isUrl || first === callback ? {} : first),
      ...(args[1] === callback ? {} : args[1]),
    },
    callback,
  ];
}

/** @param {Options} options */
function chooseAgent({ agent, createConnection, _defaultAgent: fallback = shared.agent }) {
  if (agent === false) return new fallback.constructor();
  if (agent == null) return typeof createConnection === 'function' ? undefined : fallback;
  if (typeof agent.addRequest !== 'function')
    throw invalidArgType('options.agent', ['Agent-like Object', 'undefined', 'false'], agent);
  return agent;
}

/** @param {Options} options */
function validateOptions(options) {
  for (const name of ['hostname', 'host']) {
    if (options[name] != null && typeof options[name] !== 'string')
      throw invalidArgType(`options.${name}`, ['string', 'undefined', 'null'], options[name]);
  }
  if (options.method != null) validateString(options.method, 'options.method');
  if (options.method) validateHeaderName(options.method, 'Method');
  if (options.maxHeaderSize !== undefined) validateInteger(options.maxHeaderSize, 'maxHeaderSize', 0);
  for (const name of ['insecureHTTPParser', 'joinDuplicateHeaders']) {
    if (options[name] !== undefined) validateBoolean(options[name], `options.${name}`);
  }
  if (options.insecureHTTPParser) throw notImplemented('The insecureHTTPParser option');
}

/** @type {(path: unknown) => string} */
function checkedPath(path) {
  const text = `${path}`;
  if (/[^\x21-\xff]/.test(text))
    throw codedError(TypeError, 'ERR_UNESCAPED_CHARACTERS', 'Request path contains unescaped characters');
  return text;
}

class ClientRequest extends OutgoingMessage {
  /** @param {any[]} args */
  _initialize(...args) {
    const [options, callback] = parseArguments(args);
    OutgoingMessage.call(this, { highWaterMark: options.highWaterMark });
    const agent = chooseAgent(options);
    validateOptions(options);
    const expectedProtocol = agent?.protocol || (options._defaultAgent ?? shared.agent).protocol;
    this.protocol = options.protocol || (options._defaultAgent ?? shared.agent).protocol;
    if (this.protocol !== expectedProtocol) {
      throw codedError(
        TypeError,
        'ERR_INVALID_PROTOCOL',
        `Protocol "${this.protocol}" not supported. Expected "${expectedProtocol}"`,
      );
    }
    const defaultPort = options.defaultPort || agent?.defaultPort;
    const port = options.port || defaultPort || 80;
    this.agent = agent;
    /** @type {string} */
    this.host = options.hostname || options.host || 'localhost';
    /** @type {string} */
    this.method = (options.method || 'GET').toUpperCase();
    this.path = checkedPath(options.path || '/');
    this.socketPath = options.socketPath;
    this.timeout = options.timeout === undefined ? undefined : checkedDuration(options.timeout, 'timeout');
    this.maxHeaderSize = options.maxHeaderSize;
    this.joinDuplicateHeaders = options.joinDuplicateHeaders;
    /** @type {number | null} */
    this.maxHeadersCount = null;
    /** @type {InstanceType<typeof import('./incoming.js').IncomingMessage> | null} */
    this.res = null;
    this.aborted = false;
    this.reusedSocket = false;
    this.upgradeOrConnect = false;
    this.useChunkedEncodingByDefault = !SELDOM_WITH_BODY.includes(this.method);
    this.shouldKeepAlive = Boolean(agent && (agent.keepAlive || Number.isFinite(agent.maxSockets)));
    if (Array.isArray(options.uniqueHeaders))
      this._uniqueHeaders = new Set(options.uniqueHeaders.map((name) => name.toLowerCase()));
    if (callback) this.once('response', callback);

    this._setInitialHeaders(options, Number(port) === defaultPort ? '' : `:${port}`);
    if (options.signal) require('../../stream.js').addAbortSignal(options.signal, this);
    const { signal: _, ...forConnection } = options;
    this._findSocket({ ...forConnection, host: this.host, port });
  }

  /** @type {(options: Options, portSuffix: string) => void} */
  _setInitialHeaders({ headers, auth, setDefaultHeaders = true, setHost = setDefaultHeaders }, portSuffix) {
    if (!setDefaultHeaders) this._removed = new Set(['connection', 'content-length', 'transfer-encoding']);
    if (Array.isArray(headers)) {
      this._storeHeader(this._requestLine(), headers);
      return;
    }
    for (const [name, value] of Object.entries(headers ?? {})) this.setHeader(name, value);
    const isIPv6 = this.host.indexOf(':') !== this.host.lastIndexOf(':') && !this.host.startsWith('[');
    if (setHost && !this.getHeader('host'))
      this.setHeader('Host', `${isIPv6 ? `[${this.host}]` : this.host}${portSuffix}`);
    if (auth && !this.getHeader('authorization'))
      this.setHeader('Authorization', `Basic ${Buffer.from(auth).toString('base64')}`);
    if (this.getHeader('expect')) this._implicitHeader();
  }

  /** @param {Options} options */
  _findSocket(options) {
    if (this.agent) {
      this.agent.addRequest(this, options);
      return;
    }
    let isSettled = false;
    /** @type {(error?: Error | null, socket?: any) => void} */
    const settle = (error, socket) => {
      if (!isSettled) this.onSocket(socket, error);
      isSettled = true;
    };
    try {
      const socket = options.createConnection({ ...options, path: options.socketPath }, settle);
      if (socket) settle(null, socket);
    } catch (error) {
      settle(error);
    }
  }

  /** Checks again, because proxy agents assign to these. */
  _requestLine() {
    validateHeaderName(this.method, 'Method');
    return `${this.method} ${checkedPath(this.path)} HTTP/1.1\r\n`;
  }

  _implicitHeader() {
    if (this._header) throw headersSent('render');
    this._storeHeader(this._requestLine());
  }

  /** @type {(socket: any, error?: Error) => void} an agent calls this with its answer */
  onSocket(socket, error) {
    // A socket can fail before the next tick.
    /** @type {Error | undefined} */
    let earlyError;
    const noteError = (/** @type {Error} */ failure) => (earlyError = failure);
    socket?.on('error', noteError);
    process.nextTick(() => {
      if (error || earlyError || this.destroyed) return this._endUnsent(socket, error ?? earlyError);
      socket.off('error', noteError);
      this._takeSocket(socket);
      new Exchange(this, socket);
      if (this.timeout !== undefined) socket.setTimeout?.(this.timeout);
      this.emit('socket', socket);
      this._flush();
    });
  }

  /** @type {(socket: any, error?: Error) => void} */
  _endUnsent(socket, error) {
    const failure = error ?? this._failure ?? (this.aborted ? null : connectionReset('socket hang up'));
    this.destroyed = true;
    if (socket && !error && this.agent && !socket.destroyed) socket.emit('free');
    else socket?.destroy();
    if (failure) this.emit('error', failure);
    this._emitClose();
  }

  /** @param {Error} [error] */
  destroy(error) {
    if (this.destroyed) return this;
    this.destroyed = true;
    this._failure = error;
    this.res?._dump();
    this.socket?.destroy(error);
    return this;
  }

  abort() {
    if (!this.aborted) process.nextTick(() => this.emit('abort'));
    this.aborted = true;
    this.destroy();
  }

  /** @param {(socket: any) => void} action runs once there is a connected socket */
  _whenConnected(action) {
    /** @param {any} socket */
    const withSocket = (socket) => (socket.connecting ? socket.once('connect', () => action(socket)) : action(socket));
    if (this.socket) withSocket(this.socket);
    else this.once('socket', withSocket);
  }

  /**
   * @param {number} milliseconds
   * @param {() => void} [callback]
   */
  setTimeout(milliseconds, callback) {
    if (this.res?.readableEnded) return this;
    const duration = checkedDuration(milliseconds, 'msecs');
    if (callback) this.once('timeout', callback);
    this._whenConnected((socket) => socket.setTimeout(duration));
    return this;
  }

  /** @param {() => void} [callback] */
  clearTimeout(callback) {
    this.setTimeout(0, callback);
  }

  /** @param {boolean} [enable] */
  setNoDelay(enable) {
    this._whenConnected((socket) => socket.setNoDelay(enable));
  }

  /** @type {(enable?: boolean, initialDelay?: number) => void} */
  setSocketKeepAlive(enable, initialDelay) {
    this._whenConnected((socket) => socket.setKeepAlive(enable, initialDelay));
  }
}

module.exports = { ClientRequest: callable(ClientRequest) };
