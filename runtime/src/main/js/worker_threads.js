// Many packages load this only to read isMainThread, so the rest waits until it is used.
const { defineLazyExports } = require('./internal/lazy.js');
const thread = require('./internal/worker_threads/thread.js');

/** @type {(value: unknown) => value is object} */
const isObject = (value) => typeof value === 'function' || (typeof value === 'object' && value !== null);

/** @param {object} port */
function receiveMessageOnPort(port) {
  const endpoint =
    require('./internal/messaging/encode.js').portEndpoints.get(port) ??
    require('./internal/messaging/broadcast-channel.js').broadcastEndpoints.get(port);
  if (!endpoint)
    throw require('./internal/errors.js').codedError(
      TypeError,
      'ERR_INVALID_ARG_TYPE',
      'The "port" argument must be a MessagePort instance',
    );
  const received = endpoint.receive();
  return received && { message: received.value };
}

/** @type {(name: string) => () => never} */
const missing = (name) => () => {
  throw require('./internal/errors.js').notImplemented(`worker_threads.${name}`);
};

module.exports = {
  isInternalThread: false,
  isMainThread: thread.threadId === 0,
  threadId: thread.threadId,
  threadName: thread.threadName,
  parentPort: thread.parentPort,
  workerData: thread.workerData,
  resourceLimits: {},
  SHARE_ENV: thread.SHARE_ENV,
  receiveMessageOnPort,
  /** @param {unknown} key */
  getEnvironmentData: (key) => thread.environmentData.get(key),
  /** @type {(key: unknown, value?: unknown) => void} */
  setEnvironmentData(key, value) {
    if (value === undefined) thread.environmentData.delete(key);
    else thread.environmentData.set(key, value);
  },
  /** @param {unknown} value */
  markAsUncloneable(value) {
    if (isObject(value)) require('./internal/messaging/encode.js').uncloneable.add(value);
  },
  /** @param {unknown} value */
  markAsUntransferable(value) {
    if (isObject(value)) require('./internal/messaging/clone.js').untransferable.add(value);
  },
  /** @param {unknown} value */
  isMarkedAsUntransferable: (value) => require('./internal/messaging/clone.js').isUntransferable(value),
  moveMessagePortToContext: missing('moveMessagePortToContext'),
  postMessageToThread: missing('postMessageToThread'),
};

defineLazyExports(module.exports, ['Worker'], () => require('./internal/worker_threads/worker.js'));
defineLazyExports(module.exports, ['MessageChannel', 'MessagePort'], () => require('./internal/messaging/port.js'));
defineLazyExports(module.exports, ['BroadcastChannel'], () => require('./internal/messaging/broadcast-channel.js'));
