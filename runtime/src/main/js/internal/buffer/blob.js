// Blob and File, held in memory, and the blob: URLs that name them.
const { codedError, invalidArgType, invalidArgValue, invalidThis, missingArgs } = require('../errors.js');
const { UTF8, decode } = require('./codecs.js');
const { isStorage } = require('./sources.js');
const { Buffer } = require('../../buffer.js');

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** @type {(type: unknown) => string} */
const cleanType = (type) => (/[^\x20-\x7e]/.test(`${type}`) ? '' : `${type}`.toLowerCase());

/** @type {(index: any, size: number) => number} rounds halves to even, as Web IDL clamps */
function clampIndex(index, size) {
  const number = +index || 0;
  const whole = Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
  return whole < 0 ? Math.max(size + whole, 0) : Math.min(whole, size);
}

/** @type {(name: string, fields: object, depth: number, options: import('node:util').InspectOptions) => string} */
function describe(name, fields, depth, options) {
  if (depth < 0) return `[${name}]`;
  return `${name} ${require('node:util').inspect(fields, { ...options, depth: options.depth == null ? null : options.depth - 1 })}`;
}

/** @type {(value: unknown) => Uint8Array[] | undefined} the chunks of a Blob, which nothing may change */
let chunksOf;

class Blob {
  /** @type {Uint8Array[]} */
  #chunks = [];
  #type = '';

  static {
    chunksOf = (value) => (typeof value === 'object' && value !== null && #chunks in value ? value.#chunks : undefined);
  }

  /**
   * @param {Iterable<any>} [sources]
   * @param {{ type?: string, endings?: string }} [options]
   */
  constructor(sources = [], options = undefined) {
    if (typeof sources !== 'object' || typeof sources?.[Symbol.iterator] !== 'function') {
      throw codedError(TypeError, 'ERR_INVALID_ARG_TYPE', 'sources cannot be converted to sequence.');
    }
    if (options != null && typeof options !== 'object' && typeof options !== 'function') {
      throw invalidArgType('options', 'Dictionary', options);
    }
    const { endings = 'transparent', type = '' } = options ?? {};
    const lineEnds = `${endings}`;
    if (lineEnds !== 'transparent' && lineEnds !== 'native') throw invalidArgValue('options.endings', endings);
    /** @type {(source: any) => Uint8Array} */
    const copyOf = (source) => {
      if (isStorage(source)) return new Uint8Array(source).slice();
      if (ArrayBuffer.isView(source))
        return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
      return Buffer.from(lineEnds === 'native' ? `${source}`.replace(/\r\n?/g, '\n') : `${source}`);
    };
    this.#chunks = Array.from(sources, (source) => chunksOf(source) ?? copyOf(source))
      .flat()
      .filter((chunk) => chunk.length > 0);
    this.#type = cleanType(type);
  }

  get size() {
    return checked(this).reduce((sum, chunk) => sum + chunk.length, 0);
  }

  get type() {
    checked(this);
    return this.#type;
  }

  slice(start = 0, end = Infinity, contentType = '') {
    const chunks = checked(this);
    let from = clampIndex(start, this.size);
    let to = clampIndex(end, this.size);
    const part = new Blob([], { type: contentType });
    for (const chunk of chunks) {
      if (from < to && from < chunk.length && to > 0) part.#chunks.push(chunk.subarray(Math.max(from, 0), to));
      from -= chunk.length;
      to -= chunk.length;
    }
    return part;
  }

  async arrayBuffer() {
    return joined(this).buffer;
  }

  async bytes() {
    return joined(this);
  }

  async text() {
    const bytes = joined(this);
    const text = decode(bytes, 0, bytes.length, UTF8);
    return text.startsWith('\ufeff') ? text.slice(1) : text;
  }

  stream() {
    const chunks = checked(this).values();
    return new (require('node:stream/web').ReadableStream)({
      type: 'bytes',
      pull(controller) {
        const { value, done } = chunks.next();
        if (!done) return controller.enqueue(new Uint8Array(value));
        controller.close();
        /** @type {{ respond(count: number): void }} */ (controller.byobRequest)?.respond(0);
      },
    });
  }

  /** @type {(depth: number, options: object) => string} */
  [INSPECT](depth, options) {
    return describe('Blob', { size: this.size, type: this.type }, depth, options);
  }
}

/** @type {(blob: unknown) => Uint8Array[]} */
function checked(blob) {
  const chunks = chunksOf(blob);
  if (!chunks) throw invalidThis('Blob');
  return chunks;
}

/** @type {(blob: Blob) => Uint8Array} a copy of all its bytes */
function joined(blob) {
  const chunks = checked(blob);
  const bytes = new Uint8Array(blob.size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

class File extends Blob {
  #name;
  #lastModified;

  /**
   * @param {Iterable<any>} fileBits
   * @param {string} fileName
   * @param {{ type?: string, endings?: string, lastModified?: number }} [options]
   */
  constructor(fileBits, fileName, options = undefined) {
    if (arguments.length < 2) throw missingArgs('fileBits', 'fileName');
    super(fileBits, options);
    const lastModified = options?.lastModified;
    this.#lastModified = lastModified === undefined ? Date.now() : +lastModified || 0;
    this.#name = `${fileName}`.toWellFormed();
  }

  get name() {
    return this.#name;
  }

  get lastModified() {
    return this.#lastModified;
  }

  /** @type {(depth: number, options: object) => string} */
  [INSPECT](depth, options) {
    return describe(
      'File',
      { size: this.size, type: this.type, name: this.#name, lastModified: this.#lastModified },
      depth,
      options,
    );
  }
}

for (const { name, prototype } of [Blob, File]) {
  for (const key of Object.getOwnPropertyNames(prototype))
    Object.defineProperty(prototype, key, { enumerable: key !== 'constructor' });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
}

/** @type {Map<string, Blob>} */
const blobsByUrl = new Map();

/** @param {Blob} blob */
function createObjectURL(blob) {
  if (!chunksOf(blob)) throw invalidArgType('obj', 'Blob', blob);
  const url = `blob:nodedata:${require('node:crypto').randomUUID()}`;
  blobsByUrl.set(url, blob);
  return url;
}

/** @param {string} url */
function revokeObjectURL(url) {
  if (arguments.length === 0) throw missingArgs('url');
  blobsByUrl.delete(`${url}`);
}

/** @param {string} url */
function resolveObjectURL(url) {
  const blob = blobsByUrl.get(`${url}`.split(/[?#]/)[0]);
  return blob?.slice(0, blob.size, blob.type);
}

module.exports = { Blob, File, chunksOf, createObjectURL, resolveObjectURL, revokeObjectURL };
