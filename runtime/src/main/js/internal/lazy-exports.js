/**
 * Adds properties that come from a module which is loaded when one is first read. They can be assigned, as plain ones can.
 * @param {object} target
 * @param {string[]} names
 * @param {() => Record<string, unknown>} load
 */
exports.defineLazily = (target, names, load) => {
  for (const name of names) {
    /** @type {(value: unknown) => boolean} false when the target is frozen */
    const settle = (value) => Reflect.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
    const get = () => {
      const value = load()[name];
      settle(value);
      return value;
    };
    Object.defineProperty(target, name, { get, set: settle, enumerable: true, configurable: true });
  }
};
