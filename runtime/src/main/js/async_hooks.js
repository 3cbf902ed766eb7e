const { AsyncLocalStorage } = require('./internal/async_hooks/local-storage.js');
const { AsyncResource } = require('./internal/async_hooks/resource.js');
const { executing, setHookEnabled } = require('./internal/async_hooks/tracker.js');
const { codedError, invalidArgValue } = require('./internal/errors.js');
const { validateBoolean } = require('./internal/validators.js');

/** @typedef {import('./internal/async_hooks/tracker.js').Hook} Hook */

class AsyncHook {
  /** @type {Hook} */
  #hook;

  /** @param {Partial<Hook>} callbacks */
  constructor({ init, before, after, destroy, promiseResolve, trackPromises = true }) {
    const given = { init, before, after, destroy, promiseResolve };
    for (const [name, callback] of Object.entries(given)) {
      if (callback !== undefined && typeof callback !== 'function')
        throw codedError(TypeError, 'ERR_ASYNC_CALLBACK', `hook.${name} must be a function`);
    }
    validateBoolean(trackPromises, 'trackPromises');
    if (promiseResolve && !trackPromises)
      throw invalidArgValue('trackPromises', false, 'must not be false when promiseResolve is enabled');
    this.#hook = { ...given, owner: this, trackPromises };
  }

  enable() {
    setHookEnabled(this.#hook, true);
    return this;
  }

  disable() {
    setHookEnabled(this.#hook, false);
    return this;
  }
}

module.exports = {
  AsyncLocalStorage,
  /** @param {Partial<Hook>} callbacks */
  createHook: (callbacks) => new AsyncHook(callbacks),
  executionAsyncId: () => executing().id,
  triggerAsyncId: () => executing().triggerId,
  executionAsyncResource: () => executing().resource,
  AsyncResource,
};
