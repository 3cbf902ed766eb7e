// The escape sequences that move the cursor and clear the screen.
const { codedError, invalidArgValue } = require('../errors.js');
const { validateFunction } = require('../validators.js');

/** @typedef {{ write: (text: string, callback?: any) => boolean } | null | undefined} Output */

/** @type {(count: number, backwards: string, forwards: string) => string} */
const step = (count, backwards, forwards) =>
  count ? `\x1b[${Math.abs(count)}${count < 0 ? backwards : forwards}` : '';

const sequences = {
  /** @type {(x: number, y?: number) => string} */
  cursorTo: (x, y) => (typeof y === 'number' ? `\x1b[${y + 1};${x + 1}H` : `\x1b[${x + 1}G`),
  /** @type {(dx: number, dy: number) => string} */
  moveCursor: (dx, dy) => step(dx, 'D', 'C') + step(dy, 'A', 'B'),
  /** @type {(direction: number) => string} */
  clearLine: (direction) => `\x1b[${direction < 0 ? 1 : direction > 0 ? 0 : 2}K`,
  clearScreenDown: () => '\x1b[0J',
};

/** @type {(stream: Output, text: string, callback?: Function) => boolean} */
function send(stream, text, callback) {
  if (callback !== undefined) validateFunction(callback, 'callback');
  if (stream != null && text !== '') return stream.write(text, callback);
  if (callback) process.nextTick(callback, null);
  return true;
}

/** @type {(stream: Output, x: number, y?: any, callback?: Function) => boolean} */
function cursorTo(stream, x, y, callback) {
  if (typeof y === 'function') return cursorTo(stream, x, undefined, y);
  if (Number.isNaN(x)) throw invalidArgValue('x', x);
  if (Number.isNaN(y)) throw invalidArgValue('y', y);
  if (stream != null && typeof x !== 'number' && typeof y === 'number') {
    throw codedError(TypeError, 'ERR_INVALID_CURSOR_POS', 'Cannot set cursor row without setting its column');
  }
  return send(stream, typeof x === 'number' ? sequences.cursorTo(x, y) : '', callback);
}

/** @type {(stream: Output, dx: number, dy: number, callback?: Function) => boolean} */
const moveCursor = (stream, dx, dy, callback) => send(stream, sequences.moveCursor(dx, dy), callback);
/** @type {(stream: Output, direction: number, callback?: Function) => boolean} */
const clearLine = (stream, direction, callback) => send(stream, sequences.clearLine(direction), callback);
/** @type {(stream: Output, callback?: Function) => boolean} */
const clearScreenDown = (stream, callback) => send(stream, sequences.clearScreenDown(), callback);

module.exports = { clearLine, clearScreenDown, cursorTo, moveCursor, sequences };
