// process.env: a live view of the instance's environment variables.
const { getEnv, setEnv, envNames } = internalBinding('process');

/** @type {(text: string) => string} what C would see of a string */
const beforeNul = (text) => (text.includes('\0') ? text.slice(0, text.indexOf('\0')) : text);

/** @type {(name: string | symbol) => string | undefined} */
const read = (name) => (typeof name === 'string' ? getEnv(name) : undefined);

/** @type {(name: any, value: unknown) => true} */
function write(name, value) {
  const key = beforeNul(`${name}`);
  const text = beforeNul(`${value}`);
  if (key !== '' && !key.includes('=')) setEnv(key, text);
  return true;
}

/** @param {string} reason */
const badDescriptor = (reason) =>
  require('../errors.js').codedError(TypeError, 'ERR_INVALID_OBJECT_DEFINE_PROPERTY', `'process.env' ${reason}`);

// util.inspect looks at a proxy's target, which holds no variable.
const target = Object.defineProperty({}, Symbol.for('nodejs.util.inspect.custom'), {
  value: () => ({ ...env }),
  configurable: true,
});

/** @type {Record<string, string | undefined>} */
const env = new Proxy(target, {
  get: (_, name) => read(name) ?? Reflect.get(Object.prototype, name, env),
  set: (_, name, value, receiver) => (receiver === env ? write(name, value) : Reflect.set({}, name, value, receiver)),
  has: (_, name) => read(name) !== undefined || name in Object.prototype,
  ownKeys: () => envNames(),
  preventExtensions: () => false,
  deleteProperty(_, name) {
    if (typeof name === 'string') setEnv(name, undefined);
    return true;
  },
  getOwnPropertyDescriptor(_, name) {
    const value = read(name);
    return value === undefined ? undefined : { value, writable: true, enumerable: true, configurable: true };
  },
  defineProperty(_, name, descriptor) {
    if ('get' in descriptor || 'set' in descriptor)
      throw badDescriptor('does not accept an accessor(getter/setter) descriptor');
    if (!(descriptor.writable && descriptor.enumerable && descriptor.configurable)) {
      throw badDescriptor('only accepts a configurable, writable, and enumerable data descriptor');
    }
    return write(name, descriptor.value);
  },
});

module.exports = { env };
