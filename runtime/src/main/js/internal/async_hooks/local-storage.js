// AsyncLocalStorage. The engine carries the stores across promises; the tracker and Java do elsewhere.
const { validateFunction, validateObject } = require('../validators.js');
const { AsyncResource } = require('./resource.js');

/** @typedef {import('./tracker.js').Stores} Stores */

/** @type {{ currentStores(): Stores, swapStores(stores: Stores): Stores }} */
const { currentStores, swapStores } = internalBinding('async_hooks');

/** @template T */
class AsyncLocalStorage {
  /** @type {T | undefined} */
  #defaultValue;
  #name = '';

  /** @param {{ defaultValue?: T, name?: unknown }} [options] */
  constructor(options = {}) {
    validateObject(options, 'options');
    this.#defaultValue = options.defaultValue;
    if (options.name !== undefined) this.#name = `${options.name}`;
  }

  /** @param {Function} fn */
  static bind(fn) {
    validateFunction(fn, 'fn');
    return AsyncResource.bind(fn);
  }

  static snapshot() {
    return AsyncResource.bind((/** @type {Function} */ fn, /** @type {unknown[]} */ ...args) => fn(...args));
  }

  get name() {
    return this.#name;
  }

  getStore() {
    const stores = currentStores();
    return stores?.has(this) ? /** @type {T} */ (stores.get(this)) : this.#defaultValue;
  }

  /** @param {T | undefined} store */
  enterWith(store) {
    swapStores(new Map(currentStores()).set(this, store));
  }

  disable() {
    // Callbacks that were scheduled from here share this map, and must lose the store too.
    const stores = currentStores();
    // A new map tells each enclosing run() that there is a change to keep.
    if (stores?.delete(this)) swapStores(new Map(stores));
  }

  /**
   * @param {T | undefined} store
   * @returns {() => void} undoes this, and leaves what other storages have entered since
   */
  #enter(store) {
    const outer = currentStores();
    const inner = new Map(outer).set(this, store);
    swapStores(inner);
    return () => {
      const latest = swapStores(outer);
      if (latest === inner) return;
      const merged = new Map(latest);
      if (outer?.has(this)) merged.set(this, outer.get(this));
      else merged.delete(this);
      swapStores(merged);
    };
  }

  /** @type {<R>(store: T | undefined, callback: (...args: any[]) => R, ...args: unknown[]) => R} */
  run(store, callback, ...args) {
    const leave = this.#enter(store);
    try {
      return Reflect.apply(callback, null, args);
    } finally {
      leave();
    }
  }

  /** @type {<R>(callback: (...args: any[]) => R, ...args: unknown[]) => R} */
  exit(callback, ...args) {
    return this.run(undefined, callback, ...args);
  }

  /** @param {T} store */
  withScope(store) {
    let leave = this.#enter(store);
    const dispose = () => {
      leave();
      leave = () => {};
    };
    return { dispose, [Symbol.dispose]: dispose };
  }
}

module.exports = { AsyncLocalStorage };
