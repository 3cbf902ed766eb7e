// toWeb and fromWeb.
const { Duplex, Readable, Writable, destroy, finished } = /** @type {any} */ (require('../../stream.js'));
const { ReadableStream, WritableStream } = require('../../stream/web.js');
const { isAnyArrayBuffer } = require('../../util/types.js');
const { AbortError, invalidArgType } = require('../errors.js');
const { validateBoolean, validateObject, validateOneOf } = require('../validators.js');

/** @typedef {(error?: unknown) => void} Done */
/** @typedef {Record<string, any>} Options */

const ignore = () => {};

/** @type {(stream: unknown, side: object, onEnd: (error?: Error) => void) => void} */
function whenEnded(stream, side, onEnd) {
  finished(stream, side, (/** @type {any} */ error) => {
    onEnd(error?.code === 'ERR_STREAM_PREMATURE_CLOSE' ? new AbortError(undefined, { cause: error }) : error);
  });
}

/** @type {(stream: import('node:stream').Readable, options?: Options) => unknown} */
function readableToWeb(stream, options = {}) {
  if (typeof Object(stream)._readableState !== 'object')
    throw invalidArgType('streamReadable', 'stream.Readable', stream);
  validateObject(options, 'options');
  const { type } = options;
  if (type !== undefined) validateOneOf(type, 'options.type', ['bytes', undefined]);
  const { readableHighWaterMark: highWaterMark, readableObjectMode: hasObjects } = stream;
  const size = hasObjects || type ? undefined : (/** @type {{ length: number }} */ chunk) => chunk.length;
  let isCancelled = false;
  const source = {
    type,
    /** @param {any} controller */
    start(controller) {
      stream.pause();
      stream.on('data', (chunk) => {
        if (isCancelled) return;
        // A copy, since a Buffer may be a slice of the shared pool.
        controller.enqueue(!hasObjects && chunk instanceof Uint8Array ? new Uint8Array(chunk) : chunk);
        if (controller.desiredSize <= 0) stream.pause();
      });
      whenEnded(stream, { writable: false }, (error) => {
        if (isCancelled) return;
        if (error) {
          controller.error(error);
          return;
        }
        controller.close();
        controller.byobRequest?.respond(0);
      });
    },
    pull() {
      stream.resume();
    },
    /** @param {unknown} reason */
    cancel(reason) {
      isCancelled = true;
      destroy(stream, reason);
    },
  };
  return new ReadableStream(source, options.strategy ?? { highWaterMark, size });
}

/** @param {import('node:stream').Writable} stream */
function writableToWeb(stream) {
  if (typeof stream?.write !== 'function' || typeof stream.on !== 'function')
    throw invalidArgType('streamWritable', 'stream.Writable', stream);
  /** @type {PromiseWithResolvers<void> | undefined} a write that waits for room, or the close */
  let waiting;
  let isClosing = false;
  const wait = () => (waiting = Promise.withResolvers()).promise;
  const sink = {
    /** @param {any} controller */
    start(controller) {
      stream.on('drain', () => isClosing || waiting?.resolve());
      whenEnded(stream, { readable: false }, (error) => {
        if (!error && isClosing) {
          waiting?.resolve();
          return;
        }
        const reason = error ?? new AbortError();
        waiting?.reject(reason);
        controller.error(reason);
      });
    },
    /** @param {any} chunk */
    write(chunk) {
      const hasRoom = stream.write(
        !stream.writableObjectMode && isAnyArrayBuffer(chunk) ? new Uint8Array(chunk) : chunk,
      );
      return !hasRoom && stream.writableNeedDrain !== false ? wait() : undefined;
    },
    close() {
      isClosing = true;
      const closed = wait();
      stream.end();
      return closed;
    },
    /** @param {unknown} reason */
    abort(reason) {
      destroy(stream, reason);
    },
  };
  const size = stream.writableObjectMode
    ? undefined
    : (/** @type {any} */ chunk) => chunk?.byteLength ?? chunk?.length ?? 1;
  return new WritableStream(sink, { highWaterMark: stream.writableHighWaterMark, size });
}

/** @type {(stream: import('node:stream').Duplex, options?: Options) => { readable: unknown, writable: unknown }} */
function duplexToWeb(stream, options = {}) {
  if (typeof Object(stream)._writableState !== 'object' || typeof Object(stream)._readableState !== 'object') {
    throw invalidArgType('duplex', 'stream.Duplex', stream);
  }
  validateObject(options, 'options');
  return {
    readable: readableToWeb(stream, { type: options.readableType ?? options.type }),
    writable: writableToWeb(stream),
  };
}

/** @type {(promise: Promise<unknown>, done: Done) => void} a callback that throws must not become a rejection */
function callBack(promise, done) {
  promise.then(
    () => process.nextTick(done),
    (error) => process.nextTick(done, error || new AbortError()),
  );
}

/** @type {(Type: any, sides: { readable?: any, writable?: any }, options: Options) => unknown} */
function fromWeb(Type, { readable, writable }, options) {
  validateObject(options, 'options');
  const { allowHalfOpen = false, decodeStrings = true, encoding, highWaterMark, objectMode = false, signal } = options;
  validateBoolean(objectMode, 'options.objectMode');
  validateBoolean(decodeStrings, 'options.decodeStrings');
  const reader = readable?.getReader();
  const writer = writable?.getWriter();
  const stream = new Type({
    ...{ allowHalfOpen, decodeStrings, encoding, highWaterMark, objectMode, signal },
    read() {
      reader
        .read()
        .then((/** @type {IteratorResult<unknown>} */ { done, value }) => stream.push(done ? null : value), ignore);
    },
    /** @type {(chunk: unknown, encoding: string, done: Done) => void} */
    write: (chunk, _encoding, done) =>
      callBack(
        writer.ready.then(() => writer.write(chunk)),
        done,
      ),
    final: (/** @type {Done} */ done) => callBack(writer.close(), done),
    /** @type {(error: unknown, done: Done) => void} */
    destroy(error, done) {
      const endings = [reader?.cancel(error ?? undefined), error ? writer?.abort(error) : writer?.close()];
      callBack(Promise.allSettled(endings), () => done(error));
    },
  });
  for (const side of [reader, writer]) side?.closed.catch((/** @type {unknown} */ error) => destroy(stream, error));
  return stream;
}

/** @type {(stream: unknown, Type: Function, name: string) => unknown} */
function checked(stream, Type, name) {
  if (!(stream instanceof Type)) throw invalidArgType(name, Type.name, stream);
  return stream;
}

/** @type {(stream: unknown, options?: Options) => unknown} */
const readableFromWeb = (stream, options = {}) =>
  fromWeb(Readable, { readable: checked(stream, ReadableStream, 'readableStream') }, options);

/** @type {(stream: unknown, options?: Options) => unknown} */
const writableFromWeb = (stream, options = {}) =>
  fromWeb(Writable, { writable: checked(stream, WritableStream, 'writableStream') }, options);

/** @type {(pair: { readable?: unknown, writable?: unknown }, options?: Options) => unknown} */
function duplexFromWeb(pair = {}, options = {}) {
  validateObject(pair, 'pair');
  const readable = checked(pair.readable, ReadableStream, 'pair.readable');
  return fromWeb(Duplex, { readable, writable: checked(pair.writable, WritableStream, 'pair.writable') }, options);
}

module.exports = { duplexFromWeb, duplexToWeb, readableFromWeb, readableToWeb, writableFromWeb, writableToWeb };
