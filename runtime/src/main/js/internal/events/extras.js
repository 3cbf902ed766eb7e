// The functions of the events module, which take an EventEmitter or an EventTarget.
const EventEmitter = require('../../events.js');
const { AbortError, invalidArgType } = require('../errors.js');
const {
  validateAbortSignal,
  validateFunction,
  validateInteger,
  validateNumber,
  validateObject,
} = require('../validators.js');
const Queue = require('./queue.js');

/** @typedef {Record<string, any>} Source an EventEmitter or an EventTarget */
/** @typedef {string | symbol} EventName */

const targets = () => require('../event-target.js');

/** @type {(source: Source, name?: string) => Source} */
function requireTarget(source, name = 'emitter') {
  if (!targets().isEventTarget(source)) throw invalidArgType(name, ['EventEmitter', 'EventTarget'], source);
  return source;
}

/** Listeners that come off together. */
class Subscriptions {
  /** @type {(() => void)[]} */
  #removals = [];

  /** @type {(source: Source, name: EventName, listener: Function, method?: 'on' | 'once') => void} */
  add(source, name, listener, method = 'on') {
    if (typeof source.on === 'function') {
      source[method](name, listener);
      this.#removals.push(() => source.removeListener(name, listener));
    } else if (typeof source.addEventListener === 'function') {
      source.addEventListener(name, listener);
      this.#removals.push(() => source.removeEventListener(name, listener));
    } else {
      throw invalidArgType('emitter', 'EventEmitter', source);
    }
  }

  /** @type {(signal: AbortSignal | undefined, fail: (error: Error) => void) => void} */
  failOnAbort(signal, fail) {
    if (signal === undefined) return;
    const subscription = addAbortListener(signal, () => fail(new AbortError(undefined, { cause: signal.reason })));
    this.#removals.push(subscription[Symbol.dispose]);
  }

  clear() {
    for (const remove of this.#removals.splice(0).reverse()) remove();
  }
}

/** @type {(options: { signal?: AbortSignal }) => AbortSignal | undefined} */
function liveSignalOf(options) {
  validateObject(options, 'options');
  const { signal } = options;
  validateAbortSignal(signal, 'options.signal');
  if (signal?.aborted) throw new AbortError(undefined, { cause: signal.reason });
  return signal;
}

/** @type {(signal: AbortSignal, listener: (event?: Event) => void) => Disposable} */
function addAbortListener(signal, listener) {
  if (signal === undefined) throw invalidArgType('signal', 'AbortSignal', signal);
  validateAbortSignal(signal, 'signal');
  validateFunction(listener, 'listener');
  if (signal.aborted) queueMicrotask(() => listener());
  else signal.addEventListener('abort', listener, { once: true, [targets().unstoppable]: true });
  return { [Symbol.dispose]: () => signal.removeEventListener('abort', listener) };
}

/** @type {(source: Source, name: EventName, options?: { signal?: AbortSignal }) => Promise<unknown[]>} */
async function once(source, name, options = {}) {
  const signal = liveSignalOf(options);
  return new Promise((resolve, reject) => {
    const subscriptions = new Subscriptions();
    /** @param {unknown} error */
    const fail = (error) => {
      subscriptions.clear();
      reject(error);
    };
    /** @param {unknown[]} args */
    const succeed = (...args) => {
      subscriptions.clear();
      resolve(args);
    };
    if (name !== 'error' && typeof source.once === 'function') subscriptions.add(source, 'error', fail, 'once');
    subscriptions.add(source, name, succeed, 'once');
    subscriptions.failOnAbort(signal, fail);
  });
}

const AsyncIteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}).prototype);

/** @typedef {{ signal?: AbortSignal, close?: EventName[], highWaterMark?: number, lowWaterMark?: number, highWatermark?: number, lowWatermark?: number }} IterationOptions */

/**
 * @param {Source} source
 * @param {EventName} name
 * @param {IterationOptions} options
 * @param {(args: unknown[]) => unknown} toValue
 * @returns {AsyncIterableIterator<any>}
 */
