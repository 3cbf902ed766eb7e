// Structured clone, first half: flattens a value into tokens that Java can carry to another realm.
const TAG = require('./tags.js');

const { kindOf, nonIndexKeys } = internalBinding('util/types');
const { isOrdinary, tracksLength } = internalBinding('messaging');

const ERROR_CLASSES = ['EvalError', 'RangeError', 'ReferenceError', 'SyntaxError', 'TypeError', 'URIError'];

/** Classes whose state is hidden, so that a copy of their properties would silently be empty. */
const UNCLONEABLE_CLASSES = [
  'URL',
  'URLSearchParams',
  'KeyObject',
  'CryptoKey',
  'ReadableStream',
  'WritableStream',
  'TransformStream',
];

/** @type {Record<string, { prototype: { valueOf(): unknown } }>} */
const BOXES = { Boolean, Number, String, BigInt };

const typedArrayName = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
).get;

/** @type {WeakSet<object>} */
const uncloneable = new WeakSet();
/** @type {WeakMap<object, import('./endpoint.js').Endpoint>} what is behind each MessagePort */
const portEndpoints = new WeakMap();

/** @param {string} message */
function dataCloneError(message) {
  const { DOMException } = require('../dom-exception.js');
  return new DOMException(message, 'DataCloneError');
}

/** @param {any} value */
function cannotClone(value) {
  let shown;
  if (typeof value === 'symbol') shown = value.toString();
  else if (typeof value === 'function') shown = Function.prototype.toString.call(value);
  else if (kindOf(value) === 'Proxy') shown = '#<Object>';
  else shown = `#<${value.constructor?.name ?? 'Object'}>`;
  return dataCloneError(`${shown} could not be cloned.`);
}

/** @param {unknown[]} array */
function isDense(array) {
  for (let i = 0; i < array.length; i++) if (!Object.hasOwn(array, i)) return false;
  return true;
}

class Encoder {
  /** @type {unknown[]} */
  tokens = [];
  /** @type {Map<object, number>} */
  #indexes = new Map();

  /** @param {object[]} ports those being transferred */
  constructor(ports) {
    this.tokens.push(ports.length);
    for (const port of ports) {
      this.#indexes.set(port, this.#indexes.size);
      this.tokens.push(portEndpoints.get(port).handle);
    }
  }

  /** @param {any} value */
  write(value) {
    if (typeof value === 'number') this.tokens.push(TAG.NUMBER, value);
    else if (typeof value === 'symbol' || typeof value === 'function') throw cannotClone(value);
    else if (typeof value !== 'object' || value === null) this.tokens.push(value);
    else if (this.#indexes.has(value)) this.tokens.push(TAG.REFERENCE, this.#indexes.get(value));
    else this.#writeObject(value);
  }

  /** @param {any} value */
  #writeObject(value) {
    if (uncloneable.has(value)) throw dataCloneError('Cannot clone object of unsupported type.');
    this.#indexes.set(value, this.#indexes.size);
    const kind = kindOf(value);
    switch (kind) {
      case 'Other':
        if (Array.isArray(value)) return this.#writeArray(value);
        return ArrayBuffer.isView(value)
          ? this.#writeView(value, typedArrayName.call(value))
          : this.#writeOrdinary(value);
      case 'DataView':
        return this.#writeView(value, kind);
      case 'ArrayBuffer':
      case 'SharedArrayBuffer':
        if (value.detached) throw dataCloneError('An ArrayBuffer is detached and could not be cloned.');
        return this.tokens.push(TAG.BUFFER, value);
      case 'Map':
        return this.#writeAll(TAG.MAP, [...Map.prototype.entries.call(value)].flat());
      case 'Set':
        return this.#writeAll(TAG.SET, [...Set.prototype.values.call(value)]);
      case 'Date':
        return this.tokens.push(TAG.DATE, Date.prototype.getTime.call(value));
      case 'RegExp': {
        const { source, flags } = new RegExp(value);
        return this.tokens.push(TAG.REGEXP, source, flags);
      }
      case 'Error':
        return this.#writeError(value);
      default:
        if (kind in BOXES) return this.tokens.push(TAG.BOXED, BOXES[kind].prototype.valueOf.call(value));
        // process.env is a proxy only here, not on Node.
        if (value !== require('../process/env.js').env) throw cannotClone(value);
        this.tokens.push(TAG.OBJECT);
        return this.#writeProperties(value, Object.keys(value));
    }
  }

