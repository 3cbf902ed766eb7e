const EventEmitter = require('../../events.js');
const { codedError, invalidArgType, invalidArgValue, notImplemented } = require('../errors.js');
const { validateAbortSignal, validateNumber } = require('../validators.js');
const { isPath, normalizeArguments, refuseAbstractPath, socketKindOf } = require('./arguments.js');
const { callable } = require('./callable.js');
const { addressError, checkedPort, systemError } = require('./errors.js');
const { StreamHandle } = require('./handles.js');
const { Socket } = require('./socket.js');
const { UV_EINVAL } = require('../platform/errors.js').uv;

const binding = internalBinding('net');
const sockets = internalBinding('net/sockets');

const DEFAULT_BACKLOG = 511;
const READABLE = 1;
const WRITABLE = 2;

/** @typedef {{ handle: StreamHandle, status: number, address?: string, port?: number }} Bound */

/** @type {(address: string, port: number, ipv6Only?: boolean) => Bound} */
function bindAddress(address, port, ipv6Only) {
  const handle = new StreamHandle('TCP');
  return { handle, status: sockets.bind(handle.stream, address, port, ipv6Only), address, port };
}

/** @type {(port: number, ipv6Only?: boolean) => Bound} */
function bindEveryAddress(port, ipv6Only) {
  const bound = bindAddress('::', port, ipv6Only);
  if (bound.status === 0) return bound;
  bound.handle.close();
  return bindAddress('0.0.0.0', port);
}

/** @type {(options: Record<string, any>) => Bound} */
function bindPath({ path, readableAll, writableAll }) {
  refuseAbstractPath(path);
  const handle = new StreamHandle('PIPE');
  const access = (readableAll === true ? READABLE : 0) | (writableAll === true ? WRITABLE : 0);
  const status = sockets.bindPath(handle.stream, path) || (access && sockets.openToAll(handle.stream, access));
  return { handle, status, address: path, port: -1 };
}

/** @type {(fd: number) => Bound} */
function adoptDescriptor(fd) {
  try {
    const handle = new StreamHandle(socketKindOf(fd));
    return { handle, status: handle.open(fd) };
  } catch {
    return { handle: null, status: UV_EINVAL };
  }
}

class Server extends EventEmitter {
  /**
   * @param {any} [given]
   * @param {(socket: InstanceType<typeof Socket>) => void} [listener]
   */
  _initialize(given, listener) {
    EventEmitter.call(this);
    if (given != null && typeof given !== 'object' && typeof given !== 'function')
      throw invalidArgType('options', 'Object', given);
    const options = typeof given === 'function' ? {} : (given ?? {});
    const onConnection = typeof given === 'function' ? given : listener;
    if (typeof onConnection === 'function') this.on('connection', onConnection);
    for (const name of ['keepAliveInitialDelay', 'highWaterMark']) {
      if (options[name] !== undefined) validateNumber(options[name], `options.${name}`);
    }
    if (options.blockList && !require('./block-list.js').BlockList.isBlockList(options.blockList)) {
      throw invalidArgType('options.blockList', 'net.BlockList', options.blockList);
    }
    /** @type {StreamHandle | null} */
    this._handle = null;
    /** @type {string | undefined} */
    this._pipeName = undefined;
    /** @type {Set<object>} */
    this._accepted = new Set();
    this._referenced = true;
    /** Tells a name lookup whether the listen() that began it still stands. */
    this._generation = 0;
    this.allowHalfOpen = Boolean(options.allowHalfOpen);
    this.pauseOnConnect = Boolean(options.pauseOnConnect);
    this.noDelay = Boolean(options.noDelay);
    this.keepAlive = Boolean(options.keepAlive);
    this.keepAliveInitialDelay = options.keepAliveInitialDelay ?? 0;
    this.highWaterMark =
      options.highWaterMark >= 0 ? options.highWaterMark : require('../../stream.js').getDefaultHighWaterMark(false);
    this.blockList = options.blockList;
    /** @type {number | undefined} */
    this.maxConnections = undefined;
  }

  get listening() {
    return Boolean(this._handle);
  }

  get _connections() {
    return this._accepted.size;
  }

  /** @param {any[]} args */
  listen(...args) {
    const [options, callback] = normalizeArguments(args);
    if (this._handle)
      throw codedError(
        Error,
        'ERR_SERVER_ALREADY_LISTEN',
        'Listen method has been called more than once without closing.',
      );
    if (options.reusePort === true) throw notImplemented('The reusePort option of server.listen');
    validateAbortSignal(options.signal, 'options.signal');
    if (callback) this.once('listening', callback);
    const backlog = options.backlog || args.slice(1, 3).find((value) => typeof value === 'number') || DEFAULT_BACKLOG;
    const fd = (options._handle ?? options.handle ?? options).fd;
    const wantsAnyPort =
      args.length === 0 || typeof args[0] === 'function' || ('port' in options && options.port == null);
    const port = wantsAnyPort ? 0 : options.port;
    this._generation++;
    this._pipeName = undefined;

    if (options._handle instanceof StreamHandle) {
      this._serve({ handle: options._handle, status: 0 }, backlog);
    } else if (typeof fd === 'number' && fd >= 0) {
      this._serve(adoptDescriptor(fd), backlog);
    } else if (typeof port === 'number' || typeof port === 'string') {
      this._listenOnPort(checkedPort(port, 'options.port'), options, backlog);
    } else if (options.path && isPath(options.path)) {
      this._pipeName = options.path;
      this._serve(bindPath(options), backlog);
    } else {
      throw invalidArgValue(
        'options',
        options,
        'port' in options || 'path' in options ? undefined : 'must have the property "port" or "path"',
      );
    }
    if (options.signal) this._closeOnAbort(options.signal);
    return this;
  }

