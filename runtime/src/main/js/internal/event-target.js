// EventTarget, with Event and CustomEvent.
const EventEmitter = require('../events.js');
const { codedError, invalidArgType, invalidThis, missingArgs } = require('./errors.js');
const { CustomEvent, Event, eventState } = require('./events/event.js');
const { validateAbortSignal } = require('./validators.js');
const { exposeAsInterface, showAs } = require('./web-interface.js');

/** @typedef {{ callback: any, capture: boolean, once: boolean, passive: boolean, isUnstoppable: boolean, isRemoved: boolean }} Registration */
/** @typedef {{ lists: Map<string, Registration[]>, limit: number, hasWarned: boolean }} TargetState */

/** A listener option: stopImmediatePropagation() does not keep the event from this listener. */
const unstoppable = Symbol('unstoppable');
/** A method that a subclass may have. It is called with a type and its new count of listeners. */
const listenersChanged = Symbol('listenersChanged');

/** @type {WeakMap<object, TargetState>} */
const states = new WeakMap();

/** @type {(target: any) => TargetState} */
function stateOf(target) {
  const state = states.get(target);
  if (state === undefined) throw invalidThis('EventTarget');
  return state;
}

/** @type {(target: any, type: string, list: Registration[]) => void} lists are replaced, so a dispatch walks a snapshot */
function setList(target, type, list) {
  const { lists } = stateOf(target);
  if (list.length > 0) lists.set(type, list);
  else lists.delete(type);
  target[listenersChanged]?.(type, list.length);
}

/** @type {(target: object, type: string) => Registration[]} */
const listOf = (target, type) => stateOf(target).lists.get(type) ?? [];

/** @type {(target: object, type: string, registration: Registration) => void} */
function remove(target, type, registration) {
  if (registration.isRemoved) return;
  registration.isRemoved = true;
  setList(
    target,
    type,
    listOf(target, type).filter((other) => other !== registration),
  );
}

/** @type {(listener: unknown) => boolean} */
function isListener(listener) {
  if (listener == null) return false;
  if (typeof listener !== 'function' && typeof listener !== 'object')
    throw invalidArgType('listener', 'EventListener', listener);
  return true;
}

/** @type {(target: object, type: string, count: number) => void} */
function checkForLeak(target, type, count) {
  const state = stateOf(target);
  if (state.limit === 0 || count <= state.limit || state.hasWarned) return;
  state.hasWarned = true;
  const warning = new Error(
    `Possible EventTarget memory leak detected. ${count} ${type} listeners added to ${require('./util/inspect.js').inspect(target, { depth: -1 })}. ` +
      `MaxListeners is ${state.limit}. Use events.setMaxListeners() to increase limit`,
  );
  process.emitWarning(Object.assign(warning, { name: 'MaxListenersExceededWarning', target, type, count }));
}

/** @param {unknown} error from a listener, which must not reach whoever dispatched the event */
function throwLater(error) {
  process.nextTick(() => {
    throw error;
  });
}

/** @type {(callback: any, target: object, event: object) => void} */
function invoke(callback, target, event) {
  try {
    const result = typeof callback === 'function' ? callback.call(target, event) : callback.handleEvent?.(event);
    if (typeof result?.then === 'function') result.then(undefined, throwLater);
  } catch (error) {
    throwLater(error);
  }
}

class EventTarget {
  constructor() {
    states.set(this, { lists: new Map(), limit: EventEmitter.defaultMaxListeners, hasWarned: false });
  }

