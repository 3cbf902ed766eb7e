// What readable-stream asks of Node's util. See runtime/bundle/streams.mjs.
const { Buffer } = require('node:buffer');
const { addAbortListener } = require('../../events.js');
const { tracking } = require('../process/ticks.js');
const { codes } = require('./errors.js');

/** @type {(callback: Function) => Function} */
function once(callback) {
  let isCalled = false;
  return /** @type {(this: unknown, ...args: unknown[]) => void} */ function (...args) {
    if (isCalled) return;
    isCalled = true;
    Reflect.apply(callback, this, args);
  };
}

/** @type {(callback: Function) => Function} there is no context to keep until the tracker has loaded */
function keepAsyncContext(callback) {
  return tracking.tracker
    ? require('../async_hooks/resource.js').AsyncResource.bind(callback, 'STREAM_END_OF_STREAM')
    : callback;
}

/** @param {{ defaultEncoding?: string }} [options] */
function defaultEncodingOf(options) {
  const encoding = options?.defaultEncoding ?? 'utf8';
  if (encoding !== 'utf8' && !Buffer.isEncoding(encoding)) throw codes.ERR_UNKNOWN_ENCODING(encoding);
  return encoding;
}

module.exports = {
  AbortSignalAny: (/** @type {AbortSignal[]} */ signals) => AbortSignal.any(signals),
  addAbortListener,
  createDeferredPromise: () => Promise.withResolvers(),
  // Tracing would cost every chunk a call, so NODE_DEBUG=stream prints nothing.
  debuglog: () => () => {},
  defaultEncodingOf,
  deprecate: (/** @type {Function} */ original) => original,
  inspect: require('../util/inspect.js').inspect,
  kEmptyObject: Object.freeze(Object.create(null)),
  keepAsyncContext,
  once,
  promisify: { custom: Symbol.for('nodejs.util.promisify.custom') },
};
