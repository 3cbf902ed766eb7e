// A pool of client connections. Proxy and keep-alive packages override its public methods, so it works through them.
const EventEmitter = require('../../events.js');
const { callable } = require('../net/callable.js');
const { validateNumber, validateOneOf } = require('../validators.js');

/** @typedef {Record<string, any>} Options */
/** @typedef {InstanceType<typeof import('./request.js').ClientRequest>} Request */
/** @typedef {InstanceType<typeof import('../net/socket.js').Socket> & Record<string, any>} Socket */

/** @type {WeakMap<Request, { options: Options, inContext: (action: () => void) => void }>} */
const waiting = new WeakMap();

/** @type {(lists: Record<string, unknown[]>, name: string, item: unknown) => boolean} */
function removeFrom(lists, name, item) {
  const index = lists[name]?.indexOf(item) ?? -1;
  if (index >= 0) lists[name].splice(index, 1);
  if (lists[name]?.length === 0) delete lists[name];
  return index >= 0;
}

/** @this {Socket} */
function discardIdleSocket() {
  this.destroy();
  this.emit('agentRemove');
}

class Agent extends EventEmitter {
  /** @param {Options} [options] */
  _initialize(options) {
    EventEmitter.call(this);
    /** @type {Options} */
    this.options = { __proto__: null, noDelay: true, ...options, path: null };
    const {
      defaultPort,
      protocol,
      keepAlive,
      keepAliveMsecs,
      maxSockets,
      maxFreeSockets,
      maxTotalSockets,
      scheduling,
    } = this.options;
    this.defaultPort = defaultPort || 80;
    this.protocol = protocol || 'http:';
    /** @type {Record<string, Request[]>} */
    this.requests = Object.create(null);
    /** @type {Record<string, Socket[]>} */
    this.sockets = Object.create(null);
    /** @type {Record<string, Socket[]>} */
    this.freeSockets = Object.create(null);
    this.keepAliveMsecs = keepAliveMsecs || 1000;
    this.keepAlive = keepAlive || false;
    this.maxSockets = maxSockets || Reflect.get(CallableAgent, 'defaultMaxSockets');
    this.maxFreeSockets = maxFreeSockets || 256;
    this.scheduling = scheduling || 'lifo';
    this.maxTotalSockets = maxTotalSockets ?? Infinity;
    this.totalSocketCount = 0;
    const { agentKeepAliveTimeoutBuffer: margin } = this.options;
    this.agentKeepAliveTimeoutBuffer = Number.isFinite(margin) && margin >= 0 ? margin : 1000;
    validateOneOf(this.scheduling, 'scheduling', ['fifo', 'lifo']);
    if (maxTotalSockets !== undefined) validateNumber(maxTotalSockets, 'maxTotalSockets', 1);
    this.on('free', (socket, socketOptions) => this._onFree(socket, socketOptions));
  }

  /** @type {(...args: any[]) => Socket | undefined} */
  createConnection(...args) {
    return require('../../net.js').createConnection(...args);
  }

  /** @param {Options} options */
  getName({ host, port, localAddress, family, socketPath } = {}) {
    const parts = [host || 'localhost', port || '', localAddress || ''];
    if (family === 4 || family === 6) parts.push(family);
    if (socketPath) parts.push(socketPath);
    return parts.join(':');
  }

  /** @type {(request: Request, options: Options | string, port?: number, localAddress?: string) => void} */
  addRequest(request, given, port, localAddress) {
    const options = this._connectionOptions(typeof given === 'string' ? { host: given, port, localAddress } : given);
    const name = this.getName(options);
    const socket = this._takeIdleSocket(name);
    if (socket) {
      socket._handle?.adoptContext?.();
      this.reuseSocket(socket, request);
      (this.sockets[name] ??= []).push(socket);
      this._assign(request, socket);
    } else if (this._hasRoom(name)) {
      this._connectFor(request, options);
    } else {
      waiting.set(request, { options, inContext: require('node:async_hooks').AsyncLocalStorage.snapshot() });
      (this.requests[name] ??= []).push(request);
      // A full pool may be full of idle connections to other hosts.
      if (this.totalSocketCount >= this.maxTotalSockets) Object.values(this.freeSockets)[0]?.[0].destroy();
    }
  }

  /** @type {(given: Options) => Options} */
  _connectionOptions(given) {
    /** @type {Options} */
    const options = { __proto__: null, ...given, ...this.options };
    return Object.assign(options, { path: given.socketPath || this.options.socketPath || null });
  }

  /** @param {string} name */
  _hasRoom(name) {
    return (this.sockets[name]?.length ?? 0) < this.maxSockets && this.totalSocketCount < this.maxTotalSockets;
  }

  /** @type {(name: string) => Socket | undefined} */
  _takeIdleSocket(name) {
    while (this.freeSockets[name]) {
      const socket = this.freeSockets[name].at(this.scheduling === 'fifo' ? 0 : -1);
      removeFrom(this.freeSockets, name, socket);
      if (socket?.writable && !socket.readableEnded) return socket;
    }
    return undefined;
  }

  /** @type {(request: Request, options: Options) => void} */
  _connectFor(request, options) {
    this.createSocket(request, options, (error, socket) =>
      error ? request.onSocket(socket, error) : this._assign(request, socket),
    );
  }

