// What an EventEmitter does when things go wrong.
const { codedError } = require('../errors.js');

/** @typedef {Record<string | symbol, any>} Emitter */

/** @type {(value: unknown, options?: object) => string} */
const inspect = (value, options) => require('../util/inspect.js').inspect(value, options);

/** @type {(emitter: Emitter, type: string | symbol, count: number, limit: number) => void} */
exports.warnOfLeak = (emitter, type, count, limit) => {
  const warning = new Error(
    `Possible EventEmitter memory leak detected. ${count} ${String(type)} listeners added to ${inspect(emitter, { depth: -1 })}. ` +
      `MaxListeners is ${limit}. Use emitter.setMaxListeners() to increase limit`,
  );
  process.emitWarning(Object.assign(warning, { name: 'MaxListenersExceededWarning', emitter, type, count }));
};

/** @type {(value: unknown) => Error} what to throw for an 'error' event that nobody hears */
exports.unhandled = (value) => {
  if (value instanceof Error) return value;
  let shown;
  try {
    shown = inspect(value);
  } catch {
    shown = value;
  }
  return codedError(Error, 'ERR_UNHANDLED_ERROR', `Unhandled error. (${shown})`, { context: value });
};

/** @type {(emitter: Emitter, capturing: symbol, result: any, name: string | symbol, args: unknown[]) => void} */
exports.captureRejection = (emitter, capturing, result, name, args) => {
  /** @param {unknown} error */
  function report(error) {
    const handler = emitter[Symbol.for('nodejs.rejection')];
    if (typeof handler === 'function') {
      handler.call(emitter, error, name, ...args);
      return;
    }
    // An 'error' listener that rejects too must not start a loop.
    const wasCapturing = emitter[capturing];
    emitter[capturing] = false;
    try {
      emitter.emit('error', error);
    } finally {
      emitter[capturing] = wasCapturing;
    }
  }
  try {
    const { then } = result;
    if (typeof then === 'function')
      then.call(result, undefined, (/** @type {unknown} */ error) => process.nextTick(report, error));
  } catch (error) {
    emitter.emit('error', error);
  }
};
