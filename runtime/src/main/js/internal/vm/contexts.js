// Contexts: realms whose global variables are the properties of a sandbox object.
const { createRealm, globalOf, replaceGlobal } = internalBinding('vm');
const { gc, gcFlag } = require('../gc.js');

const CONSOLE_METHODS =
  'assert clear count countReset debug dir error group groupEnd info log table time timeEnd trace warn';

/** @type {WeakMap<object, JavaHandle<'ScriptRealm'>>} */
const realms = new WeakMap();

/** @type {(object: object, key: PropertyKey) => boolean} */
const isPermanent = (object, key) => Reflect.getOwnPropertyDescriptor(object, key)?.configurable === false;

/**
 * The sandbox comes first. The realm's own global object holds the built-ins, and a copy of each
 * property that cannot be deleted, as the rules for proxies demand.
 * @param {any} builtins
 * @param {any} sandbox
 */
function globalOver(builtins, sandbox) {
  /** @type {object} */
  const global = new Proxy(builtins, {
    has: (_, key) => key in sandbox || key in builtins,
    get(_, key) {
      const value = key in sandbox ? sandbox[key] : Reflect.get(builtins, key, global);
      return value === sandbox ? global : value;
    },
    set(_, key, value, receiver) {
      if (receiver !== global) return Reflect.set(key in sandbox ? sandbox : builtins, key, value, receiver);
      return Reflect.getOwnPropertyDescriptor(builtins, key)?.writable !== false && Reflect.set(sandbox, key, value);
    },
    defineProperty(_, key, descriptor) {
      const isVariable = descriptor.configurable === false && descriptor.writable && descriptor.enumerable;
      // "var" and "function" make properties that the sandbox's owner can still delete; "var" alone makes none.
      if (isVariable) {
        if (descriptor.value !== undefined || key in sandbox) Reflect.set(sandbox, key, descriptor.value);
        return Reflect.defineProperty(builtins, key, descriptor);
      }
      if (isPermanent(builtins, key) && !Reflect.defineProperty(builtins, key, descriptor)) return false;
      const inherited = Object.hasOwn(sandbox, key) ? {} : Reflect.getOwnPropertyDescriptor(builtins, key);
      const keepsKind =
        'value' in descriptor === 'value' in (inherited ?? {}) ||
        !('value' in descriptor || 'get' in descriptor || 'set' in descriptor);
      if (!Reflect.defineProperty(sandbox, key, keepsKind ? { ...inherited, ...descriptor } : descriptor)) return false;
      return (
        !isPermanent(sandbox, key) ||
        Reflect.defineProperty(builtins, key, Reflect.getOwnPropertyDescriptor(sandbox, key))
      );
    },
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(sandbox, key);
      if (descriptor && isPermanent(builtins, key)) {
        if ('value' in descriptor) Reflect.defineProperty(builtins, key, { value: descriptor.value });
      } else if (descriptor?.configurable) {
        return descriptor;
      } else if (descriptor) {
        Reflect.defineProperty(builtins, key, descriptor);
      }
      return Reflect.getOwnPropertyDescriptor(builtins, key);
    },
    deleteProperty: (_, key) =>
      !isPermanent(builtins, key) && Reflect.deleteProperty(sandbox, key) && Reflect.deleteProperty(builtins, key),
    ownKeys: () => [...new Set([...Reflect.ownKeys(sandbox), ...Reflect.ownKeys(builtins)])],
    preventExtensions: () => false,
  });
  return global;
}

/**
 * @param {object} [sandbox] if absent, the new realm keeps its plain global object
 * @returns {object} the context: the sandbox, or else that global object
 */
function contextify(sandbox) {
  const realm = createRealm();
  const builtins = globalOf(realm);
  // As on Node, a context has a console whose output goes nowhere.
  const console = Object.fromEntries(CONSOLE_METHODS.split(' ').map((name) => [name, () => {}]));
  Object.defineProperty(builtins, 'console', { value: console, writable: true, configurable: true });
  if (gcFlag.isOn) builtins.gc = gc;
  if (sandbox) {
    const global = globalOver(builtins, sandbox);
    builtins.globalThis = global;
    replaceGlobal(realm, global);
  }
  realms.set(sandbox ?? builtins, realm);
  return sandbox ?? builtins;
}

/** @type {(context: object) => JavaHandle<'ScriptRealm'> | undefined} */
const realmOf = (context) => realms.get(context);

module.exports = { contextify, realmOf };
