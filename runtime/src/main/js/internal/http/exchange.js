// A client's use of one socket for one request and its response.
const { connectionReset } = require('../net/errors.js');
const { IncomingMessage } = require('./incoming.js');
const { NO_BODY, Parser, READ_BODY, SWITCH_PROTOCOL } = require('./parser.js');

/** @typedef {InstanceType<typeof IncomingMessage> & Record<string, any>} Response */

class Exchange {
  #request;
  #socket;
  #parser;
  /** @type {Response | null} */
  #response = null;
  #isSent = false;
  #isOver = false;
  #hasTimedOut = false;

  #listeners = {
    data: (/** @type {Buffer} */ chunk) => this.#onData(chunk),
    end: () => this.#onEnd(),
    error: (/** @type {Error} */ error) => this.#fail(error),
    close: () => this.#onClose(),
    drain: () => this.#request._onDrain(),
    timeout: () => this.#onTimeout(),
  };

  /**
   * @param {InstanceType<typeof import('./request.js').ClientRequest>} request
   * @param {any} socket any duplex stream
   */
  constructor(request, socket) {
    this.#request = request;
    this.#socket = socket;
    this.#parser = new Parser('RESPONSE', this, request.maxHeaderSize);
    for (const [event, listener] of Object.entries(this.#listeners)) socket.on(event, listener);
    request.once('finish', () => {
      this.#isSent = true;
      this.#releaseIfDone();
    });
  }

  #detach() {
    this.#isOver = true;
    for (const [event, listener] of Object.entries(this.#listeners)) this.#socket.off(event, listener);
  }

  /** @param {Buffer} chunk */
  #onData(chunk) {
    const used = this.#parser.parse(chunk);
    if (typeof used !== 'number') {
      this.#socket.destroy();
      this.#fail(used);
    } else if (this.#response?.upgrade) {
      this.#handOver(chunk.subarray(used));
    }
  }

  /** @param {import('./parser.js').Head} head */
  onHead(head) {
    const request = this.#request;
    if (this.#response) {
      // A second answer to one request: nothing more from this peer can be trusted.
      this.#socket.destroy();
      return SWITCH_PROTOCOL;
    }
    /** @type {Response} */
    const response = new IncomingMessage(this.#socket);
    response._setHead(head, request);
    response.statusCode = head.statusCode;
    response.statusMessage = head.statusMessage;
    response.upgrade = head.upgrade || (request.method === 'CONNECT' && head.statusCode >= 200);
    if (head.statusCode < 200 && head.statusCode !== 101) return this.#onInterim(response);

    this.#response = request.res = response;
    if (response.upgrade) return SWITCH_PROTOCOL;
    const hasBody = request.method !== 'HEAD';
    if (!head.keepAlive || (hasBody && this.#parser.readsUntilClose)) request.shouldKeepAlive = false;
    response.req = request;
    response._onDemand = () => this.#isOver || this.#socket.resume();
    response.on('end', () => this.#releaseIfDone());
    if (request.aborted || !request.emit('response', response)) response._dump();
    return hasBody ? READ_BODY : NO_BODY;
  }

  /** @param {Response} response */
  #onInterim({ statusCode, statusMessage, httpVersion, httpVersionMajor, httpVersionMinor, headers, rawHeaders }) {
    if (statusCode === 100) this.#request.emit('continue');
    this.#request.emit('information', {
      statusCode,
      statusMessage,
      httpVersion,
      httpVersionMajor,
      httpVersionMinor,
      headers,
      rawHeaders,
    });
    return NO_BODY;
  }

  /** @param {Buffer} chunk */
  onBody(chunk) {
    if (!this.#response._dumped && !this.#response.push(chunk)) this.#socket.pause();
  }

  /** @param {string[]} trailers */
  onComplete(trailers) {
    const response = this.#response;
    if (!response || response.complete) return;
    response._setComplete(trailers);
    if (!response.upgrade) this.#socket.resume();
  }

  /** Gives the socket back once the request is written and the response has been read. */
  #releaseIfDone() {
    const request = this.#request;
    const socket = this.#socket;
    const response = this.#response;
    if (this.#isOver || !response?.readableEnded || response.upgrade) return;
    if (!request.shouldKeepAlive) {
      if (socket.writable) socket[socket.destroySoon ? 'destroySoon' : 'end']();
    } else if ((this.#isSent || request.writableFinished) && !socket.destroyed) {
      this.#detach();
      request.destroyed = true;
      response.socket = null;
      process.nextTick(() => {
        request._emitClose();
        socket.emit('free');
      });
    }
  }

  #onTimeout() {
    if (!this.#hasTimedOut) this.#request.emit('timeout');
    this.#hasTimedOut = true;
    this.#response?.emit('timeout');
  }

  /** @param {Error} error */
  #fail(error) {
    this.#socket._hadError = true;
    this.#socket.off('data', this.#listeners.data).off('end', this.#listeners.end);
    this.#request.emit('error', error);
  }

  #onEnd() {
    this.#parser.endInput();
    this.#socket.destroy();
  }

  #onClose() {
    const response = this.#response;
    this.#isOver = true;
    this.#request.destroyed = true;
    if (!response && !this.#socket._hadError) this.#fail(connectionReset('socket hang up'));
    if (response && !response.complete) response.destroy(connectionReset('aborted'));
    this.#request._emitClose();
  }

  /** @param {Buffer} rest */
  #handOver(rest) {
    const request = this.#request;
    const socket = this.#socket;
    const event = request.method === 'CONNECT' ? 'connect' : 'upgrade';
    if (request.listenerCount(event) === 0) {
      socket.destroy();
      return;
    }
    this.#detach();
    request.upgradeOrConnect = true;
    socket.emit('agentRemove');
    socket._httpMessage = null;
    socket.readableFlowing = null;
    request.emit(event, this.#response, socket, rest);
    request._emitClose();
  }
}

module.exports = { Exchange };
