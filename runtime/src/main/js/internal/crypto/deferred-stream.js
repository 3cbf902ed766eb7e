// A base for classes that are Transform streams but are seldom used as such. The stream module loads when something
// looks past this class for a property or a prototype.

const OPTIONS = Symbol('streamOptions');

/** @type {ProxyHandler<object>} */
const loadOnLookup = {
  // Resolving a promise with an object asks for its `then`.
  get: (_, key, receiver) => (key === 'then' ? undefined : Reflect.get(joinStreams(), key, receiver)),
  has: (_, key) => key in joinStreams(),
  getPrototypeOf: () => joinStreams(),
};

/** @type {object} */
const base = Object.create(new Proxy({}, loadOnLookup));

function joinStreams() {
  const { prototype } = require('node:stream').Transform;
  Object.setPrototypeOf(base, prototype);
  return prototype;
}

/** @type {(target: object, name: string, value: unknown) => object} */
const defineOwn = (target, name, value) =>
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });

for (const name of ['_readableState', '_writableState']) {
  Object.defineProperty(base, name, {
    configurable: true,
    get() {
      if (!Object.hasOwn(this, OPTIONS)) return undefined;
      joinStreams();
      defineOwn(this, '_readableState', undefined);
      defineOwn(this, '_writableState', undefined);
      Reflect.apply(require('node:stream').Transform, this, [this[OPTIONS]]);
      return this[name];
    },
    set(value) {
      defineOwn(this, name, value);
    },
  });
}

/** Where an instance keeps its state. Declaring the keys on the base stops assignments short of the proxy. */
const STATE = Symbol('state');
Object.defineProperties(base, { [OPTIONS]: { writable: true }, [STATE]: { writable: true } });

/** @type {(constructor: Function, methods: object) => void} */
function defineStreamClass(constructor, methods) {
  Object.setPrototypeOf(Object.assign(constructor.prototype, methods), base);
}

/** @type {(instance: any, state: object, options: unknown) => void} */
function initialise(instance, state, options) {
  instance[STATE] = state;
  instance[OPTIONS] = options;
}

module.exports = { STATE, defineStreamClass, initialise };