  /** @type {(tag: number, values: unknown[]) => void} */
  #writeAll(tag, values) {
    this.tokens.push(tag);
    for (const value of values) this.write(value);
    this.tokens.push(TAG.END);
  }

  /** @type {(object: Record<string, unknown>, keys: string[]) => void} */
  #writeProperties(object, keys) {
    for (const key of keys) {
      const value = object[key];
      // A getter may have deleted it.
      if (value === undefined && !Object.hasOwn(object, key)) continue;
      this.tokens.push(key);
      this.write(value);
    }
    this.tokens.push(TAG.END);
  }

  /** @param {any} array */
  #writeArray(array) {
    const { length } = array;
    if (!isDense(array)) {
      this.tokens.push(TAG.SPARSE_ARRAY, length);
      return this.#writeProperties(array, Object.keys(array));
    }
    this.tokens.push(TAG.DENSE_ARRAY, length);
    for (let i = 0; i < length; i++) this.write(array[i]);
    /** @type {(key: string | symbol) => key is string} */
    const isCopied = (key) => typeof key === 'string' && Object.prototype.propertyIsEnumerable.call(array, key);
    return this.#writeProperties(array, nonIndexKeys(array).filter(isCopied));
  }

  /** @type {(view: any, className: string) => void} */
  #writeView(view, className) {
    const length = className === 'DataView' ? view.byteLength : view.length;
    this.tokens.push(TAG.VIEW, className, view.byteOffset, tracksLength(view) ? undefined : length);
    this.write(view.buffer);
  }

  /** @param {any} error */
  #writeError(error) {
    const stack = typeof error.stack === 'string' ? error.stack : undefined;
    if (error[Symbol.toStringTag] === 'DOMException')
      return this.tokens.push(TAG.DOM_EXCEPTION, `${error.message}`, `${error.name}`, stack);
    const [message, cause] = ['message', 'cause'].map((key) => Object.getOwnPropertyDescriptor(error, key));
    /** @type {Record<string, unknown>} */
    const fields = { stack };
    if (message && 'value' in message) fields.message = `${message.value}`;
    if (cause && 'value' in cause) fields.cause = cause.value;
    const { name } = error;
    this.tokens.push(TAG.ERROR, ERROR_CLASSES.includes(name) ? name : 'Error');
    return this.#writeProperties(fields, Object.keys(fields));
  }

  /** @param {any} object */
  #writeOrdinary(object) {
    if (Object.getPrototypeOf(object) !== Object.prototype) {
      if (portEndpoints.has(object))
        throw dataCloneError('Object that needs transfer was found in message but not listed in transferList');
      if (!isOrdinary(object)) throw cannotClone(object);
      const className = object[Symbol.toStringTag];
      if (UNCLONEABLE_CLASSES.includes(className)) throw dataCloneError('Cannot clone object of unsupported type.');
      const chunks = (className === 'Blob' || className === 'File') && require('../buffer/blob.js').chunksOf(object);
      if (chunks) {
        this.tokens.push(TAG.BLOB);
        return this.write([object.type, className === 'File' ? object.name : undefined, object.lastModified, chunks]);
      }
    }
    this.tokens.push(TAG.OBJECT);
    return this.#writeProperties(object, Object.keys(object));
  }
}

/** @type {(value: unknown, ports: object[]) => unknown[]} */
function encode(value, ports) {
  const encoder = new Encoder(ports);
  encoder.write(value);
  return encoder.tokens;
}

module.exports = { dataCloneError, encode, portEndpoints, uncloneable };
