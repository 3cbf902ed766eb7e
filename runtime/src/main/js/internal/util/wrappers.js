// The functions of util that packages call while they load.
const errors = () => require('../errors.js');

/** @type {(value: unknown, name: string, type: string) => void} */
function requireType(value, name, type) {
  if (typeof value !== type) throw errors().invalidArgType(name, type, value);
}

const customPromisify = Symbol.for('nodejs.util.promisify.custom');

/** @type {(promisified: Function) => Function} so that promisifying twice changes nothing */
const markPromisified = (promisified) =>
  Object.defineProperty(promisified, customPromisify, { value: promisified, configurable: true });

/** @type {(original: any) => Function} */
function promisify(original) {
  requireType(original, 'original', 'function');
  const custom = original[customPromisify];
  if (custom) {
    requireType(custom, 'util.promisify.custom', 'function');
    return markPromisified(custom);
  }
  /** @type {(this: unknown, ...args: unknown[]) => Promise<unknown>} */
  function promisified(...args) {
    return new Promise((resolve, reject) => {
      /** @type {(error: unknown, value: unknown) => void} */
      const settle = (error, value) => (error ? reject(error) : resolve(value));
      if (Reflect.apply(original, this, [...args, settle]) instanceof Promise) {
        process.emitWarning(
          'Calling promisify on a function that returns a Promise is likely a mistake.',
          'DeprecationWarning',
          'DEP0174',
        );
      }
    });
  }
  Object.setPrototypeOf(promisified, Object.getPrototypeOf(original));
  return Object.defineProperties(markPromisified(promisified), Object.getOwnPropertyDescriptors(original));
}
promisify.custom = customPromisify;

/** @type {(original: Function) => Function} */
function callbackify(original) {
  requireType(original, 'original', 'function');
  /** @type {(this: unknown, ...args: any[]) => void} */
  function callbackified(...args) {
    const last = args.pop();
    requireType(last, 'last argument', 'function');
    const callback = last.bind(this);
    /** @param {unknown} reason */
    const fail = (reason) =>
      callback(
        reason ||
          errors().codedError(Error, 'ERR_FALSY_VALUE_REJECTION', 'Promise was rejected with falsy value', { reason }),
      );
    Reflect.apply(original, this, args).then(
      (/** @type {unknown} */ value) => process.nextTick(callback, null, value),
      (/** @type {unknown} */ reason) => process.nextTick(fail, reason),
    );
  }
  const descriptors = Object.getOwnPropertyDescriptors(original);
  if (typeof descriptors.length?.value === 'number') descriptors.length.value++;
  if (typeof descriptors.name?.value === 'string') descriptors.name.value += 'Callbackified';
  return Object.defineProperties(callbackified, descriptors);
}

/** @type {(child: Function, parent: Function) => void} */
function inherits(child, parent) {
  if (child == null) throw errors().invalidArgType('ctor', 'Function', child);
  if (parent == null) throw errors().invalidArgType('superCtor', 'Function', parent);
  if (parent.prototype === undefined) throw errors().invalidArgType('superCtor.prototype', 'Object', undefined);
  Object.defineProperty(child, 'super_', { value: parent, writable: true, configurable: true });
  Object.setPrototypeOf(child.prototype, parent.prototype);
}

/** @type {Set<string>} */
const warnedCodes = new Set();

/** @type {(original: Function, message: string, code?: string, options?: { modifyPrototype?: boolean }) => Function} */
function deprecate(original, message, code, { modifyPrototype = true } = {}) {
  if (code !== undefined) requireType(code, 'code', 'string');
  let hasWarned = false;
  /** @type {(this: unknown, ...args: unknown[]) => unknown} */
  function deprecated(...args) {
    if (!hasWarned && !process.noDeprecation) {
      hasWarned = true;
      if (!warnedCodes.has(code)) process.emitWarning(message, 'DeprecationWarning', code, deprecated);
      if (code !== undefined) warnedCodes.add(code);
    }
    return new.target ? Reflect.construct(original, args, new.target) : Reflect.apply(original, this, args);
  }
  if (modifyPrototype) {
    Object.setPrototypeOf(deprecated, original);
    if (original.prototype) deprecated.prototype = original.prototype;
    Object.defineProperty(deprecated, 'length', { value: original.length });
  }
  return deprecated;
}

const debugSections = process.env.NODE_DEBUG;

/** @param {string} section in capitals */
function isDebugged(section) {
  if (!debugSections) return false;
  const pattern = debugSections
    .replace(/[^\w,*]/g, '\\$&')
    .replaceAll('*', '.*')
    .replaceAll(',', '|');
  return new RegExp(`^(?:${pattern})$`, 'i').test(section);
}

/** @type {(section: string, onFirstUse?: (log: Function) => void) => Function} */
function debuglog(section, onFirstUse) {
  const name = `${section}`.toUpperCase();
  const isEnabled = isDebugged(name);
  let isUsed = false;
  /** @param {unknown[]} args */
  function logger(...args) {
    if (!isUsed) {
      isUsed = true;
      if (typeof onFirstUse === 'function') onFirstUse(logger);
    }
    if (!isEnabled) return;
    const { formatWithOptions } = require('./inspect.js');
    const options = { colors: require('./colors.js').shouldColorize(process.stderr) };
    process.stderr.write(
      `${name} ${formatWithOptions(options, process.pid)}: ${formatWithOptions(options, ...args)}\n`,
    );
  }
  return Object.defineProperty(logger, 'enabled', { get: () => isEnabled, enumerable: true, configurable: true });
}

module.exports = { callbackify, debuglog, deprecate, inherits, promisify };
