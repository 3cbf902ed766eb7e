// Sends an error from a callback to the REPL whose input set that callback up, in place of ending the process.
const { AsyncLocalStorage } = require('node:async_hooks');
const { die } = require('node:internal/process/lifecycle');

/** @typedef {(error: unknown) => void} Handler */

/** @type {AsyncLocalStorage<Handler>} */
const owner = new AsyncLocalStorage();

/** @type {Handler | undefined} */
let fallback;
let users = 0;

/** @type {Handler} */
function route(error) {
  if (process.listenerCount('uncaughtException') === 1) (owner.getStore() ?? fallback ?? die)(error);
}

module.exports = {
  /** @returns {() => void} undoes it */
  startRouting() {
    if (users++ === 0) process.on('uncaughtException', route);
    return () => void (--users === 0 && process.off('uncaughtException', route));
  },
  /** @type {(handler: Handler, work: () => void) => void} */
  runOwnedBy: (handler, work) => (fallback ? work() : owner.run(handler, work)),
  /** @param {Handler} handler takes every error, as the command's own REPL does */
  routeAllTo(handler) {
    fallback = handler;
  },
};
