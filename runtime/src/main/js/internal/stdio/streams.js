// Makes process.stdin, stdout and stderr, each of the class that Node uses for its kind of descriptor.
const { Buffer } = require('../../buffer.js');
const { Readable, Writable } = require('../../stream.js');
const { writeAll } = require('./output.js');
const { systemError } = require('../net/errors.js');

const binding = internalBinding('stdio');

/** @typedef {(error?: Error | null) => void} Callback */

class SyncWriteStream extends Writable {
  /** @param {number} fd */
  constructor(fd) {
    super();
    this.fd = fd;
    this.readable = false;
  }

  /** @type {(chunk: Buffer, encoding: string, callback: Callback) => void} */
  _write(chunk, _encoding, callback) {
    const status = writeAll(this.fd, chunk);
    callback(status < 0 ? systemError(status, 'write') : null);
  }
}

/** Reads the stream that an embedder gave. It keeps the loop alive only while someone waits for data. */
class ReplacedInput extends Readable {
  #waiting = false;
  #paused = false;
  #referenced = true;
  #holding = false;

  constructor() {
    super({ highWaterMark: 0 });
    this.on('pause', () => this.#update(() => (this.#paused = true)));
    this.on('resume', () => this.#update(() => (this.#paused = false)));
    this.on('close', () => this.unref());
  }

  /** @param {() => void} change */
  #update(change) {
    change();
    const holding = this.#waiting && this.#referenced && !this.#paused;
    if (holding !== this.#holding) binding[holding ? 'hold' : 'release']();
    this.#holding = holding;
    return this;
  }

  _read() {
    this.#update(() => (this.#waiting = true));
    binding.readReplaced((/** @type {ArrayBuffer | string | undefined} */ result) => {
      this.#update(() => (this.#waiting = false));
      if (typeof result === 'string') this.destroy(Object.assign(systemError(-5, 'read'), { cause: result }));
      else this.push(result ? Buffer.from(result) : null);
    });
  }

  ref() {
    return this.#update(() => (this.#referenced = true));
  }

  unref() {
    return this.#update(() => (this.#referenced = false));
  }
}

/**
 * A socket reads ahead while it is paused. Standard input must not, or a program that is done with it would never end.
 * @param {any} socket
 */
function readOnlyOnDemand(socket) {
  socket.on('pause', () => {
    process.nextTick(() => {
      if (socket.readableFlowing || !socket._handle?.reading) return;
      socket._handle.setReading(false);
      socket._readableState.reading = false;
    });
  });
  return socket;
}

/** @param {string} kind */
function createInput(kind) {
  switch (kind) {
    case 'tty':
      return readOnlyOnDemand(new (require('../tty/terminal.js').ReadStream)(0));
    case 'pipe':
    case 'tcp':
      return readOnlyOnDemand(new (require('../net/socket.js').Socket)({ fd: 0, writable: false, manualStart: true }));
    case 'file':
      return require('node:fs').createReadStream(null, { fd: 0, autoClose: false });
    case 'replaced':
      return new ReplacedInput();
    default:
      return Readable.from([], { objectMode: false });
  }
}

/** @type {(fd: number, kind: string) => any} */
function createOutput(fd, kind) {
  switch (kind) {
    case 'tty':
      return followResizing(new (require('../tty/terminal.js').WriteStream)(fd));
    case 'pipe':
    case 'tcp':
      return new (require('../net/socket.js').Socket)({ fd, readable: false });
    default:
      return new SyncWriteStream(fd);
  }
}

/** @param {{ _refreshSize(): void }} terminal */
function followResizing(terminal) {
  if (binding.ownsProcess) process.on('SIGWINCH', () => terminal._refreshSize());
  return terminal;
}

/**
 * Standard output outlives destroy(), so that whatever logs next still can.
 * @this {any}
 * @param {Error | null} error
 * @param {Callback} callback
 */
function surviveDestroy(error, callback) {
  callback(error);
  this._undestroy();
  if (!this._writableState.emitClose) process.nextTick(() => this.emit('close'));
}

/** @type {(fd: number, kind: string) => any} */
function createStandardStream(fd, kind) {
  if (fd === 0) return Object.assign(createInput(kind), { fd });
  const stream = createOutput(fd, kind);
  return Object.assign(stream, { fd, _isStdio: true, _destroy: surviveDestroy, destroySoon: stream.destroy });
}

module.exports = { createStandardStream };