  /** @type {(request: Request, socket: Socket) => void} */
  _assign(request, socket) {
    request.onSocket(socket);
    if (request.timeout !== undefined && request.timeout !== (this.options.timeout || 0))
      socket.setTimeout?.(request.timeout);
  }

  /** @type {(request: Request, options: Options, callback: (error: Error | null, socket?: Socket) => void) => void} */
  createSocket(request, given, callback) {
    const options = this._connectionOptions(given);
    const name = this.getName(options);
    const timeout = request.timeout || this.options.timeout;
    Object.assign(
      options,
      { encoding: null },
      timeout && { timeout },
      this.keepAlive && { keepAlive: true, keepAliveInitialDelay: this.keepAliveMsecs },
    );
    let isSettled = false;
    /** @type {(error?: Error | null, socket?: Socket) => void} */
    const settle = (error, socket) => {
      if (isSettled) return;
      isSettled = true;
      if (error) return callback(error);
      (this.sockets[name] ??= []).push(socket);
      this._track(socket, options);
      callback(null, socket);
    };
    const socket = this.createConnection(options, settle);
    if (socket) settle(null, socket);
  }

  /** @type {(socket: Socket, options: Options) => void} */
  _track(socket, options) {
    const forget = () => {
      for (const [event, listener] of Object.entries(listeners)) socket.off(event, listener);
      this.totalSocketCount--;
      this.removeSocket(socket, options);
    };
    /** @type {Record<string, () => void>} */
    const listeners = {
      free: () => this.emit('free', socket, options),
      timeout: () => this.freeSockets[this.getName(options)]?.includes(socket) && socket.destroy(),
      close: forget,
      agentRemove: forget,
    };
    this.totalSocketCount++;
    for (const [event, listener] of Object.entries(listeners)) socket.on(event, listener);
  }

  /** @type {(socket: Socket, options: Options) => void} */
  _onFree(socket, options) {
    const name = this.getName(options);
    const next = this.requests[name]?.[0];
    if (socket.writable && next) {
      removeFrom(this.requests, name, next);
      this._resume(next, () => {
        socket._handle?.adoptContext?.();
        this._assign(next, socket);
      });
      return;
    }
    const idleCount = this.freeSockets[name]?.length ?? 0;
    const isNeededElsewhere = this.totalSocketCount >= this.maxTotalSockets && Object.keys(this.requests).length > 0;
    const isWanted =
      socket.writable && this.keepAlive && socket._httpMessage?.shouldKeepAlive && idleCount < this.maxFreeSockets;
    if (!isWanted || isNeededElsewhere || !this.keepSocketAlive(socket)) {
      socket.destroy();
      return;
    }
    socket._httpMessage = null;
    removeFrom(this.sockets, name, socket);
    (this.freeSockets[name] ??= []).push(socket);
    // Bytes that arrive unasked would be taken for the answer to the next request.
    socket.once('error', discardIdleSocket).once('data', discardIdleSocket);
  }

  /** @type {(request: Request, action: () => void) => void} runs in the async context that made the request */
  _resume(request, action) {
    const inContext = waiting.get(request)?.inContext;
    waiting.delete(request);
    if (inContext) inContext(action);
    else action();
  }

  /** @type {(socket: Socket, options: Options) => void} */
  removeSocket(socket, options) {
    const ownName = this.getName(options);
    removeFrom(this.sockets, ownName, socket);
    removeFrom(this.freeSockets, ownName, socket);
    const name = [ownName, ...Object.keys(this.requests)].find(
      (candidate) => this.requests[candidate] && this._hasRoom(candidate),
    );
    if (name === undefined) return;
    const [next] = this.requests[name];
    const nextOptions = waiting.get(next)?.options ?? options;
    removeFrom(this.requests, name, next);
    this._resume(next, () => this._connectFor(next, nextOptions));
  }

  /** @type {(socket: Socket) => boolean} */
  keepSocketAlive(socket) {
    socket.setKeepAlive?.(true, this.keepAliveMsecs);
    socket.unref?.();
    // Give the connection up a little before the server says that it will.
    const seconds = /^timeout=(\d+)/.exec(socket._httpMessage?.res?.headers['keep-alive'] ?? '')?.[1];
    const serverLimit = seconds === undefined ? Infinity : Number(seconds) * 1000 - this.agentKeepAliveTimeoutBuffer;
    if (serverLimit <= 0) return false;
    socket.setTimeout?.(Math.min(this.options.timeout || 0, serverLimit));
    return true;
  }

  /** @type {(socket: Socket, request: Request) => void} */
  reuseSocket(socket, request) {
    socket.off('error', discardIdleSocket).off('data', discardIdleSocket);
    request.reusedSocket = true;
    socket.ref?.();
  }

  destroy() {
    for (const socket of [...Object.values(this.freeSockets), ...Object.values(this.sockets)].flat()) socket.destroy();
  }
}

const CallableAgent = Object.assign(callable(Agent), { defaultMaxSockets: Infinity });

/** Holds http.globalAgent, which a program may replace. */
const shared = { agent: new CallableAgent({ keepAlive: true, scheduling: 'lifo', timeout: 5000 }) };

module.exports = { Agent: CallableAgent, shared };
