// EventEmitter. Every start loads this file, so what few programs use is in internal/events.
require('./internal/dispose-symbols.js');

/** @typedef {string | symbol} EventName */
/** @typedef {Function & { listener?: Function }} Listener a wrapper made by once() names its original */
/** @typedef {Listener[] & { warned?: boolean }} ListenerList */
/** @typedef {Record<EventName, any>} Emitter any object: old code calls these methods without the constructor */

const errorMonitor = Symbol('events.errorMonitor');
const capturing = Symbol('kCapture');

const extras = () => require('./internal/events/extras.js');
const failures = () => require('./internal/events/failures.js');
const validators = () => require('./internal/validators.js');

let defaultMaxListeners = 10;

/**
 * @this {Emitter}
 * @param {{ captureRejections?: boolean }} [options]
 */
function EventEmitter(options) {
  EventEmitter.init.call(this, options);
}

/** @type {Emitter} */
const prototype = EventEmitter.prototype;

/** @type {(this: Emitter, options?: { captureRejections?: boolean }) => void} */
EventEmitter.init = function init(options) {
  // A table inherited through `Child.prototype = new EventEmitter()` must not be shared.
  if (this._events === undefined || this._events === Object.getPrototypeOf(this)._events) forgetAll(this);
  this._maxListeners ||= undefined;
  if (options?.captureRejections) validators().validateBoolean(options.captureRejections, 'options.captureRejections');
  this[capturing] = options?.captureRejections || prototype[capturing];
};

/** @param {Emitter} emitter */
function forgetAll(emitter) {
  emitter._events = Object.create(null);
  emitter._eventsCount = 0;
}

/** @param {unknown} listener */
function checkListener(listener) {
  if (typeof listener !== 'function') validators().validateFunction(listener, 'listener');
}

/**
 * Packages read `_events`, so it has Node's layout: a lone listener is stored bare. A list is replaced,
 * never shortened or reordered, which lets emit() walk it without a copy.
 * @type {(emitter: Emitter, name: EventName) => ListenerList}
 */
function listOf(emitter, name) {
  const entry = emitter._events?.[name];
  return typeof entry === 'function' ? [entry] : (entry ?? []);
}

/** @type {(emitter: Emitter, name: EventName, listener: Listener, first: boolean) => Emitter} */
function add(emitter, name, listener, first) {
  checkListener(listener);
  if (emitter._events === undefined) forgetAll(emitter);
  if (emitter._events.newListener !== undefined) emitter.emit('newListener', name, listener.listener ?? listener);
  if (emitter._events[name] === undefined) {
    emitter._events[name] = listener;
    emitter._eventsCount++;
    return emitter;
  }
  let list = listOf(emitter, name);
  if (first) list = inheritWarned([listener, ...list], list);
  else list.push(listener);
  emitter._events[name] = list;
  const limit = emitter._maxListeners ?? defaultMaxListeners;
  if (limit > 0 && list.length > limit && !list.warned) {
    list.warned = true;
    failures().warnOfLeak(emitter, name, list.length, limit);
  }
  return emitter;
}

/** @type {(list: ListenerList, previous: ListenerList) => ListenerList} */
function inheritWarned(list, previous) {
  if (previous.warned) list.warned = true;
  return list;
}

/** @type {(emitter: Emitter, name: EventName, listener: Function) => Listener} */
function singleUse(emitter, name, listener) {
  checkListener(listener);
  let isSpent = false;
  /** @param {unknown[]} args */
  function onceWrapper(...args) {
    if (isSpent) return undefined;
    isSpent = true;
    emitter.removeListener(name, onceWrapper);
    return Reflect.apply(listener, emitter, args);
  }
  onceWrapper.listener = listener;
  return onceWrapper;
}

/** @type {(emitter: Emitter, name: EventName) => void} */
function forget(emitter, name) {
  if (--emitter._eventsCount === 0) forgetAll(emitter);
  else delete emitter._events[name];
}

prototype._events = undefined;
prototype._eventsCount = 0;
prototype._maxListeners = undefined;
Object.defineProperty(prototype, capturing, { value: false, writable: true });

/** @type {(this: Emitter, limit: number) => Emitter} */
prototype.setMaxListeners = function setMaxListeners(limit) {
  validators().validateNumber(limit, 'setMaxListeners', 0);
  this._maxListeners = limit;
  return this;
};

/** @type {(this: Emitter) => number} */
prototype.getMaxListeners = function getMaxListeners() {
  return this._maxListeners ?? defaultMaxListeners;
};

