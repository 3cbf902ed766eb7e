// The WHATWG streams, from web-streams-polyfill.
const { defineLazyExports } = require('../internal/lazy.js');
const { makeObservable } = require('../internal/streams/web-state.js');
const { showAs } = require('../internal/web-interface.js');

/** @type {Record<string, any>} */
const web = { ...require('../vendor/web-streams.js') };

makeObservable(web.ReadableStream, web.WritableStream);

// The polyfill keeps its state in plain properties, which would all be shown.
showAs(web.ReadableStream, (stream) => ({
  locked: stream.locked,
  state: stream._state,
  supportsBYOB: stream._readableStreamController instanceof web.ReadableByteStreamController,
}));
showAs(web.WritableStream, (stream) => ({ locked: stream.locked, state: stream._state }));
showAs(web.TransformStream, ({ readable, writable, _backpressure: backpressure }) => ({
  readable,
  writable,
  backpressure,
}));
showAs(web.ReadableStreamDefaultReader, (reader) => ({
  stream: reader._ownerReadableStream,
  readRequests: reader._readRequests.length,
  close: reader.closed,
}));
showAs(web.WritableStreamDefaultWriter, (writer) => ({
  stream: writer._ownerWritableStream,
  close: writer.closed,
  ready: writer.ready,
}));
for (const type of [web.ByteLengthQueuingStrategy, web.CountQueuingStrategy])
  showAs(type, ({ highWaterMark }) => ({ highWaterMark }));
for (const type of [web.ReadableStreamDefaultController, web.ReadableByteStreamController]) showAs(type, () => ({}));

const CODECS = ['TextEncoderStream', 'TextDecoderStream', 'CompressionStream', 'DecompressionStream'];
defineLazyExports(web, CODECS, () => require('../internal/streams/web-codecs.js'));

module.exports = /** @type {typeof import('node:stream/web')} */ (web);