  /** @type {(port: number, options: Record<string, any>, backlog: number) => void} */
  _listenOnPort(port, { host, ipv6Only }, backlog) {
    if (!host) return this._serve(bindEveryAddress(port, ipv6Only), backlog);
    const generation = this._generation;
    require('../../dns.js').lookup(host, (/** @type {Error} */ error, /** @type {string} */ address) => {
      if (generation !== this._generation) return;
      if (error) this.emit('error', error);
      else this._serve(bindAddress(address, port, ipv6Only), backlog);
    });
  }

  /** @param {AbortSignal} signal */
  _closeOnAbort(signal) {
    const close = () => this.close();
    if (signal.aborted) {
      process.nextTick(close);
      return;
    }
    signal.addEventListener('abort', close, { once: true });
    this.once('close', () => signal.removeEventListener('abort', close));
  }

  /** @type {(bound: Bound, backlog: number) => void} */
  _serve({ handle, status: bindStatus, address, port }, backlog) {
    const status = bindStatus || binding.listen(handle.stream, backlog);
    if (status < 0) {
      handle?.close();
      const error = addressError(status, 'listen', address, port);
      process.nextTick(() => this.emit('error', error));
      return;
    }
    this._handle = handle;
    handle.onConnection = (result) => this._accept(result);
    handle.setReferenced(this._referenced);
    process.nextTick(() => this._handle && this.emit('listening'));
  }

  /** @param {number} result */
  _accept(result) {
    const handle = new StreamHandle(this._handle.kind);
    const status = result || binding.accept(this._handle.stream, handle.stream);
    if (status < 0) {
      handle.close();
      this.emit('error', systemError(status, 'accept'));
    } else if (this._admits(handle)) {
      const { allowHalfOpen, noDelay, keepAlive, keepAliveInitialDelay, highWaterMark } = this;
      const socket = new Socket({
        handle,
        allowHalfOpen,
        noDelay,
        keepAlive,
        keepAliveInitialDelay,
        highWaterMark,
        pauseOnCreate: this.pauseOnConnect,
      });
      socket.server = this;
      this._accepted.add(socket);
      this.emit('connection', socket);
    } else {
      handle.close();
    }
  }

  /** @param {StreamHandle} handle */
  _admits(handle) {
    const isFull = this._connections >= (this.maxConnections ?? Infinity);
    if (!isFull && !this.blockList) return true;
    const remote = handle.kind === 'TCP' ? sockets.remoteAddress(handle.stream) : undefined;
    if (!isFull) return !(remote && this.blockList.check(remote.address, remote.family));
    const local = remote && sockets.localAddress(handle.stream);
    this.emit(
      'drop',
      local && {
        __proto__: null,
        localAddress: local.address,
        localPort: local.port,
        localFamily: local.family,
        remoteAddress: remote.address,
        remotePort: remote.port,
        remoteFamily: remote.family,
      },
    );
    return false;
  }

  /** @param {object} socket */
  _forgetConnection(socket) {
    if (this._accepted.delete(socket)) this._closeIfDrained();
  }

  _closeIfDrained() {
    if (!this._handle && this._connections === 0) process.nextTick(() => this.emit('close'));
  }

  /** @returns {import('./handles.js').Address | string | null} */
  address() {
    return (this._handle?.kind === 'TCP' ? sockets.localAddress(this._handle.stream) : this._pipeName) ?? null;
  }

  /** @param {(error: Error | null, count: number) => void} callback */
  getConnections(callback) {
    process.nextTick(callback, null, this._connections);
    return this;
  }

  /** @param {(error?: Error) => void} [callback] */
  close(callback) {
    this._generation++;
    if (typeof callback === 'function') {
      this.once(
        'close',
        this._handle ? callback : () => callback(codedError(Error, 'ERR_SERVER_NOT_RUNNING', 'Server is not running.')),
      );
    }
    this._handle?.close();
    this._handle = null;
    this._closeIfDrained();
    return this;
  }

  async [Symbol.asyncDispose]() {
    if (this._handle) await new Promise((resolve) => this.close(resolve));
  }

  ref() {
    this._referenced = true;
    this._handle?.setReferenced(true);
    return this;
  }

  unref() {
    this._referenced = false;
    this._handle?.setReferenced(false);
    return this;
  }
}

module.exports = { Server: callable(Server) };