function iterate(source, name, options, toValue) {
  const signal = liveSignalOf(options);
  const pauseAbove = options.highWaterMark ?? options.highWatermark ?? Number.MAX_SAFE_INTEGER;
  const resumeBelow = options.lowWaterMark ?? options.lowWatermark ?? 1;
  validateInteger(pauseAbove, 'options.highWaterMark', 1);
  validateInteger(resumeBelow, 'options.lowWaterMark', 1);

  const values = new Queue();
  const readers = new Queue();
  const subscriptions = new Subscriptions();
  /** @type {{ error: unknown } | undefined} */
  let failure;
  let isPaused = false;
  let isClosed = false;

  function close() {
    isClosed = true;
    subscriptions.clear();
    while (readers.length > 0) readers.shift().resolve({ value: undefined, done: true });
    return Promise.resolve({ value: undefined, done: true });
  }

  /** @param {unknown} error */
  function fail(error) {
    if (readers.length > 0) readers.shift().reject(error);
    else failure = { error };
    close();
  }

  /** @param {unknown[]} args */
  function receive(...args) {
    const value = toValue(args);
    if (readers.length > 0) {
      readers.shift().resolve({ value, done: false });
      return;
    }
    values.push(value);
    if (!isPaused && values.length > pauseAbove) {
      isPaused = true;
      source.pause();
    }
  }

  function next() {
    if (values.length > 0) {
      const value = values.shift();
      if (isPaused && values.length < resumeBelow) {
        isPaused = false;
        if (!isClosed) source.resume();
      }
      return Promise.resolve({ value, done: false });
    }
    if (failure) {
      const { error } = failure;
      failure = undefined;
      return Promise.reject(error);
    }
    if (isClosed) return close();
    return new Promise((resolve, reject) => readers.push({ resolve, reject }));
  }

  subscriptions.add(source, name, receive);
  if (name !== 'error' && typeof source.on === 'function') subscriptions.add(source, 'error', fail);
  for (const closing of options.close ?? []) subscriptions.add(source, closing, close);
  subscriptions.failOnAbort(signal, fail);

  const iterator = {
    next,
    return: close,
    /** @param {unknown} error */
    throw(error) {
      if (!(error instanceof Error)) throw invalidArgType('EventEmitter.AsyncIterator', 'Error', error);
      fail(error);
    },
  };
  return Object.setPrototypeOf(iterator, AsyncIteratorPrototype);
}

/** @type {(source: Source, name: EventName, options?: IterationOptions) => AsyncIterableIterator<unknown[]>} */
const on = (source, name, options = {}) => iterate(source, name, options, (args) => args);

/** @type {(source: Source, name: EventName) => Function[]} */
function getEventListeners(source, name) {
  return typeof source?.listeners === 'function'
    ? source.listeners(name)
    : targets().listenersOf(requireTarget(source), name);
}

/** @type {(source: Source, name: EventName) => number} */
function listenerCount(source, name) {
  return typeof source?.listenerCount === 'function'
    ? source.listenerCount(name)
    : targets().listenersOf(requireTarget(source), name).length;
}

/** @type {(source: Source) => number} */
function getMaxListeners(source) {
  if (typeof source?.getMaxListeners === 'function') return source._maxListeners ?? source.getMaxListeners();
  return targets().limitOf(requireTarget(source));
}

/** @type {(limit?: number, ...sources: Source[]) => void} */
function setMaxListeners(limit = EventEmitter.defaultMaxListeners, ...sources) {
  validateNumber(limit, 'setMaxListeners', 0);
  if (sources.length === 0) EventEmitter.defaultMaxListeners = limit;
  for (const source of sources) {
    if (typeof source?.setMaxListeners === 'function') source.setMaxListeners(limit);
    else targets().setLimit(requireTarget(source, 'eventTargets'), limit);
  }
}

module.exports = {
  addAbortListener,
  getEventListeners,
  getMaxListeners,
  iterate,
  listenerCount,
  on,
  once,
  setMaxListeners,
};
