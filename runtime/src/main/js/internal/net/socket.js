const { Buffer } = require('../../buffer.js');
const { Duplex } = require('../../stream.js');
const timers = require('../../timers.js');
const { codedError, invalidArgType, invalidArgValue } = require('../errors.js');
const { validateFunction, validateInt32, validateNumber } = require('../validators.js');
const { checkedDuration, normalizeArguments, socketKindOf } = require('./arguments.js');
const { callable } = require('./callable.js');
const { systemError } = require('./errors.js');
const { PENDING, SharedOutputHandle, StreamHandle } = require('./handles.js');
const { UV_ENOBUFS, UV_ENOTCONN, UV_EOF } = require('../platform/errors.js').uv;

const sockets = internalBinding('net/sockets');

/** @typedef {(error?: Error | null) => void} Callback */
/** @typedef {import('./handles.js').Address} Address */

/** @type {(chunk: string | Buffer, encoding: BufferEncoding) => Buffer} */
const toBytes = (chunk, encoding) => (typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk);

const closedError = () => codedError(Error, 'ERR_SOCKET_CLOSED', 'Socket is closed');

/** @param {number} fd */
function openDescriptor(fd) {
  validateInt32(fd, 'fd', 0);
  const kind = socketKindOf(fd);
  if (fd === 1 || fd === 2) return new SharedOutputHandle(fd);
  const handle = new StreamHandle(kind);
  const status = handle.open(fd);
  if (status < 0) {
    handle.close();
    throw systemError(status, 'open');
  }
  return handle;
}

class Socket extends Duplex {
  /** @param {number | Record<string, any>} [given] */
  _initialize(given) {
    /** @type {Record<string, any>} */
    const options = typeof given === 'number' ? { fd: given } : { ...given };
    for (const mode of ['objectMode', 'readableObjectMode', 'writableObjectMode']) {
      if (options[mode]) throw invalidArgValue(`options.${mode}`, options[mode], 'is not supported');
    }
    if (options.keepAliveInitialDelay !== undefined)
      validateNumber(options.keepAliveInitialDelay, 'options.keepAliveInitialDelay');
    if (options.blockList && !require('./block-list.js').BlockList.isBlockList(options.blockList)) {
      throw invalidArgType('options.blockList', 'net.BlockList', options.blockList);
    }
    this.connecting = false;
    /** @type {any} a StreamHandle or a SharedOutputHandle */
    this._handle = null;
    /** @type {any} */
    this.server = null;
    /** @type {ReturnType<typeof timers.setTimeout> | null} */
    this._idleTimer = null;
    /** @type {{ local?: Address, remote?: Address }} */
    this._addresses = {};
    /** What a handle is given when it arrives. */
    this._settings = {
      referenced: true,
      noDelay: Boolean(options.noDelay),
      keepAlive: Boolean(options.keepAlive),
      keepAliveDelay: Math.max(options.keepAliveInitialDelay ?? 0, 0),
    };
    this._blockList = options.blockList;
    /** @type {{ buffer: Uint8Array | (() => Uint8Array), callback: (count: number, buffer: Uint8Array) => unknown } | null} */
    this._onread = typeof options.onread?.callback === 'function' ? options.onread : null;
    /** @type {Buffer | null} */
    this._undelivered = null;
    this._bytesRead = 0;
    this._bytesDispatched = 0;
    this._bytesWaiting = 0;
    this._lastQueueSize = 0;
    this._endedByPeer = false;
    this._wantsData = false;
    Duplex.call(this, {
      ...options,
      allowHalfOpen: Boolean(options.allowHalfOpen),
      emitClose: false,
      autoDestroy: true,
      decodeStrings: false,
    });

    const handle = options.handle ?? (options.fd === undefined ? null : openDescriptor(options.fd));
    if (!handle) return;
    this._attach(handle);
    if (options.pauseOnCreate) this.pause();
    else if (options.readable !== false && !options.manualStart) this.read(0);
  }

  /** @param {any} handle */
  _attach(handle) {
    this._handle = handle;
    this._addresses = {};
    handle.onChunk = (/** @type {Buffer} */ chunk) => this._receive(chunk);
    handle.onEnd = (/** @type {number} */ status) => this._receiveEnd(status);
    const { referenced, noDelay, keepAlive, keepAliveDelay } = this._settings;
    if (!referenced) this.unref();
    if (noDelay) this.setNoDelay(true);
    if (keepAlive) this.setKeepAlive(true, keepAliveDelay);
  }

