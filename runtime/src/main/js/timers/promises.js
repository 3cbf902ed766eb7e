// Timers as promises.
const { AbortError, codedError, invalidArgType } = require('../internal/errors.js');
const { validateAbortSignal, validateBoolean, validateObject } = require('../internal/validators.js');
const timers = require('../timers.js');

/** @typedef {{ signal?: AbortSignal, ref?: boolean }} Options */

/** @type {(signal: AbortSignal) => Error} */
const aborted = (signal) => new AbortError(undefined, { cause: signal.reason });

/** @type {(delay: unknown, options: Options) => void} */
function check(delay, options) {
  if (delay !== undefined && typeof delay !== 'number') throw invalidArgType('delay', 'number', delay);
  validateObject(options, 'options');
  validateAbortSignal(options.signal, 'options.signal');
  if (options.ref !== undefined) validateBoolean(options.ref, 'options.ref');
  if (options.signal?.aborted) throw aborted(options.signal);
}

/**
 * @template T
 * @param {(done: () => void) => { unref(): unknown, [Symbol.dispose](): void }} start
 * @param {unknown} delay
 * @param {T} value
 * @param {Options} options
 * @returns {Promise<T>}
 */
function wait(start, delay, value, options) {
  return new Promise((resolve, reject) => {
    check(delay, options);
    const { signal, ref = true } = options;
    const cancel = () => {
      timer[Symbol.dispose]();
      reject(aborted(signal));
    };
    const timer = start(() => {
      signal?.removeEventListener('abort', cancel);
      resolve(value);
    });
    if (!ref) timer.unref();
    signal?.addEventListener('abort', cancel, { once: true });
  });
}

/** @type {<T>(delay?: number, value?: T, options?: Options) => Promise<T>} */
const setTimeout = (delay, value, options = {}) =>
  wait((done) => timers.setTimeout(done, delay), delay, value, options);

/** @type {<T>(value?: T, options?: Options) => Promise<T>} */
const setImmediate = (value, options = {}) => wait(timers.setImmediate, undefined, value, options);

/**
 * @template T
 * @param {number} [delay]
 * @param {T} [value]
 * @param {Options} [options]
 */
async function* setInterval(delay, value, options = {}) {
  check(delay, options);
  const { signal, ref = true } = options;
  let owed = 0;
  let wake = () => {};
  const timer = timers.setInterval(() => {
    owed++;
    wake();
  }, delay);
  const cancel = () => {
    timer.close();
    wake();
  };
  if (!ref) timer.unref();
  signal?.addEventListener('abort', cancel, { once: true });
  try {
    for (;;) {
      for (; owed > 0; owed--) yield value;
      if (signal?.aborted) throw aborted(signal);
      await new Promise((resolve) => {
        wake = () => resolve(undefined);
      });
    }
  } finally {
    timer.close();
    signal?.removeEventListener('abort', cancel);
  }
}

class Scheduler {
  constructor() {
    throw codedError(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor');
  }

  yield() {
    return setImmediate();
  }

  /** @type {(delay?: number, options?: Options) => Promise<void>} */
  wait(delay, options) {
    return setTimeout(delay, undefined, options);
  }
}

module.exports = {
  setTimeout,
  setImmediate,
  setInterval,
  scheduler: /** @type {Scheduler} */ (Object.create(Scheduler.prototype)),
};
