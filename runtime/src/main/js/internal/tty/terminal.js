// tty.ReadStream and tty.WriteStream.
const { codedError } = require('../errors.js');
const { kindOf } = require('../stdio/output.js');
const { validateInteger } = require('../validators.js');
const { callable } = require('../net/callable.js');
const { systemError } = require('../net/errors.js');
const { SharedOutputHandle, StreamHandle } = require('../net/handles.js');
const { Socket } = require('../net/socket.js');
const { UV_EINVAL } = require('../platform/errors.js').uv;

const binding = internalBinding('tty');

/** @type {() => typeof import('node:readline')} */
const readline = () => require('node:readline');

/** @param {number} errno */
function initializationFailed(errno) {
  const { errorName, errorMessage } = require('../system-errors.js');
  const info = { errno, code: errorName(errno), message: errorMessage(errno), syscall: 'uv_tty_init' };
  const message = `TTY initialization failed: uv_tty_init returned ${info.code} (${info.message})`;
  return codedError(Error, 'ERR_TTY_INIT_FAILED', message, { name: 'SystemError', info, errno, syscall: info.syscall });
}

/** @param {number} fd */
function checkDescriptor(fd) {
  if (fd >> 0 !== fd || fd < 0)
    throw codedError(RangeError, 'ERR_INVALID_FD', `"fd" must be a positive integer: ${fd}`);
  if (!['tty', 'pipe', 'tcp'].includes(kindOf(fd))) throw initializationFailed(UV_EINVAL);
}

/** @param {number} fd */
function openTerminal(fd) {
  const handle = new StreamHandle('TTY');
  const status = handle.open(fd);
  if (status < 0) throw initializationFailed(status);
  return handle;
}

class ReadStream extends Socket {
  /**
   * @param {number} fd
   * @param {object} [options]
   */
  _initialize(fd, options) {
    checkDescriptor(fd);
    Socket.call(this, { readableHighWaterMark: 0, handle: openTerminal(fd), manualStart: true, ...options });
    this.isRaw = false;
    this.isTTY = true;
    this._restoresMode = false;
  }

  /** @param {boolean} raw */
  setRawMode(raw) {
    const status = this._handle ? binding.setRawMode(this._handle.stream, raw) : 0;
    if (status < 0) {
      this.emit('error', systemError(status, 'setRawMode'));
      return this;
    }
    this.isRaw = Boolean(raw);
    if (raw && this._handle && !this._restoresMode) {
      this._restoresMode = true;
      binding.restoreModeAtExit(this._handle.stream);
    }
    return this;
  }
}

/** Closes a descriptor that the stream was given to own. */
class OwnOutputHandle extends SharedOutputHandle {
  /** @param {() => void} onClosed */
  close(onClosed) {
    require('node:fs').close(this.fd, () => onClosed());
  }
}

class WriteStream extends Socket {
  /** @param {number} fd */
  _initialize(fd) {
    checkDescriptor(fd);
    Socket.call(this, { readable: false, handle: fd > 2 ? new OwnOutputHandle(fd) : new SharedOutputHandle(fd) });
    const size = binding.windowSize(fd);
    if (size) {
      /** @type {number} */
      this.columns = size[0];
      /** @type {number} */
      this.rows = size[1];
    }
  }

  _refreshSize() {
    const [columns, rows] = binding.windowSize(this._handle.fd) ?? [this.columns, this.rows];
    if (columns === this.columns && rows === this.rows) return;
    this.columns = columns;
    this.rows = rows;
    this.emit('resize');
  }

  /** @returns {number[]} */
  getWindowSize() {
    return [this.columns, this.rows];
  }

  getColorDepth(env = process.env) {
    return require('./color-depth.js').colorDepth(env);
  }

  /**
   * @param {any} [count]
   * @param {NodeJS.ProcessEnv} [env]
   * @returns {boolean}
   */
  hasColors(count, env) {
    const omitsCount = env === undefined && (count === undefined || (typeof count === 'object' && count !== null));
    if (!omitsCount) validateInteger(count, 'count', 2);
    const depth = require('./color-depth.js').colorDepth((omitsCount ? count : env) ?? process.env);
    return (omitsCount ? 16 : count) <= 2 ** depth;
  }

  /** @type {(x: number, y?: number, callback?: () => void) => boolean} */
  cursorTo(x, y, callback) {
    return readline().cursorTo(this, x, y, callback);
  }

  /** @type {(dx: number, dy: number, callback?: () => void) => boolean} */
  moveCursor(dx, dy, callback) {
    return readline().moveCursor(this, dx, dy, callback);
  }

  /** @type {(direction: -1 | 0 | 1, callback?: () => void) => boolean} */
  clearLine(direction, callback) {
    return readline().clearLine(this, direction, callback);
  }

  /** @type {(callback?: () => void) => boolean} */
  clearScreenDown(callback) {
    return readline().clearScreenDown(this, callback);
  }
}

WriteStream.prototype.isTTY = true;

module.exports = { ReadStream: callable(ReadStream), WriteStream: callable(WriteStream) };
