// Properties whose values load on first use.

/**
 * Defines a property that becomes an ordinary writable one once it is read or assigned.
 * @param {object} target
 * @param {PropertyKey} name
 * @param {() => unknown} load
 * @param {boolean} [enumerable]
 */
function defineLazy(target, name, load, enumerable = true) {
  /** @type {(owner: object, value: unknown) => boolean} */
  const settle = (owner, value) =>
    Reflect.defineProperty(owner, name, { value, enumerable, writable: true, configurable: true });
  /** @type {{ value: unknown } | undefined} */
  let loaded;
  function get() {
    loaded ??= { value: load() };
    // A caller may have saved this getter and put something else in its place.
    if (Object.getOwnPropertyDescriptor(target, name)?.get === get) settle(target, loaded.value);
    return loaded.value;
  }
  Object.defineProperty(target, name, {
    get,
    set(value) {
      settle(this ?? target, value);
    },
    enumerable,
    configurable: true,
  });
}

/**
 * Defines each name as the export of that name.
 * @param {object} target
 * @param {string[]} names
 * @param {() => any} loadModule
 * @param {boolean} [enumerable]
 */
function defineLazyExports(target, names, loadModule, enumerable = true) {
  for (const name of names) defineLazy(target, name, () => loadModule()[name], enumerable);
}

module.exports = { defineLazy, defineLazyExports };
