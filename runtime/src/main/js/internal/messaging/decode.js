// Structured clone, second half: builds a value from tokens.
const TAG = require('./tags.js');

/** @type {Record<string, new (...args: any[]) => any>} */
const CLASSES = {
  ...{ Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError },
  ...{ DataView, Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array },
  ...{ Float16Array, Float32Array, Float64Array, BigInt64Array, BigUint64Array },
};

class Decoder {
  #tokens;
  #position = 0;
  /** @type {unknown[]} in the order that the encoder met them */
  #objects = [];

  /** @param {any[]} tokens */
  constructor(tokens) {
    this.#tokens = tokens;
  }

  #next() {
    return this.#tokens[this.#position++];
  }

  /** @returns {boolean} false once it has passed an END */
  #hasMore() {
    if (this.#tokens[this.#position] !== TAG.END) return true;
    this.#position++;
    return false;
  }

  /** @type {<T>(object: T) => T} */
  #remember(object) {
    this.#objects.push(object);
    return object;
  }

  /** @param {() => unknown} build reads the parts of an object that cannot exist before they do */
  #rememberBuilt(build) {
    const index = this.#objects.push(undefined) - 1;
    return (this.#objects[index] = build());
  }

  /** @returns {object[]} */
  readPorts() {
    const ports = [];
    for (let left = this.#next(); left > 0; left--)
      ports.push(this.#remember(require('./port.js').openPort(this.#next())));
    return ports;
  }

  /** @returns {any} */
  read() {
    const token = this.#next();
    if (typeof token !== 'number') return token;
    switch (token) {
      case TAG.NUMBER:
        return this.#next();
      case TAG.REFERENCE:
        return this.#objects[this.#next()];
      case TAG.OBJECT:
        return this.#readProperties(this.#remember({}));
      case TAG.DENSE_ARRAY: {
        const array = this.#remember(/** @type {unknown[]} */ ([]));
        for (let left = this.#next(); left > 0; left--) array.push(this.read());
        return this.#readProperties(array);
      }
      case TAG.SPARSE_ARRAY:
        return this.#readProperties(this.#remember(new Array(this.#next())));
      case TAG.MAP: {
        const map = this.#remember(new Map());
        while (this.#hasMore()) map.set(this.read(), this.read());
        return map;
      }
      case TAG.SET: {
        const set = this.#remember(new Set());
        while (this.#hasMore()) set.add(this.read());
        return set;
      }
      case TAG.DATE:
        return this.#remember(new Date(this.#next()));
      case TAG.REGEXP:
        return this.#remember(new RegExp(this.#next(), this.#next()));
      case TAG.BOXED:
        return this.#remember(Object(this.#next()));
      case TAG.BUFFER:
        return this.#remember(this.#next());
      case TAG.VIEW:
        return this.#rememberBuilt(() => this.#readView());
      case TAG.ERROR:
        return this.#readProperties(this.#remember(new CLASSES[this.#next()]()), false);
      case TAG.DOM_EXCEPTION: {
        const { DOMException } = require('../dom-exception.js');
        return Object.assign(this.#remember(new DOMException(this.#next(), this.#next())), { stack: this.#next() });
      }
      default:
        return this.#rememberBuilt(() => this.#readBlob());
    }
  }

  /** @type {(object: any, enumerable?: boolean) => object} */
  #readProperties(object, enumerable = true) {
    while (this.#hasMore()) {
      const key = this.#next();
      const value = this.read();
      // Assigning "__proto__", or any other inherited key, could run a setter.
      if (enumerable && !(key in object)) object[key] = value;
      else Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
    }
    return object;
  }

  #readView() {
    const View = CLASSES[this.#next()];
    const offset = this.#next();
    const length = this.#next();
    return new View(this.read(), offset, length);
  }

  #readBlob() {
    const { Blob, File } = require('../buffer/blob.js');
    const [type, name, lastModified, chunks] = this.read();
    return name === undefined ? new Blob(chunks, { type }) : new File(chunks, name, { type, lastModified });
  }
}

/** @typedef {{ value: any, ports: object[] }} Message */

/** @type {(tokens: unknown[]) => Message} */
function decode(tokens) {
  const decoder = new Decoder(tokens);
  const ports = decoder.readPorts();
  return { value: decoder.read(), ports };
}

module.exports = { decode };
