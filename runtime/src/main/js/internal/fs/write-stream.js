// fs.WriteStream.
const { Buffer } = require('node:buffer');
const { Writable } = require('node:stream');
const { toSwitch } = require('./arguments.js');
const { IO, derive, setUp, transfer } = require('./file-stream.js');
const { codedError } = require('../errors.js');
const { validateFunction } = require('../validators.js');

/** @typedef {import('./file-stream.js').FileStream} FileStream */
/** @typedef {import('./file-stream.js').Done} Done */

/** How often in a row a write may take nothing before it counts as failed. */
const MOST_IDLE_WRITES = 5;

/**
 * @this {any}
 * @param {unknown} path
 * @param {unknown} [given]
 * @returns {any}
 */
function WriteStream(path, given) {
  if (!Object.prototype.isPrototypeOf.call(WriteStream.prototype, this))
    return Reflect.construct(WriteStream, [path, given]);
  const options = setUp(this, path, given, 'w');
  const { fs } = this[IO];
  if (fs.write || !fs.writev) validateFunction(fs.write, 'options.fs.write');
  else this._write = null;
  if (fs.writev) validateFunction(fs.writev, 'options.fs.writev');
  else this._writev = null;
  const flush = toSwitch(options.flush, 'options.flush');
  if (flush) validateFunction(fs.fsync, 'options.fs.fsync');
  Object.assign(this, { flush, start: options.start, pos: options.start, bytesWritten: 0 });
  Reflect.apply(Writable, this, [{ ...options, decodeStrings: true }]);
  if (options.encoding) this.setDefaultEncoding(options.encoding);
  return this;
}

/** @type {(stream: FileStream, method: 'write' | 'writev', chunks: Buffer[], done: Done, idleWrites?: number) => void} */
function writeFully(stream, method, chunks, done, idleWrites = 0) {
  const args = method === 'write' ? [chunks[0], 0, chunks[0].length, stream.pos] : [chunks, stream.pos];
  transfer(stream, method, args, (error, count) => {
    if (error?.code === 'EAGAIN') [error, count] = [null, 0];
    if (error || stream.destroyed) {
      return done(
        error || codedError(Error, 'ERR_STREAM_DESTROYED', `Cannot call ${method} after a stream was destroyed`),
      );
    }
    stream.bytesWritten += count;
    if (stream.pos !== undefined) stream.pos += count;
    if (!(count < chunks.reduce((sum, chunk) => sum + chunk.length, 0))) return done();
    if (count === 0 && idleWrites === MOST_IDLE_WRITES)
      return done(codedError(Error, 'ERR_SYSTEM_ERROR', `${method} failed`));
    return writeFully(stream, method, [Buffer.concat(chunks).subarray(count)], done, count === 0 ? idleWrites + 1 : 0);
  });
}

derive(WriteStream, Writable, '_writableState', {
  /** @type {(chunk: Buffer, encoding: string, done: Done) => void} */
  _write(chunk, _encoding, done) {
    writeFully(this, 'write', [chunk], done);
  },

  /** @type {(entries: { chunk: Buffer }[], done: Done) => void} */
  _writev(entries, done) {
    writeFully(
      this,
      'writev',
      entries.map(({ chunk }) => chunk),
      done,
    );
  },

  /**
   * @this {FileStream}
   * @param {() => void} [callback]
   */
  close(callback) {
    if (callback && this.closed) {
      process.nextTick(callback);
      return;
    }
    if (callback) this.on('close', callback);
    if (!this.autoClose) this.on('finish', this.destroy);
    this.end();
  },

  destroySoon: Writable.prototype.end,
});

module.exports = { WriteStream };
