// The standard streams. console.log comes through here, so this file loads nothing until a stream is asked for.
const binding = internalBinding('stdio');

/** @type {Record<number, string>} by uv_handle_type */
const KINDS = { [-1]: 'replaced', 7: 'pipe', 12: 'tcp', 14: 'tty', 15: 'udp', 17: 'file' };

/** @type {import('node:stream').Duplex[]} */
const streams = [];

/** @type {(fd: number) => string} "replaced" stands for a stream that the embedder gave */
const kindOf = (fd) => KINDS[binding.kindOf(fd)] ?? 'unknown';

/** @type {(fd: number) => boolean} */
const isTerminal = (fd) => kindOf(fd) === 'tty';

/**
 * Writes all of the data before it returns.
 * @param {number} fd
 * @param {string | ArrayBufferView} data
 * @returns {number} 0, or a libuv error number
 */
function writeAll(fd, data) {
  return binding.write(fd, typeof data === 'string' ? data.toWellFormed() : data);
}

/**
 * Writes for the console, with no stream. As on Node, the first failure is forgiven. It makes the stream, which then
 * reports later ones, so that a program that logs into a closed pipe ends with EPIPE.
 * @param {number} fd 1 or 2
 * @param {string | ArrayBufferView} data
 */
function writeDirect(fd, data) {
  const status = writeAll(fd, data);
  if (status < 0 && !isStreamCreated(fd)) {
    const error = require('../system-errors.js').errnoException(status, 'write');
    getStream(fd)
      .once('error', () => {})
      .destroy(error);
  }
}

/** @type {(fd: number) => boolean} */
const isStreamCreated = (fd) => streams[fd] !== undefined;

/** @param {number} fd */
function getStream(fd) {
  return (streams[fd] ??= require('./streams.js').createStandardStream(fd, kindOf(fd)));
}

module.exports = {
  getStdin: () => getStream(0),
  getStdout: () => getStream(1),
  getStderr: () => getStream(2),
  isStreamCreated,
  isTerminal,
  kindOf,
  writeAll,
  writeDirect,
};
