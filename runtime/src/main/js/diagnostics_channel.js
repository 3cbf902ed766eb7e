// Named channels for diagnostic messages. Gangway's own modules publish to none.
const { invalidArgType } = require('./internal/errors.js');
const { nextTick } = require('./internal/process/ticks.js');
const { validateFunction, validateObject } = require('./internal/validators.js');

/** @typedef {string | symbol} Name */
/** @typedef {{ run(value: unknown, callback: () => unknown): unknown }} Store */
/** @typedef {{ result?: unknown, error?: unknown }} TraceContext */

/** @type {Map<Name, WeakRef<Channel>>} */
const channels = new Map();
/** @type {Set<Channel>} keeps a channel that has subscribers from being collected */
const active = new Set();
/** @type {FinalizationRegistry<Name>} */
const collected = new FinalizationRegistry((name) => channels.get(name)?.deref() ?? channels.delete(name));

/** @param {unknown} error from a subscriber, which must not break the publisher */
function throwLater(error) {
  nextTick(() => {
    throw error;
  });
}

class Channel {
  /** @type {Function[]} replaced, never changed, so a subscriber may unsubscribe while it is called */
  #subscribers = [];
  /** @type {Map<Store, (message: unknown) => unknown>} */
  #stores = new Map();

  /** @param {Name} name */
  constructor(name) {
    this.name = name;
    channels.set(name, new WeakRef(this));
    collected.register(this, name);
  }

  #changed() {
    if (this.hasSubscribers) active.add(this);
    else active.delete(this);
  }

  get hasSubscribers() {
    return this.#subscribers.length > 0 || this.#stores.size > 0;
  }

  /** @param {Function} subscriber */
  subscribe(subscriber) {
    validateFunction(subscriber, 'subscription');
    this.#subscribers = [...this.#subscribers, subscriber];
    this.#changed();
  }

  /** @param {Function} subscriber */
  unsubscribe(subscriber) {
    const index = this.#subscribers.indexOf(subscriber);
    if (index < 0) return false;
    this.#subscribers = this.#subscribers.toSpliced(index, 1);
    this.#changed();
    return true;
  }

  /** @type {(store: Store, transform?: (message: unknown) => unknown) => void} */
  bindStore(store, transform = (/** @type {unknown} */ message) => message) {
    this.#stores.set(store, transform);
    this.#changed();
  }

  /** @param {Store} store */
  unbindStore(store) {
    const wasBound = this.#stores.delete(store);
    this.#changed();
    return wasBound;
  }

  /** @param {unknown} message */
  publish(message) {
    for (const subscriber of this.#subscribers) {
      try {
        subscriber(message, this.name);
      } catch (error) {
        throwLater(error);
      }
    }
  }

  /** @type {(message: unknown, fn: Function, thisArg?: unknown, ...args: unknown[]) => any} */
  runStores(message, fn, thisArg, ...args) {
    const bound = [...this.#stores];
    /** @returns {unknown} */
    const enterNext = () => {
      if (bound.length === 0) {
        this.publish(message);
        return Reflect.apply(fn, thisArg, args);
      }
      const [store, transform] = bound.pop();
      let value;
      try {
        value = transform(message);
      } catch (error) {
        throwLater(error);
        return enterNext();
      }
      return store.run(value, enterNext);
    };
    return enterNext();
  }
}

/** @param {Name} name */
function channel(name) {
  if (typeof name !== 'string' && typeof name !== 'symbol') throw invalidArgType('channel', ['string', 'symbol'], name);
  return channels.get(name)?.deref() ?? new Channel(name);
}

const TRACE_EVENTS = /** @type {const} */ (['start', 'end', 'asyncStart', 'asyncEnd', 'error']);

/** @typedef {Record<(typeof TRACE_EVENTS)[number], Channel>} TraceChannels */

class TracingChannel {
  #channels = /** @type {TraceChannels} */ ({});

