// readable-stream, with what Node has gained since version 18. runtime/bundle/streams.mjs holds the rest of the changes.
// The package reads Symbol.dispose as it loads.
require('./internal/dispose-symbols.js');
const { AbortError } = require('./internal/errors.js');

/** @type {any} */
const Stream = require('./vendor/readable-stream.js');
const { Duplex, Readable, Writable } = Stream;

const adapters = () => require('./internal/streams/web-adapters.js');

/** @typedef {(stream: any, options?: any) => unknown} Adapter */

/** @type {Adapter} */
Readable.toWeb = (stream, options) => adapters().readableToWeb(stream, options);
/** @type {Adapter} */
Readable.fromWeb = (stream, options) => adapters().readableFromWeb(stream, options);
/** @type {Adapter} */
Writable.toWeb = (stream) => adapters().writableToWeb(stream);
/** @type {Adapter} */
Writable.fromWeb = (stream, options) => adapters().writableFromWeb(stream, options);
/** @type {Adapter} */
Duplex.toWeb = (stream, options) => adapters().duplexToWeb(stream, options);
/** @type {Adapter} */
Duplex.fromWeb = (pair, options) => adapters().duplexFromWeb(pair, options);

/** @this {import('node:stream').Writable} */
Writable.prototype[Symbol.asyncDispose] = async function () {
  const reason = this.destroyed || this.writableFinished ? undefined : new AbortError();
  this.destroy(reason);
  await Stream.promises.finished(this).catch((/** @type {Error} */ error) => {
    if (error.name !== 'AbortError') throw error;
  });
};

delete Readable.prototype.asIndexedPairs;
// It also cancels the writes that wait.
Duplex.prototype.destroy = Writable.prototype.destroy;

Stream.duplexPair = (/** @type {object} */ options) => require('./internal/streams/duplex-pair.js').duplexPair(options);
Stream._isArrayBufferView = ArrayBuffer.isView;

module.exports = /** @type {typeof import('node:stream')} */ (Stream);
