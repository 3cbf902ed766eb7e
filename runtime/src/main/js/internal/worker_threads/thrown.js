// Carries a worker's uncaught error to its parent, with the name and properties that a plain clone would drop.
const { structuredClone } = require('../messaging/clone.js');

const { kindOf } = internalBinding('util/types');

const ERROR_CLASSES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

/** @typedef {{ value: any, own?: [key: string, thrown: Portable, enumerable: boolean][] }} Portable */

/** @param {unknown} value */
function cloneOrDescribe(value) {
  try {
    return structuredClone(value);
  } catch {
    return require('../../util.js').inspect(value);
  }
}

/**
 * @param {any} thrown
 * @param {unknown[]} [outer] the errors that this is a property of
 * @returns {Portable} which can always be cloned
 */
function toPortable(thrown, outer = []) {
  if (kindOf(thrown) !== 'Error' || thrown[Symbol.toStringTag] === 'DOMException' || outer.includes(thrown))
    return { value: cloneOrDescribe(thrown) };
  // A clone picks its class by the name, which a subclass may have changed.
  const Base = ERROR_CLASSES.find((type) => thrown instanceof type) ?? Error;
  /** @type {Portable['own']} */
  const own = [];
  for (const key of new Set(['name', 'message', 'code', ...Object.getOwnPropertyNames(thrown)])) {
    try {
      const property = thrown[key];
      if (typeof property === 'function' || !(key in thrown) || (key === 'name' && property === Base.name)) continue;
      own.push([
        key,
        toPortable(property, [...outer, thrown]),
        Object.prototype.propertyIsEnumerable.call(thrown, key),
      ]);
    } catch {
      // A getter that throws has nothing to add.
    }
  }
  return { value: new Base(), own };
}

/** @type {(portable: Portable) => unknown} */
function fromPortable({ value, own = [] }) {
  for (const [key, property, enumerable] of own) {
    Object.defineProperty(value, key, {
      value: fromPortable(property),
      enumerable,
      writable: true,
      configurable: true,
    });
  }
  return value;
}

module.exports = { fromPortable, toPortable };
