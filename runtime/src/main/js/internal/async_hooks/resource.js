// AsyncResource: an asynchronous operation that a package defines.
const { codedError } = require('../errors.js');
const { validateFunction, validateString } = require('../validators.js');
const { announce, destroyWhenCollected, isHooked, newScope, tracker } = require('./tracker.js');

/** Not a private field, so that a proxy or an heir of a resource works too. */
const SCOPE = Symbol('scope');

class AsyncResource {
  /**
   * @param {string} type
   * @param {number | { triggerAsyncId?: number, requireManualDestroy?: boolean }} [options]
   */
  constructor(type, options = {}) {
    validateString(type, 'type');
    const { triggerAsyncId, requireManualDestroy = false } =
      typeof options === 'number' ? { triggerAsyncId: options } : options;
    if (triggerAsyncId !== undefined && !(Number.isSafeInteger(triggerAsyncId) && triggerAsyncId >= -1)) {
      throw codedError(RangeError, 'ERR_INVALID_ASYNC_ID', `Invalid triggerAsyncId value: ${triggerAsyncId}`);
    }
    if (type === '' && isHooked('init'))
      throw codedError(TypeError, 'ERR_ASYNC_TYPE', 'Invalid name for async "type": ');
    const scope = newScope(this, triggerAsyncId);
    Object.defineProperty(this, SCOPE, { value: scope });
    announce(scope, type);
    if (!requireManualDestroy) destroyWhenCollected(scope);
  }

  /** @type {(fn: Function, type?: string, thisArg?: unknown) => Function} */
  static bind(fn, type, thisArg) {
    return new AsyncResource(type || fn?.name || 'bound-anonymous-fn').bind(fn, thisArg);
  }

  /** @type {(fn: Function, thisArg?: unknown) => Function} */
  bind(fn, thisArg) {
    validateFunction(fn, 'fn');
    const resource = this;
    /** @type {(this: unknown, ...args: unknown[]) => unknown} */
    function bound(...args) {
      return resource.runInAsyncScope(fn, thisArg === undefined ? this : thisArg, ...args);
    }
    return Object.defineProperty(bound, 'length', { value: fn.length });
  }

  /** @type {(fn: Function, thisArg?: unknown, ...args: unknown[]) => any} */
  runInAsyncScope(fn, thisArg, ...args) {
    const scope = scopeOf(this);
    tracker.enter(scope);
    try {
      return Reflect.apply(fn, thisArg, args);
    } finally {
      tracker.exit(scope);
    }
  }

  emitDestroy() {
    tracker.destroy(scopeOf(this));
    return this;
  }

  asyncId() {
    return scopeOf(this).id;
  }

  triggerAsyncId() {
    return scopeOf(this).triggerId;
  }
}

/** @type {(resource: AsyncResource) => import('./tracker.js').Scope} */
const scopeOf = (resource) => Reflect.get(resource, SCOPE);

module.exports = { AsyncResource };
