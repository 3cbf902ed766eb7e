// Stands in for a built-in module that Gangway lacks. Packages require modules that they never call.
const { notImplemented } = require('../errors.js');

/** Names that code reads to learn what kind of value it holds. */
const PROBES = new Set(['then', '__esModule', 'default', 'toJSON', 'inspect', 'nodeType', '$$typeof']);

/**
 * @param {object} target
 * @param {string} feature
 * @returns {any} the target, with a placeholder for each member that it lacks
 */
function withAnyMember(target, feature) {
  /** @type {Map<string, Function>} */
  const members = new Map();
  return new Proxy(target, {
    get(_, key, receiver) {
      if (typeof key === 'symbol' || key in target || PROBES.has(key)) return Reflect.get(target, key, receiver);
      if (!members.has(key)) members.set(key, placeholderFunction(`${feature}.${key}`, key));
      return members.get(key);
    },
  });
}

/**
 * @param {string} feature
 * @param {string} name
 * @returns {Function} a function that can be extended, and throws when called or constructed
 */
function placeholderFunction(feature, name) {
  function unavailable() {
    throw notImplemented(feature);
  }
  return withAnyMember(Object.defineProperty(unavailable, 'name', { value: name }), feature);
}

/** @param {string} name */
exports.placeholderModule = (name) => withAnyMember({}, `node:${name}`);