  /** @param {string | TraceChannels} source */
  constructor(source) {
    if (typeof source !== 'string' && (typeof source !== 'object' || source === null)) {
      throw invalidArgType('nameOrChannels', ['string', 'object', 'TracingChannel'], source);
    }
    for (const event of TRACE_EVENTS) {
      const value = typeof source === 'string' ? channel(`tracing:${source}:${event}`) : source[event];
      if (!(value instanceof Channel)) throw invalidArgType(`nameOrChannels.${event}`, 'Channel', value);
      this.#channels[event] = value;
      Object.defineProperty(this, event, { value });
    }
  }

  get hasSubscribers() {
    return TRACE_EVENTS.some((event) => this.#channels[event].hasSubscribers);
  }

  /** @param {Record<string, Function>} subscribers */
  subscribe(subscribers) {
    validateObject(subscribers, 'handlers');
    for (const event of TRACE_EVENTS) if (subscribers[event]) this.#channels[event].subscribe(subscribers[event]);
  }

  /** @param {Record<string, Function>} subscribers */
  unsubscribe(subscribers) {
    const missing = TRACE_EVENTS.filter(
      (event) => subscribers[event] && !this.#channels[event].unsubscribe(subscribers[event]),
    );
    return missing.length === 0;
  }

  /** @type {(context: TraceContext, error: unknown) => void} */
  #fail(context, error) {
    context.error = error;
    this.#channels.error.publish(context);
  }

  /** @type {(context: TraceContext, body: () => unknown) => any} */
  #traceStart(context, body) {
    return this.#channels.start.runStores(context, () => {
      try {
        return body();
      } catch (error) {
        this.#fail(context, error);
        throw error;
      } finally {
        this.#channels.end.publish(context);
      }
    });
  }

  /** @type {(fn: Function, context?: TraceContext, thisArg?: unknown, ...args: unknown[]) => unknown} */
  traceSync(fn, context = {}, thisArg = undefined, ...args) {
    if (!this.hasSubscribers) return Reflect.apply(fn, thisArg, args);
    return this.#traceStart(context, () => (context.result = Reflect.apply(fn, thisArg, args)));
  }

  /** @type {(fn: Function, context?: TraceContext, thisArg?: unknown, ...args: unknown[]) => unknown} */
  tracePromise(fn, context = {}, thisArg = undefined, ...args) {
    if (!this.hasSubscribers) return Reflect.apply(fn, thisArg, args);
    const settled = () => {
      this.#channels.asyncStart.publish(context);
      this.#channels.asyncEnd.publish(context);
    };
    return this.#traceStart(context, () =>
      Promise.resolve(Reflect.apply(fn, thisArg, args)).then(
        (result) => {
          context.result = result;
          settled();
          return result;
        },
        (error) => {
          this.#fail(context, error);
          settled();
          throw error;
        },
      ),
    );
  }

  /** @type {(fn: Function, position?: number, context?: TraceContext, thisArg?: unknown, ...args: any[]) => unknown} */
  traceCallback(fn, position = -1, context = {}, thisArg = undefined, ...args) {
    if (!this.hasSubscribers) return Reflect.apply(fn, thisArg, args);
    const callback = args.at(position);
    validateFunction(callback, 'callback');
    const tracing = this;
    /** @type {(this: unknown, ...results: unknown[]) => unknown} */
    function traced(...results) {
      if (results[0]) tracing.#fail(context, results[0]);
      else context.result = results[1];
      return tracing.#channels.asyncStart.runStores(context, () => {
        try {
          return Reflect.apply(callback, this, results);
        } finally {
          tracing.#channels.asyncEnd.publish(context);
        }
      });
    }
    return this.#traceStart(context, () => Reflect.apply(fn, thisArg, args.with(position, traced)));
  }
}

module.exports = {
  channel,
  /** @param {Name} name */
  hasSubscribers: (name) => channels.get(name)?.deref()?.hasSubscribers ?? false,
  /** @type {(name: Name, subscriber: Function) => void} */
  subscribe: (name, subscriber) => channel(name).subscribe(subscriber),
  /** @param {string | TraceChannels} source */
  tracingChannel: (source) => new TracingChannel(source),
  /** @type {(name: Name, subscriber: Function) => boolean} */
  unsubscribe: (name, subscriber) => channel(name).unsubscribe(subscriber),
  Channel,
};
