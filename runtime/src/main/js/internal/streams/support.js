// What readable-stream asks of Node's util. See runtime/bundle/streams.mjs.
const { addAbortListener } = require('../../events.js');

/** @type {(callback: Function) => Function} */
function once(callback) {
  let isCalled = false;
  return /** @type {(this: unknown, ...args: unknown[]) => void} */ function (...args) {
    if (isCalled) return;
    isCalled = true;
    Reflect.apply(callback, this, args);
  };
}

module.exports = {
  AbortSignalAny: (/** @type {AbortSignal[]} */ signals) => AbortSignal.any(signals),
  addAbortListener,
  createDeferredPromise: () => Promise.withResolvers(),
  // Tracing would cost every chunk a call, so NODE_DEBUG=stream prints nothing.
  debuglog: () => () => {},
  deprecate: (/** @type {Function} */ original) => original,
  inspect: require('../util/inspect.js').inspect,
  kEmptyObject: Object.freeze(Object.create(null)),
  once,
  promisify: { custom: Symbol.for('nodejs.util.promisify.custom') },
};
