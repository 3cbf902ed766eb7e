// A server's side of one connection: requests in, responses out in the same order.
const { codedError } = require('../errors.js');
const { connectionReset } = require('../net/errors.js');
const { Parser, READ_BODY, SWITCH_PROTOCOL } = require('./parser.js');
const { STATUS_CODES } = require('./status-codes.js');
const { hasToken } = require('./syntax.js');

/** @typedef {InstanceType<typeof import('./incoming.js').IncomingMessage>} Request */
/** @typedef {InstanceType<typeof import('./response.js').ServerResponse>} Response */

/** Reading stops while this many pipelined requests wait for answers. */
const MAX_UNANSWERED = 128;

/** @type {Record<string, number>} any other failure is a 400 */
const STATUS_OF_FAILURE = {
  HPE_HEADER_OVERFLOW: 431,
  HPE_CHUNK_EXTENSIONS_OVERFLOW: 413,
  ERR_HTTP_REQUEST_TIMEOUT: 408,
};

const ignore = () => {};

class ServerConnection {
  #server;
  #socket;
  #parser;
  /** @type {{ request: Request, response: Response }[]} the first has the socket */
  #unanswered = [];
  /** @type {Request | null} the one whose body is arriving */
  #request = null;
  /** @type {Request | null} */
  #upgrading = null;
  /** When the message now arriving began, or null between messages. A new connection owes a request. */
  #startedAt = performance.now();
  #requestCount = 0;
  #bodyIsFull = false;
  #isPaused = false;
  #isKeptAlive = false;
  #hasFailed = false;