  /**
   * @param {string} type
   * @param {any} listener
   * @param {any} [options]
   */
  addEventListener(type, listener, options = undefined) {
    stateOf(this);
    if (arguments.length < 2) throw missingArgs('type', 'listener');
    if (options != null && !['boolean', 'object', 'function'].includes(typeof options))
      throw invalidArgType('options', 'Object', options);
    const {
      capture,
      once,
      passive,
      signal,
      [unstoppable]: isUnstoppable,
    } = typeof options === 'boolean' ? { capture: options } : (options ?? {});
    validateAbortSignal(signal, 'options.signal');
    if (!isListener(listener)) {
      const warning = new Error(`addEventListener called with ${listener} which has no effect.`);
      process.emitWarning(Object.assign(warning, { name: 'AddEventListenerArgumentTypeWarning', target: this, type }));
      return;
    }
    const name = `${type}`;
    const list = listOf(this, name);
    if (signal?.aborted || list.some((other) => other.callback === listener && other.capture === Boolean(capture)))
      return;
    const registration = {
      callback: listener,
      capture: Boolean(capture),
      once,
      passive,
      isUnstoppable,
      isRemoved: false,
    };
    setList(this, name, [...list, registration]);
    checkForLeak(this, name, list.length + 1);
    signal?.addEventListener('abort', () => remove(this, name, registration), { once: true, [unstoppable]: true });
  }

  /**
   * @param {string} type
   * @param {unknown} listener
   * @param {boolean | { capture?: boolean }} [options]
   */
  removeEventListener(type, listener, options = undefined) {
    stateOf(this);
    if (arguments.length < 2) throw missingArgs('type', 'listener');
    if (!isListener(listener)) return;
    const capture = Boolean(typeof options === 'object' ? options?.capture : options);
    const registration = listOf(this, `${type}`).find(
      (other) => other.callback === listener && other.capture === capture,
    );
    if (registration) remove(this, `${type}`, registration);
  }

  /** @param {object} event */
  dispatchEvent(event) {
    stateOf(this);
    if (arguments.length === 0) throw missingArgs('event');
    const state = eventState(event);
    if (state === undefined) throw invalidArgType('event', 'Event', event);
    if (state.isDispatching)
      throw codedError(Error, 'ERR_EVENT_RECURSION', `The event "${state.type}" is already being dispatched`);
    state.target = this;
    state.isDispatching = true;
    for (const registration of listOf(this, state.type)) {
      if (registration.isRemoved || (state.isStoppedImmediately && !registration.isUnstoppable)) continue;
      if (registration.once) remove(this, state.type, registration);
      state.isInPassiveListener = registration.passive;
      invoke(registration.callback, this, event);
    }
    state.isDispatching = state.isInPassiveListener = false;
    return !state.isPrevented;
  }
}
exposeAsInterface(EventTarget);
showAs(EventTarget, () => ({}));

/** @type {(prototype: object, type: string) => void} adds the attribute "on" + type */
function defineEventHandler(prototype, type) {
  /** @type {WeakMap<object, { handler: unknown, listener: (event: object) => unknown }>} */
  const slots = new WeakMap();
  Object.defineProperty(prototype, `on${type}`, {
    enumerable: true,
    configurable: true,
    get() {
      stateOf(this);
      return slots.get(this)?.handler ?? null;
    },
    set(handler) {
      /** @type {{ handler: any, listener: (event: object) => unknown }} */
      const slot = slots.get(this) ?? { handler, listener: (event) => slot.handler.call(this, event) };
      slots.set(this, slot);
      slot.handler = handler;
      if (typeof handler === 'function') this.addEventListener(type, slot.listener);
      else this.removeEventListener(type, slot.listener);
    },
  });
}

module.exports = {
  CustomEvent,
  Event,
  EventTarget,
  defineEventHandler,
  listenersChanged,
  unstoppable,
  isEventTarget: (/** @type {any} */ value) => states.has(value),
  limitOf: (/** @type {object} */ target) => stateOf(target).limit,
  /** @type {(target: object, type: string | symbol) => Function[]} */
  listenersOf: (target, type) => listOf(target, String(type)).map(({ callback }) => callback),
  /** @type {(target: object, limit: number) => void} */
  setLimit: (target, limit) => void Object.assign(stateOf(target), { limit, hasWarned: false }),
};
