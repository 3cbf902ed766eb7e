// The zlib module. The synchronous functions work without loading streams.
const { Buffer } = require('./buffer.js');
const { isStorage } = require('./internal/buffer/sources.js');
const { invalidArgType, notImplemented } = require('./internal/errors.js');
const { defineLazy } = require('./internal/lazy.js');
const { validateFunction, validateUint32 } = require('./internal/validators.js');
const { codes, constants } = require('./internal/zlib/constants.js');
const { Handle, processAll, tooLarge } = require('./internal/zlib/handle.js');
const { readSettings } = require('./internal/zlib/settings.js');

/** @typedef {import('node:zlib').ZlibOptions} Options */

const streamClass = (/** @type {string} */ format) => Reflect.get(require('./internal/zlib/streams.js'), format);

/** @type {(input: unknown) => Uint8Array} */
function toBytes(input) {
  if (typeof input === 'string') return Buffer.from(input);
  if (ArrayBuffer.isView(input)) return Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  if (isStorage(input)) return Buffer.from(input);
  throw invalidArgType('buffer', ['string', 'Buffer', 'TypedArray', 'DataView', 'ArrayBuffer'], input);
}

/** @type {(format: string, input: unknown, options?: Options) => unknown} */
function convertNow(format, input, options) {
  if (options?.info) {
    const engine = streamClass(format)(options);
    return { buffer: engine._processChunk(toBytes(input), engine._finishFlushFlag), engine };
  }
  const settings = readSettings(format, options);
  const bytes = toBytes(input);
  const handle = new Handle(format, settings);
  try {
    return processAll(handle, bytes, settings.finishFlush, settings).output;
  } finally {
    handle.close();
  }
}

/** @type {(format: string, input: unknown, options: any, callback: (error: Error | null, result?: unknown) => void) => void} */
function convertLater(format, input, options, callback) {
  if (typeof options === 'function') [options, callback] = [undefined, options];
  const engine = streamClass(format)(options);
  validateFunction(callback, 'callback');
  /** @type {Buffer[]} */
  const chunks = [];
  let size = 0;
  engine.on('data', (/** @type {Buffer} */ chunk) => {
    chunks.push(chunk);
    size += chunk.length;
    if (size > engine._maxOutputLength) engine.destroy(tooLarge(engine._maxOutputLength));
  });
  engine.on('error', callback);
  engine.on('end', () => {
    engine.close();
    const buffer = Buffer.concat(chunks);
    callback(null, options?.info ? { buffer, engine } : buffer);
  });
  engine.end(toBytes(input));
}

/** @type {(data: unknown, value?: number) => number} */
function crc32(data, value = 0) {
  if (typeof data !== 'string' && !ArrayBuffer.isView(data))
    throw invalidArgType('data', ['Buffer', 'TypedArray', 'DataView', 'string'], data);
  validateUint32(value, 'value');
  return internalBinding('zlib').crc32(toBytes(data), value);
}

/** @type {Record<string, unknown>} */
const zlib = { crc32, constants, codes };

/** @type {(name: string, body: Function) => void} */
function publish(name, body) {
  zlib[name] = Object.defineProperty(body, 'name', { value: name });
}

/** @type {(format: string) => string} */
const functionName = (format) => format[0].toLowerCase() + format.slice(1);

for (const format of ['Deflate', 'Inflate', 'Gzip', 'Gunzip', 'DeflateRaw', 'InflateRaw', 'Unzip']) {
  defineLazy(zlib, format, () => streamClass(format));
  publish(`create${format}`, (/** @type {Options} */ options) => streamClass(format)(options));
  publish(functionName(format), convertLater.bind(null, format));
  publish(`${functionName(format)}Sync`, convertNow.bind(null, format));
}

for (const format of ['BrotliCompress', 'BrotliDecompress', 'ZstdCompress', 'ZstdDecompress']) {
  for (const name of [format, `create${format}`, functionName(format), `${functionName(format)}Sync`]) {
    publish(name, function () {
      throw notImplemented(`zlib.${name}`);
    });
  }
}

// Older code reads zlib's constants from the module itself.
for (const [name, value] of Object.entries(constants)) {
  if (name.startsWith('Z_') || !name.includes('_')) Object.defineProperty(zlib, name, { value });
}
Object.defineProperties(zlib, {
  constants: { writable: false, configurable: false },
  codes: { writable: false, configurable: false },
});

module.exports = zlib;
