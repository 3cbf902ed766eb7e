// Lets stream.finished, isReadable, addAbortSignal and the like see into the polyfill's web streams,
// through the registered symbols by which readable-stream asks Node's.

/** @type {WeakMap<object, { promise: Promise<void> }>} */
const closings = new WeakMap();

/** @type {(stream: any) => { promise: Promise<void> }} settles as the stream ends, without taking its lock */
function closingOf(stream) {
  if (closings.has(stream)) return closings.get(stream);
  const { promise, resolve, reject } = Promise.withResolvers();
  let state = stream._state;
  function settle() {
    if (state === 'closed') resolve(undefined);
    // The error is stored just after the state changes.
    if (state === 'errored') queueMicrotask(() => reject(stream._storedError));
  }
  Object.defineProperty(stream, '_state', {
    get: () => state,
    set(next) {
      state = next;
      settle();
    },
  });
  settle();
  const closing = { promise: /** @type {Promise<void>} */ (promise) };
  closings.set(stream, closing);
  return closing;
}

/** @type {(type: Function, readers: Record<string, (stream: any) => unknown>) => void} */
function defineReaders(type, readers) {
  for (const [name, read] of Object.entries(readers)) {
    Object.defineProperty(type.prototype, Symbol.for(`nodejs.${name}`), {
      get() {
        return read(this);
      },
      configurable: true,
    });
  }
}

/** @type {(ReadableStream: Function, WritableStream: Function) => void} */
exports.makeObservable = (ReadableStream, WritableStream) => {
  for (const type of [ReadableStream, WritableStream]) {
    defineReaders(type, {
      'webstream.isClosedPromise': closingOf,
      'webstream.controllerErrorFunction': (stream) => (/** @type {unknown} */ error) =>
        (stream._readableStreamController ?? stream._writableStreamController).error(error),
      'stream.errored': (stream) => stream._state === 'errored',
    });
  }
  defineReaders(ReadableStream, {
    'stream.readable': (stream) => stream._state === 'readable',
    'stream.disturbed': (stream) => stream._disturbed,
  });
  defineReaders(WritableStream, { 'stream.writable': (stream) => stream._state === 'writable' });
};