  #listeners = {
    data: (/** @type {Buffer} */ chunk) => this.#onData(chunk),
    end: () => this.#onEnd(),
    error: (/** @type {Error} */ error) => this.fail(error),
    close: () => this.#onClose(),
    drain: () => this.#onDrain(),
    timeout: () => this.#onTimeout(),
  };

  /**
   * @param {InstanceType<typeof import('./server.js').Server>} server
   * @param {any} socket any duplex stream
   */
  constructor(server, socket) {
    this.#server = server;
    this.#socket = socket;
    this.#parser = new Parser('REQUEST', this, server.maxHeaderSize);
    socket.server = server;
    server._httpConnections.add(this);
    if (server.timeout) socket.setTimeout?.(server.timeout);
    for (const [event, listener] of Object.entries(this.#listeners)) socket.on(event, listener);
  }

  get isIdle() {
    return (
      this.#startedAt === null && !(this.#unanswered.length > 1 || this.#unanswered[0]?.response.finished === false)
    );
  }

  destroy() {
    this.#socket.destroy();
  }

  /** Ends a connection whose request is taking too long to arrive. */
  checkDeadlines() {
    if (this.#startedAt === null) return;
    const { headersTimeout, requestTimeout } = this.#server;
    const age = performance.now() - this.#startedAt;
    if (
      (requestTimeout > 0 && age > requestTimeout) ||
      (!this.#request && headersTimeout > 0 && age > headersTimeout)
    ) {
      this.#startedAt = null;
      this.fail(codedError(Error, 'ERR_HTTP_REQUEST_TIMEOUT', 'Request timeout'));
    }
  }

  /** @param {Error & { code?: string }} error */
  fail(error) {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    const socket = this.#socket;
    if (this.#server.emit('clientError', error, socket)) return;
    if (socket.writable && !socket._httpMessage?._headerSent) {
      const status = STATUS_OF_FAILURE[error.code] ?? 400;
      socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`);
    }
    socket.destroy(error);
  }

  /** @param {Buffer} chunk */
  #onData(chunk) {
    if (this.#hasFailed) return;
    let used;
    try {
      used = this.#parser.parse(chunk);
    } catch (thrownByListener) {
      // The parser has lost its place, so this connection can carry no further request.
      this.#hasFailed = true;
      this.#closeWhenAnswered();
      throw thrownByListener;
    }
    if (typeof used !== 'number') this.fail(used);
    else if (this.#upgrading) this.#handOver(this.#upgrading, chunk.subarray(used));
    else this.#regulate();
  }

  onStart() {
    this.#startedAt = performance.now();
  }

  /** @param {import('./parser.js').Head} head */
  onHead(head) {
    const server = this.#server;
    if (this.#isKeptAlive) this.#socket.setTimeout(server.timeout || 0);
    this.#isKeptAlive = false;
    const request = new server._IncomingMessage(this.#socket);
    request._setHead(head, server);
    request.method = head.method;
    request.url = head.url;
    this.#request = request;
    request.upgrade = head.method === 'CONNECT' || (head.upgrade && Boolean(server.shouldUpgradeCallback(request)));
    if (request.upgrade) {
      this.#upgrading = request;
      return SWITCH_PROTOCOL;
    }
    request._onDemand = () => {
      if (this.#request === request) this.#bodyIsFull = false;
      this.#regulate();
    };
    if (!head.keepAlive) this.#parser.stop();
    this.#dispatch(request, this.#newResponse(request, head.keepAlive));
    return READ_BODY;
  }

  /** @type {(request: Request, keepAlive: boolean) => Response} */
  #newResponse(request, keepAlive) {
    const server = this.#server;
    const { rejectNonStandardBodyWrites } = server;
    const response = new server._ServerResponse(request, {
      highWaterMark: this.#socket.writableHighWaterMark,
      rejectNonStandardBodyWrites,
    });
    response.shouldKeepAlive = keepAlive;
    response._keepAliveTimeout = server.keepAliveTimeout;
    response._maxRequestsPerSocket = server.maxRequestsPerSocket;
    response._uniqueHeaders = server._uniqueHeaders;
    response.once('finish', () => this.#onAnswered(request, response));
    if (this.#unanswered.push({ request, response }) === 1) response.assignSocket(this.#socket);
    return response;
  }

  /** @type {(request: Request, response: Response) => void} */
  #dispatch(request, response) {
    const server = this.#server;
    const isVersion11 = request.httpVersion === '1.1';
    const limit = (isVersion11 && server.maxRequestsPerSocket) || Infinity;
    const expectation = isVersion11 ? request.headers.expect : undefined;
    response.maxRequestsOnConnectionReached = ++this.#requestCount >= limit;

    if (isVersion11 && server.requireHostHeader && request.headers.host === undefined) {
      response.writeHead(400, { Connection: 'close' }).end();
    } else if (this.#requestCount > limit) {
      server.emit('dropRequest', request, this.#socket);
      response.writeHead(503).end();
    } else if (expectation === undefined) {
      server.emit('request', request, response);
    } else if (hasToken(expectation, '100-continue')) {
      response._expect_continue = true;
      if (server.emit('checkContinue', request, response)) return;
      response.writeContinue();
      server.emit('request', request, response);
    } else if (!server.emit('checkExpectation', request, response)) {
      response.writeHead(417).end();
    }
  }

  /** @param {Buffer} chunk */
  onBody(chunk) {
    if (!this.#request._dumped && !this.#request.push(chunk)) this.#bodyIsFull = true;
  }

  /** @param {string[]} trailers */
  onComplete(trailers) {
    const request = this.#request;
    this.#request = this.#startedAt = null;
    this.#bodyIsFull = false;
    request._setComplete(trailers);
    if (this.#unanswered.length === 0 && !this.#upgrading) this.#keepAlive();
  }

  /** Stops reading while a body, the output or the queue of requests is full. */
  #regulate() {
    // An unfinished body must keep coming, or a client that reads only after it has sent all would never read.
    const isBackedUp =
      !this.#request &&
      (this.#unanswered.length >= MAX_UNANSWERED || (this.#unanswered.length > 1 && this.#socket.writableNeedDrain));
    const shouldPause = Boolean(this.#bodyIsFull || isBackedUp);
    if (shouldPause === this.#isPaused || this.#upgrading) return;
    this.#isPaused = shouldPause;
    this.#socket[shouldPause ? 'pause' : 'resume']();
  }

  #onDrain() {
    this.#regulate();
    this.#socket._httpMessage?._onDrain();
  }

  /** @type {(request: Request, response: Response) => void} */
  #onAnswered(request, response) {
    const socket = this.#socket;
    if (this.#unanswered[0]?.response !== response) return;
    this.#unanswered.shift();
    if (!request._consuming) request._dump();
    if (request._dumped && request === this.#request) this.#bodyIsFull = false;
    response.detachSocket(socket);
    process.nextTick(() => response._emitClose());
    if (response._last) {
      if (socket.destroySoon) socket.destroySoon();
      else socket.end();
    } else if (this.#unanswered.length > 0) {
      this.#unanswered[0].response.assignSocket(socket);
    } else if (!this.#upgrading) {
      this.#keepAlive();
    }
    this.#regulate();
  }

  #keepAlive() {
    const { keepAliveTimeout, keepAliveTimeoutBuffer } = this.#server;
    if (!keepAliveTimeout || !this.#socket.setTimeout) return;
    this.#isKeptAlive = true;
    // Longer than the client was told, so that the client gives up first.
    this.#socket.setTimeout(keepAliveTimeout + keepAliveTimeoutBuffer);
  }

  #closeWhenAnswered() {
    const last = this.#unanswered.at(-1);
    if (last) last.response._last = true;
    else this.#socket.end();
  }

  #onEnd() {
    const error = this.#hasFailed ? undefined : this.#parser.endInput();
    if (error) this.fail(error);
    else if (this.#server.httpAllowHalfOpen) this.#closeWhenAnswered();
    else this.#socket.end();
  }

  #onTimeout() {
    const socket = this.#socket;
    const heard = [
      this.#request?.emit('timeout', socket),
      socket._httpMessage?.emit('timeout', socket),
      this.#server.emit('timeout', socket),
    ];
    if (!heard.includes(true)) socket.destroy();
  }

  #onClose() {
    this.#server._httpConnections.delete(this);
    const exchanges = this.#unanswered.splice(0);
    for (const { request } of exchanges) request.destroy(connectionReset('aborted'));
    this.#request?.destroy(connectionReset('aborted'));
    for (const { response } of exchanges.slice(1)) response._emitClose();
  }

  /** @type {(request: Request, rest: Buffer) => void} */
  #handOver(request, rest) {
    const socket = this.#socket;
    this.#server._httpConnections.delete(this);
    for (const [event, listener] of Object.entries(this.#listeners)) socket.off(event, listener);
    socket.readableFlowing = null;
    if (!this.#server.emit(request.method === 'CONNECT' ? 'connect' : 'upgrade', request, socket, rest))
      socket.on('error', ignore).destroy();
  }
}

module.exports = { ServerConnection };
