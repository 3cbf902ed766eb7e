// Atomics.waitAsync with a time limit. GraalJS wakes only a wait that has none, so a timer ends it.
const { clearTimeout, setTimeout } = require('./timeouts.js');

const { timeOut } = internalBinding('timers/atomics');

const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * @param {Function} engineWaitAsync
 * @param {Int32Array} array
 * @param {number} index
 * @param {number} value
 * @param {any} timeout
 */
function waitAsync(engineWaitAsync, array, index, value, timeout) {
  let left = +timeout;
  if (!(left > 0 && left < Infinity)) return engineWaitAsync(array, index, value, left);
  const result = engineWaitAsync(array, index, value, Infinity);
  if (!result.async) return result;
  const promise = result.value;
  /** @type {unknown} */
  let timer;
  const waitOn = () => {
    if (left <= 0) return timeOut(array, index, promise);
    const step = Math.min(Math.ceil(left), LONGEST_TIMER);
    left -= step;
    // As on Node, a wait does not keep the loop alive.
    timer = setTimeout(waitOn, step).unref();
  };
  waitOn();
  promise.then(() => clearTimeout(timer));
  return result;
}

module.exports = { waitAsync };
