// Compression by pako, for the settings that the JDK lacks. It runs on the JavaScript thread.
const zlib = require('../../vendor/deflate.js');
const { notImplemented } = require('../errors.js');

const DEFLATED = 8;
const GZIP_WRAPPER = 16;
const SMALLEST_WINDOW = 9;

/** @type {(format: string, settings: import('./settings.js').Settings) => import('./handle.js').Engine} */
exports.open = (format, { level, windowBits, memLevel, strategy, dictionary }) => {
  const bits = Math.max(windowBits, SMALLEST_WINDOW);
  const stream = {
    input: new Uint8Array(0),
    next_in: 0,
    avail_in: 0,
    output: new Uint8Array(0),
    next_out: 0,
    avail_out: 0,
  };
  zlib.deflateInit2(
    stream,
    level,
    DEFLATED,
    format === 'Gzip' ? bits + GZIP_WRAPPER : format === 'DeflateRaw' ? -bits : bits,
    memLevel,
    strategy,
  );
  if (dictionary?.length > 0 && format !== 'Gzip') zlib.deflateSetDictionary(stream, dictionary);

  /** @type {import('./handle.js').Engine['step']} */
  const step = (input, output, flush) => {
    Object.assign(stream, { input, next_in: 0, avail_in: input.length, output, next_out: 0, avail_out: output.length });
    zlib.deflate(stream, flush);
    return [input.length - stream.avail_in, output.length - stream.avail_out];
  };
  return {
    step,
    stepLater: (input, output, flush, done) => void setImmediate(done, null, step(input, output, flush)),
    tune() {
      throw notImplemented('Changing the parameters of a stream with a small window, Z_RLE or Z_FIXED');
    },
    close: () => void zlib.deflateEnd(stream),
  };
};