  /** @param {any[]} args */
  connect(...args) {
    // Tracing packages pass on the pair that net._normalizeArgs gave them.
    const [options, callback] = Array.isArray(args[0]) ? args[0] : normalizeArguments(args);
    require('./connect.js').connect(this, options, callback);
    return this;
  }

  _onConnected() {
    this.connecting = false;
    this._addresses = {};
    this._idleTimer?.refresh();
    this.emit('connect');
    this.emit('ready');
    if (this._wantsData) this._read();
    else if (!this.isPaused()) this.read(0);
  }

  _read() {
    this._wantsData = this.connecting || !this._handle;
    if (this._wantsData) return;
    const status = this._handle.setReading(true);
    if (status < 0) this.destroy(systemError(status, 'read'));
    else if (this._undelivered) process.nextTick(() => this._undelivered && this._deliver(this._undelivered));
  }

  /** @param {Buffer} chunk */
  _receive(chunk) {
    this._idleTimer?.refresh();
    this._bytesRead += chunk.length;
    if (this._onread) this._deliver(chunk);
    else if (!this.push(chunk)) this._handle?.setReading(false);
  }

  /**
   * Passes data through the buffer of the `onread` option, and keeps what is left if that pauses the socket.
   * @param {Buffer} chunk
   */
  _deliver(chunk) {
    const { buffer, callback } = this._onread;
    let rest = chunk;
    while (rest.length > 0 && this._handle?.reading) {
      const target = typeof buffer === 'function' ? buffer() : buffer;
      const count = rest.copy(target);
      rest = rest.subarray(count);
      if (count === 0) this.destroy(systemError(UV_ENOBUFS, 'read'));
      else if (callback.call(this, count, target) === false) this._handle?.setReading(false);
    }
    this._undelivered = rest.length > 0 ? rest : null;
  }

  /** @param {number} status */
  _receiveEnd(status) {
    if (status !== UV_EOF) {
      this.destroy(systemError(status, 'read'));
      return;
    }
    this._endedByPeer = true;
    this.push(null);
    this.read(0);
  }

  pause() {
    if (this._onread && !this.connecting) this._handle?.setReading(false);
    return super.pause();
  }

  resume() {
    if (this._onread) this._read();
    return super.resume();
  }

  /**
   * @param {any} chunk
   * @param {any} [encoding]
   * @param {any} [callback]
   */
  write(chunk, encoding, callback) {
    if (!this._endedByPeer || this.allowHalfOpen || !this.writableEnded) return super.write(chunk, encoding, callback);
    const error = Object.assign(new Error('This socket has been ended by the other party'), { code: 'EPIPE' });
    const done = typeof encoding === 'function' ? encoding : callback;
    if (typeof done === 'function') process.nextTick(done, error);
    this.destroy(error);
    return false;
  }

  /** @type {(chunk: string | Buffer, encoding: BufferEncoding, callback: Callback) => void} */
  _write(chunk, encoding, callback) {
    this._send([toBytes(chunk, encoding)], callback);
  }

  /** @type {(entries: { chunk: string | Buffer, encoding: BufferEncoding }[], callback: Callback) => void} */
  _writev(entries, callback) {
    this._send(
      entries.map(({ chunk, encoding }) => toBytes(chunk, encoding)),
      callback,
    );
  }

  /** @type {(chunks: Buffer[], callback: Callback) => void} */
  _send(chunks, callback) {
    this._bytesWaiting = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if (this.connecting) return this._afterConnecting(() => this._send(chunks, callback), callback);
    if (!this._handle) return callback(closedError());
    this._bytesDispatched += this._bytesWaiting;
    this._bytesWaiting = 0;
    /** @param {number} status */
    const done = (status) => {
      this._idleTimer?.refresh();
      callback(status < 0 ? systemError(status, 'write') : null);
    };
    const status = this._handle.write(chunks, done);
    if (status !== PENDING) return done(status);
    this._idleTimer?.refresh();
    this._lastQueueSize = this._handle.writeQueueSize;
  }

  /** @type {(action: () => void, fail: Callback) => void} */
  _afterConnecting(action, fail) {
    const onClose = () => {
      this.off('connect', onConnect);
      fail(
        codedError(Error, 'ERR_SOCKET_CLOSED_BEFORE_CONNECTION', 'Socket closed before the connection was established'),
      );
    };
    const onConnect = () => {
      this.off('close', onClose);
      action();
    };
    this.once('connect', onConnect).once('close', onClose);
  }

  /** @type {(callback: Callback) => void} */
  _final(callback) {
    if (this.connecting) return this._afterConnecting(() => this._final(callback), callback);
    const status = this._handle?.shutDown(() => callback()) ?? UV_ENOTCONN;
    if (status < 0) callback(status === UV_ENOTCONN ? null : systemError(status, 'shutdown'));
  }

