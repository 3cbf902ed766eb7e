// What a socket reads and writes through. Methods return 0 or a libuv error number.
const { Buffer } = require('../../buffer.js');
const { writeAll } = require('../stdio/output.js');
const { UV_ENOTCONN } = require('../platform/errors.js').uv;

const binding = internalBinding('net');

/** What `write` returns when it will call back. */
const PENDING = 1;

/** @typedef {(status: number) => void} Done */
/** @typedef {{ address: string, family: string, port: number }} Address */

/** A libuv stream. */
class StreamHandle {
  /** @param {'TCP' | 'PIPE' | 'TTY'} kind a terminal must be opened at once */
  constructor(kind) {
    this.kind = kind;
    this.stream = binding.create(kind, this);
    this.reading = false;
    /** @type {(chunk: Buffer) => void} */
    this.onChunk = () => {};
    /** @type {Done} */
    this.onEnd = () => {};
    /** @type {Done} */
    this.onConnection = () => {};
    /** @type {() => void} */
    this.onClosed = () => {};
  }

  /** @param {ArrayBuffer} bytes */
  onData(bytes) {
    this.onChunk(Buffer.from(bytes));
  }

  /** @returns {number} */
  get fd() {
    return binding.descriptor(this.stream);
  }

  /** @returns {number} */
  get writeQueueSize() {
    return binding.queuedBytes(this.stream);
  }

  /** @type {(fd: number) => number} */
  open(fd) {
    return binding.open(this.stream, this.kind, fd);
  }

  /** @type {(reading: boolean) => number} */
  setReading(reading) {
    if (reading === this.reading) return 0;
    this.reading = reading;
    return binding.setReading(this.stream, reading);
  }

  /** @type {(chunks: ArrayBufferView[], done: Done) => number} calls back only after returning PENDING */
  write(chunks, done) {
    return binding.write(this.stream, chunks, done);
  }

  /** @type {(done: Done) => number} */
  shutDown(done) {
    return binding.shutDown(this.stream, done);
  }

  /** @type {(referenced: boolean) => void} */
  setReferenced(referenced) {
    binding.setReferenced(this.stream, referenced);
  }

  /** Makes later events run in the current async context. */
  adoptContext() {
    binding.adoptContext(this.stream);
  }

  /** @param {() => void} [onClosed] */
  close(onClosed = () => {}) {
    this.onClosed = onClosed;
    binding.close(this.stream);
  }
}

/** Writes synchronously to a descriptor that others share, and so never changes or closes it. */
class SharedOutputHandle {
  /** @param {number} fd */
  constructor(fd) {
    this.kind = 'SHARED';
    this.fd = fd;
    this.writeQueueSize = 0;
  }

  /** @param {ArrayBufferView[]} chunks */
  write(chunks) {
    let status = 0;
    for (const chunk of chunks) status ||= writeAll(this.fd, chunk);
    return status;
  }

  shutDown() {
    return UV_ENOTCONN;
  }

  setReading() {
    return 0;
  }

  /** Packages call this to keep output from being lost at exit, which it never is. */
  setBlocking() {
    return 0;
  }

  setReferenced() {}

  /** @param {() => void} onClosed */
  close(onClosed) {
    process.nextTick(onClosed);
  }
}

module.exports = { PENDING, SharedOutputHandle, StreamHandle };
