// Sends an error from a callback to the REPL whose input set that callback up, in place of ending the process.
const { AsyncLocalStorage } = require('node:async_hooks');
const { codedError } = require('node:internal/errors');
const { setInterceptor } = require('node:internal/process/lifecycle');

/** @typedef {(error: unknown) => void} Handler */

/** @type {AsyncLocalStorage<Handler>} */
const owner = new AsyncLocalStorage();

/** @type {Handler | undefined} */
let fallback;
let users = 0;

/** @param {unknown} error */
function route(error) {
  const handler = owner.getStore() ?? fallback;
  handler?.(error);
  return handler !== undefined;
}

/** @param {string | symbol} event in a program's own REPL, such a listener would take the program's errors */
function refuseListener(event) {
  if (event === 'uncaughtException' && owner.getStore()) {
    throw codedError(
      TypeError,
      'ERR_INVALID_REPL_INPUT',
      'Listeners for `uncaughtException` cannot be used in the REPL',
    );
  }
}

function stopRouting() {
  if (--users > 0) return;
  setInterceptor(null);
  process.off('newListener', refuseListener);
}

module.exports = {
  /** @returns {() => void} undoes it */
  startRouting() {
    if (users++ === 0) {
      setInterceptor(route);
      process.on('newListener', refuseListener);
    }
    return stopRouting;
  },
  /** Only in the command's own REPL do errors go to `uncaughtException` listeners. */
  listenersTakeErrors: () => fallback !== undefined && process.listenerCount('uncaughtException') > 0,
  /** @type {(handler: Handler, work: () => void) => void} */
  runOwnedBy: (handler, work) => (fallback ? work() : owner.run(handler, work)),
  /** @param {Handler} handler takes every error, as the command's own REPL does */
  routeAllTo(handler) {
    fallback = handler;
  },
};
