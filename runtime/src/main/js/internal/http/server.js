const { setInterval, clearInterval } = require('../../timers.js');
const { notImplemented, outOfRange } = require('../errors.js');
const { callable } = require('../net/callable.js');
const { Server: NetServer } = require('../net/server.js');
const { validateBoolean, validateFunction, validateInteger, validateObject } = require('../validators.js');
const { ServerConnection } = require('./connection.js');
const { IncomingMessage } = require('./incoming.js');
const { ServerResponse } = require('./response.js');

const NUMBERS = [
  'maxHeaderSize',
  'requestTimeout',
  'headersTimeout',
  'keepAliveTimeout',
  'keepAliveTimeoutBuffer',
  'connectionsCheckingInterval',
];
const SWITCHES = ['insecureHTTPParser', 'requireHostHeader', 'joinDuplicateHeaders', 'rejectNonStandardBodyWrites'];

/** @param {Record<string, any>} options */
function validateOptions(options) {
  validateObject(options, 'options');
  for (const name of NUMBERS) if (options[name] !== undefined) validateInteger(options[name], name, 0);
  for (const name of SWITCHES) if (options[name] !== undefined) validateBoolean(options[name], `options.${name}`);
  if (options.shouldUpgradeCallback !== undefined)
    validateFunction(options.shouldUpgradeCallback, 'options.shouldUpgradeCallback');
  if (options.insecureHTTPParser) throw notImplemented('The insecureHTTPParser option');
}

/**
 * @this {InstanceType<typeof CallableServer>}
 * @param {import('node:stream').Duplex} socket
 */
function connectionListener(socket) {
  new ServerConnection(this, socket);
}

class Server extends NetServer {
  /**
   * @param {any} [given]
   * @param {any} [listener]
   */
  _initialize(given, listener) {
    const options = typeof given === 'function' ? {} : (given ?? {});
    validateOptions(options);
    const { noDelay = true, keepAlive, keepAliveInitialDelay, highWaterMark } = options;
    NetServer.call(this, { allowHalfOpen: true, noDelay, keepAlive, keepAliveInitialDelay, highWaterMark });

    /** @type {number} */
    this.requestTimeout = options.requestTimeout ?? 300_000;
    /** @type {number} */
    this.headersTimeout = options.headersTimeout ?? Math.min(60_000, this.requestTimeout);
    if (this.requestTimeout > 0 && this.headersTimeout > this.requestTimeout)
      throw outOfRange('headersTimeout', '<= requestTimeout', this.headersTimeout);
    this.keepAliveTimeout = options.keepAliveTimeout ?? 5000;
    this.keepAliveTimeoutBuffer = options.keepAliveTimeoutBuffer ?? 1000;
    this.connectionsCheckingInterval = options.connectionsCheckingInterval ?? 30_000;
    this.maxHeaderSize = options.maxHeaderSize;
    this.requireHostHeader = options.requireHostHeader ?? true;
    this.joinDuplicateHeaders = options.joinDuplicateHeaders;
    this.rejectNonStandardBodyWrites = options.rejectNonStandardBodyWrites ?? false;
    /** @type {(request: object) => boolean} */
    this.shouldUpgradeCallback = options.shouldUpgradeCallback ?? (() => this.listenerCount('upgrade') > 0);
    this.httpAllowHalfOpen = false;
    this.timeout = 0;
    /** @type {number | null} */
    this.maxHeadersCount = null;
    this.maxRequestsPerSocket = 0;

    /** @type {typeof IncomingMessage} */
    this._IncomingMessage = options.IncomingMessage ?? IncomingMessage;
    /** @type {typeof ServerResponse} */
    this._ServerResponse = options.ServerResponse ?? ServerResponse;
    /** @type {Set<string> | undefined} */
    this._uniqueHeaders = Array.isArray(options.uniqueHeaders)
      ? new Set(options.uniqueHeaders.map((/** @type {string} */ name) => name.toLowerCase()))
      : undefined;
    /** @type {Set<ServerConnection>} */
    this._httpConnections = new Set();
    /** @type {ReturnType<typeof setInterval> | undefined} */
    this._deadlineTimer = undefined;

    const onRequest = typeof given === 'function' ? given : listener;
    if (onRequest) this.on('request', onRequest);
    this.on('connection', connectionListener);
    this.on('listening', () => this._watchDeadlines());
  }

  _watchDeadlines() {
    clearInterval(this._deadlineTimer);
    const check = () => this._httpConnections.forEach((connection) => connection.checkDeadlines());
    this._deadlineTimer = setInterval(check, this.connectionsCheckingInterval).unref();
  }

  /** @param {(error?: Error) => void} [callback] */
  close(callback) {
    this.closeIdleConnections();
    clearInterval(this._deadlineTimer);
    return super.close(callback);
  }

  closeAllConnections() {
    for (const connection of this._httpConnections) connection.destroy();
  }

  closeIdleConnections() {
    for (const connection of this._httpConnections) if (connection.isIdle) connection.destroy();
  }

  /**
   * @param {number} milliseconds
   * @param {() => void} [callback]
   */
  setTimeout(milliseconds, callback) {
    this.timeout = milliseconds;
    if (callback) this.on('timeout', callback);
    return this;
  }

  /** @type {(error: Error, event: string, request: object, response: InstanceType<typeof ServerResponse>) => void} */
  [Symbol.for('nodejs.rejection')](error, event, _request, response) {
    if (event !== 'request') {
      this.emit('error', error);
    } else if (response.headersSent) {
      response.destroy();
    } else {
      for (const name of response.getHeaderNames()) response.removeHeader(name);
      response.statusCode = 500;
      response.end('Internal Server Error');
    }
  }
}

const CallableServer = callable(Server);

module.exports = { Server: CallableServer, connectionListener };
