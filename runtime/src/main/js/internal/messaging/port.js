// MessagePort and MessageChannel.
const { codedError, invalidThis } = require('../errors.js');
const {
  CustomEvent,
  Event,
  EventTarget,
  defineEventHandler,
  limitOf,
  listenersChanged,
  listenersOf,
  setLimit,
} = require('../event-target.js');
const { validateFunction } = require('../validators.js');
const { showAs } = require('../web-interface.js');
const { toTransfers } = require('./clone.js');
const { dataCloneError, portEndpoints } = require('./encode.js');
const { Endpoint } = require('./endpoint.js');
const { MessageEvent, newMessageEvent } = require('./message-event.js');

const { newPair } = internalBinding('messaging');

const INTERNAL = Symbol('internal');

/** @param {object} port */
function endpointOf(port) {
  const endpoint = portEndpoints.get(port);
  if (endpoint === undefined) throw invalidThis('MessagePort');
  return endpoint;
}

/** @type {(event: any) => unknown} what a listener in Node's style receives */
const payloadOf = (event) =>
  event instanceof MessageEvent ? event.data : event instanceof CustomEvent ? event.detail : event;

class MessagePort extends EventTarget {
  /** @type {WeakMap<Function, (event: object) => unknown>} the web-style listener for each in Node's style */
  #adapters = new WeakMap();
  /** @type {Map<string, number>} */
  #counts = new Map();

  /**
   * @param {symbol} key
   * @param {JavaHandle<'Port'>} handle
   */
  constructor(key, handle) {
    if (key !== INTERNAL) throw codedError(TypeError, 'ERR_CONSTRUCT_CALL_INVALID', 'Illegal constructor');
    super();
    /** @type {import('./endpoint.js').Receiver} */
    const receiver = {
      onMessage: ({ value, ports }) => this.dispatchEvent(newMessageEvent('message', value, ports)),
      onUndecodable: (error) => this.dispatchEvent(newMessageEvent('messageerror', error)),
      onClose: () => this.dispatchEvent(new Event('close')),
    };
    portEndpoints.set(this, new Endpoint(handle, receiver, this));
  }

  /** @type {(type: string, count: number) => void} the first message listener starts the port, and the last stops it */
  [listenersChanged](type, count) {
    const hadListeners = this.#counts.has(type);
    if (count > 0) this.#counts.set(type, count);
    else this.#counts.delete(type);
    if (type !== 'message' || hadListeners === count > 0) return;
    endpointOf(this).setStarted(count > 0);
    endpointOf(this).setReferenced(count > 0);
  }

  /** @type {(value: unknown, transfer?: unknown) => void} */
  postMessage(value, transfer = undefined) {
    if (arguments.length === 0)
      throw codedError(TypeError, 'ERR_MISSING_ARGS', 'Not enough arguments to MessagePort.postMessage');
    const transfers = toTransfers(transfer);
    if (transfers.includes(this)) throw dataCloneError('Transfer list contains source port');
    endpointOf(this).send(value, transfers);
  }

  start() {
    endpointOf(this).setStarted(true);
  }

  /** @param {Function} [callback] */
  close(callback) {
    if (typeof callback === 'function') this.once('close', callback);
    endpointOf(this).close();
  }

  ref() {
    endpointOf(this).setReferenced(true);
  }

  unref() {
    endpointOf(this).setReferenced(false);
  }

  hasRef() {
    return endpointOf(this).isReferenced;
  }

  /** @param {Function} listener */
  #adapt(listener) {
    validateFunction(listener, 'listener');
    if (!this.#adapters.has(listener)) this.#adapters.set(listener, (event) => listener.call(this, payloadOf(event)));
    return this.#adapters.get(listener);
  }

  /** @type {(type: string, listener: Function) => this} */
  on(type, listener) {
    this.addEventListener(type, this.#adapt(listener));
    return this;
  }

  /** @type {(type: string, listener: Function) => this} */
  once(type, listener) {
    this.addEventListener(type, this.#adapt(listener), { once: true });
    return this;
  }

  /** @type {(type: string, listener: Function) => this} */
  off(type, listener) {
    this.removeEventListener(type, listener);
    return this;
  }

  /** @type {(type: string, listener: any, options?: boolean | { capture?: boolean }) => void} takes a listener of either style */
  removeEventListener(type, listener, options) {
    if (this.#adapters.has(listener)) super.removeEventListener(type, this.#adapters.get(listener));
    super.removeEventListener(type, listener, options);
  }

  /** @param {string} [only] */
  removeAllListeners(only) {
    for (const type of only === undefined ? this.eventNames() : [only]) {
      for (const listener of listenersOf(this, type))
        for (const capture of [false, true]) super.removeEventListener(type, listener, capture);
    }
    return this;
  }

  /** @type {(type: string, value?: unknown) => boolean} */
  emit(type, value) {
    const hadListeners = this.#counts.has(type);
    this.dispatchEvent(
      type === 'message' || type === 'messageerror'
        ? newMessageEvent(type, value)
        : new CustomEvent(type, { detail: value }),
    );
    return hadListeners;
  }

  eventNames() {
    return [...this.#counts.keys()];
  }

  /** @param {string} type */
  listenerCount(type) {
    return this.#counts.get(type) ?? 0;
  }

  getMaxListeners() {
    return limitOf(this);
  }

  /** @param {number} limit */
  setMaxListeners(limit) {
    setLimit(this, limit);
  }
}

for (const [alias, value] of Object.entries({
  addListener: MessagePort.prototype.on,
  removeListener: MessagePort.prototype.off,
})) {
  Object.defineProperty(MessagePort.prototype, alias, { value, writable: true, configurable: true });
}
defineEventHandler(MessagePort.prototype, 'message');
defineEventHandler(MessagePort.prototype, 'messageerror');
showAs(MessagePort, (port) => ({
  active: portEndpoints.get(port)?.isOpen ?? true,
  refed: portEndpoints.get(port)?.isReferenced ?? false,
}));

/** @param {JavaHandle<'Port'>} handle */
const openPort = (handle) => new MessagePort(INTERNAL, handle);

class MessageChannel {
  constructor() {
    const [first, second] = newPair();
    this.port1 = openPort(first);
    this.port2 = openPort(second);
  }
}

module.exports = { MessageChannel, MessagePort, openPort };