/** @type {(this: Emitter, name: EventName, ...args: unknown[]) => boolean} */
prototype.emit = function emit(name, ...args) {
  if (name === 'error' && this._events?.[errorMonitor] !== undefined) this.emit(errorMonitor, ...args);
  const entry = this._events?.[name];
  if (entry === undefined) {
    if (name === 'error') throw failures().unhandled(args[0]);
    return false;
  }
  const isLone = typeof entry === 'function';
  for (let i = 0, count = isLone ? 1 : entry.length; i < count; i++) {
    const result = Reflect.apply(isLone ? entry : entry[i], this, args);
    if (result != null && this[capturing]) failures().captureRejection(this, capturing, result, name, args);
  }
  return true;
};

/** @typedef {(this: Emitter, name: EventName, listener: Listener) => Emitter} Registration */

/** @type {Registration} */
prototype.addListener = function addListener(name, listener) {
  return add(this, name, listener, false);
};
prototype.on = prototype.addListener;

/** @type {Registration} */
prototype.prependListener = function prependListener(name, listener) {
  return add(this, name, listener, true);
};

/** @type {Registration} */
prototype.once = function once(name, listener) {
  this.on(name, singleUse(this, name, listener));
  return this;
};

/** @type {Registration} */
prototype.prependOnceListener = function prependOnceListener(name, listener) {
  this.prependListener(name, singleUse(this, name, listener));
  return this;
};

/** @type {Registration} */
prototype.removeListener = function removeListener(name, listener) {
  checkListener(listener);
  const list = listOf(this, name);
  let index = list.length - 1;
  while (index >= 0 && list[index] !== listener && list[index].listener !== listener) index--;
  if (index < 0) return this;
  if (list.length === 1) forget(this, name);
  else this._events[name] = list.length === 2 ? list[1 - index] : inheritWarned(list.toSpliced(index, 1), list);
  if (this._events.removeListener !== undefined) this.emit('removeListener', name, list[index].listener ?? listener);
  return this;
};
prototype.off = prototype.removeListener;

/** @type {(this: Emitter, name?: EventName) => Emitter} */
prototype.removeAllListeners = function removeAllListeners(name) {
  if (this._events === undefined) return this;
  const isWatched = this._events.removeListener !== undefined;
  if (arguments.length === 0) {
    if (isWatched) {
      for (const other of Reflect.ownKeys(this._events)) if (other !== 'removeListener') this.removeAllListeners(other);
      this.removeAllListeners('removeListener');
    }
    forgetAll(this);
  } else if (isWatched) {
    for (const listener of listOf(this, name).toReversed()) this.removeListener(name, listener);
  } else if (this._events[name] !== undefined) {
    forget(this, name);
  }
  return this;
};

/** @type {(this: Emitter, name: EventName) => Function[]} */
prototype.listeners = function listeners(name) {
  return listOf(this, name).map((listener) => listener.listener ?? listener);
};

/** @type {(this: Emitter, name: EventName) => Function[]} */
prototype.rawListeners = function rawListeners(name) {
  return listOf(this, name).slice();
};

/** @type {(this: Emitter, name: EventName, listener?: Function) => number} */
prototype.listenerCount = function listenerCount(name, listener) {
  const list = listOf(this, name);
  return listener == null ? list.length : list.filter((one) => one === listener || one.listener === listener).length;
};

/** @type {(this: Emitter) => EventName[]} */
prototype.eventNames = function eventNames() {
  // Streams reserve names in the table with no listener yet.
  return this._eventsCount > 0 ? Reflect.ownKeys(this._events).filter((name) => this._events[name] !== undefined) : [];
};

const statics = {
  EventEmitter,
  errorMonitor,
  captureRejectionSymbol: Symbol.for('nodejs.rejection'),
  usingDomains: false,
  get defaultMaxListeners() {
    return defaultMaxListeners;
  },
  set defaultMaxListeners(limit) {
    validators().validateNumber(limit, 'defaultMaxListeners', 0);
    defaultMaxListeners = limit;
  },
  get captureRejections() {
    return prototype[capturing];
  },
  set captureRejections(value) {
    validators().validateBoolean(value, 'EventEmitter.captureRejections');
    prototype[capturing] = value;
  },
  get EventEmitterAsyncResource() {
    return require('./internal/events/async-resource.js');
  },
};
Object.defineProperties(EventEmitter, Object.getOwnPropertyDescriptors(statics));

/** @type {(name: keyof ReturnType<typeof extras>) => Function} */
const forward = (name) =>
  ({ [name]: (/** @type {unknown[]} */ ...args) => Reflect.apply(extras()[name], undefined, args) })[name];

EventEmitter.addAbortListener = forward('addAbortListener');
EventEmitter.getEventListeners = forward('getEventListeners');
EventEmitter.getMaxListeners = forward('getMaxListeners');
EventEmitter.listenerCount = forward('listenerCount');
EventEmitter.on = forward('on');
EventEmitter.once = forward('once');
EventEmitter.setMaxListeners = forward('setMaxListeners');

module.exports = /** @type {typeof import('node:events')} */ (/** @type {unknown} */ (EventEmitter));
