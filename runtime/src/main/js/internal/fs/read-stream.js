// fs.ReadStream.
const { Buffer } = require('node:buffer');
const { Readable, finished } = require('node:stream');
const { IO, derive, setUp, transfer } = require('./file-stream.js');
const { outOfRange } = require('../errors.js');
const { validateFunction, validateInteger } = require('../validators.js');

/** @typedef {import('./file-stream.js').FileStream} FileStream */

/**
 * @this {any}
 * @param {unknown} path
 * @param {unknown} [given]
 * @returns {any}
 */
function ReadStream(path, given) {
  if (!Object.prototype.isPrototypeOf.call(ReadStream.prototype, this))
    return Reflect.construct(ReadStream, [path, given]);
  const options = setUp(this, path, given, 'r');
  const { start, end = Infinity } = options;
  validateFunction(this[IO].fs.read, 'options.fs.read');
  if (end !== Infinity) validateInteger(end, 'end', 0);
  if (start > end) throw outOfRange('start', `<= "end" (here: ${end})`, start);
  Object.assign(this, { start, end, pos: start, bytesRead: 0 });
  options.highWaterMark ??= 64 * 1024;
  Reflect.apply(Readable, this, [options]);
  return this;
}

derive(ReadStream, Readable, '_readableState', {
  /**
   * @this {FileStream}
   * @param {number} wanted
   */
  _read(wanted) {
    const size = Math.min(wanted, this.end - (this.pos ?? this.bytesRead) + 1);
    if (size <= 0) {
      this.push(null);
      return;
    }
    const buffer = Buffer.allocUnsafeSlow(size);
    transfer(this, 'read', [buffer, 0, size, this.pos], (error, count) => {
      if (this.destroyed) return;
      if (error && this.autoClose) {
        this.destroy(error);
      } else if (error) {
        this._readableState.errored ??= error;
        this._readableState.errorEmitted = true;
        this.emit('error', error);
      } else if (count > 0) {
        if (this.pos !== undefined) this.pos += count;
        this.bytesRead += count;
        // A short chunk is copied so that it does not keep the whole buffer alive.
        this.push(count === size ? buffer : Buffer.from(buffer.subarray(0, count)));
      } else {
        this.push(null);
      }
    });
  },

  /**
   * @this {Readable}
   * @param {(error?: Error | null) => void} [callback]
   */
  close(callback) {
    if (typeof callback === 'function') finished(this, callback);
    this.destroy();
  },
});

module.exports = { ReadStream };