  /** @type {(error: Error | null, callback: Callback) => void} */
  _destroy(error, callback) {
    const handle = this._handle;
    this.connecting = false;
    this._handle = null;
    this._addresses.local = undefined;
    this._stopIdleTimer();
    handle?.close(() => this.emit('close', Boolean(error)));
    callback(error);
    if (!handle) process.nextTick(() => this.emit('close'));
    this.server?._forgetConnection?.(this);
  }

  destroySoon() {
    if (this.writable) this.end();
    if (this.writableFinished) this.destroy();
    else this.once('finish', this.destroy);
  }

  /** @returns {this} */
  resetAndDestroy() {
    if (!this._handle) return this.destroy(closedError());
    if (this._handle.kind !== 'TCP')
      throw codedError(TypeError, 'ERR_INVALID_HANDLE_TYPE', 'This handle type cannot be sent');
    if (this.connecting) return this.once('connect', () => this.resetAndDestroy());
    sockets.resetOnClose(this._handle.stream);
    return this.destroy();
  }

  /**
   * @param {number} milliseconds
   * @param {() => void} [callback]
   */
  setTimeout(milliseconds, callback) {
    if (this.destroyed) return this;
    const duration = checkedDuration(milliseconds, 'msecs');
    if (callback !== undefined) validateFunction(callback, 'callback');
    this.timeout = milliseconds;
    this._stopIdleTimer();
    if (duration > 0) this._idleTimer = timers.setTimeout(() => this._onTimeout(), duration).unref();
    if (callback) this[duration > 0 ? 'once' : 'removeListener']('timeout', callback);
    return this;
  }

  _stopIdleTimer() {
    if (this._idleTimer) timers.clearTimeout(this._idleTimer);
    this._idleTimer = null;
  }

  /** A long write that is still moving counts as activity. */
  _onTimeout() {
    const queued = this._handle?.writeQueueSize ?? 0;
    const isMoving = queued > 0 && queued !== this._lastQueueSize;
    this._lastQueueSize = queued;
    if (isMoving) this._idleTimer.refresh();
    else this.emit('timeout');
  }

  setNoDelay(enable = true) {
    this._settings.noDelay = Boolean(enable);
    if (this._handle?.kind === 'TCP') sockets.setNoDelay(this._handle.stream, Boolean(enable));
    return this;
  }

  setKeepAlive(enable = false, initialDelay = 0) {
    this._settings.keepAlive = Boolean(enable);
    this._settings.keepAliveDelay = initialDelay;
    if (this._handle?.kind === 'TCP') sockets.setKeepAlive(this._handle.stream, Boolean(enable), initialDelay / 1000);
    return this;
  }

  ref() {
    this._settings.referenced = true;
    this._handle?.setReferenced(true);
    return this;
  }

  unref() {
    this._settings.referenced = false;
    this._handle?.setReferenced(false);
    return this;
  }

  /** @returns {Partial<Address>} */
  address() {
    if (this._handle?.kind === 'TCP') this._addresses.local ??= sockets.localAddress(this._handle.stream);
    return this._addresses.local ?? {};
  }

  /** @returns {Partial<Address>} */
  _getpeername() {
    if (this._handle?.kind === 'TCP' && !this.connecting)
      this._addresses.remote ??= sockets.remoteAddress(this._handle.stream);
    return this._addresses.remote ?? {};
  }

  get localAddress() {
    return this.address().address;
  }

  get localFamily() {
    return this.address().family;
  }

  get localPort() {
    return this.address().port;
  }

  get remoteAddress() {
    return this._getpeername().address;
  }

  get remoteFamily() {
    return this._getpeername().family;
  }

  get remotePort() {
    return this._getpeername().port;
  }

  get bytesRead() {
    return this._bytesRead ?? 0;
  }

  get bytesWritten() {
    /** @type {{ chunk: string | Buffer, encoding: BufferEncoding }[] | undefined} */
    const buffered = /** @type {any} */ (this).writableBuffer;
    return buffered?.reduce(
      (sum, { chunk, encoding }) => sum + Buffer.byteLength(chunk, encoding),
      this._bytesDispatched + this._bytesWaiting,
    );
  }

  get bufferSize() {
    return this._handle ? this.writableLength : undefined;
  }

  get pending() {
    return !this._handle || this.connecting;
  }

  get readyState() {
    if (this.connecting) return 'opening';
    if (this.readable) return this.writable ? 'open' : 'readOnly';
    return this.writable ? 'writeOnly' : 'closed';
  }
}

module.exports = { Socket: callable(Socket) };
