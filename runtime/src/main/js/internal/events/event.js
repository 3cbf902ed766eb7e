// Event and CustomEvent.
const { invalidThis, missingArgs } = require('../errors.js');
const { validateObject } = require('../validators.js');
const { exposeAsInterface, showAs } = require('../web-interface.js');

/**
 * @typedef {object} EventState
 * @property {string} type
 * @property {boolean} bubbles
 * @property {boolean} cancelable
 * @property {boolean} composed
 * @property {number} timeStamp
 * @property {object | null} target
 * @property {boolean} [isDispatching]
 * @property {boolean} [isInPassiveListener]
 * @property {boolean} [isPrevented]
 * @property {boolean} [isStopped]
 * @property {boolean} [isStoppedImmediately]
 * @property {boolean} [isTrusted]
 */

const PHASES = { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET: 2, BUBBLING_PHASE: 3 };

/** @type {(value: unknown) => EventState | undefined} */
let eventState;

/** @param {unknown} event */
function stateOf(event) {
  const state = eventState(event);
  if (state === undefined) throw invalidThis('Event');
  return state;
}

class Event {
  /** @type {EventState} */
  #state;

  static {
    eventState = (value) => (typeof value === 'object' && value !== null && #state in value ? value.#state : undefined);
  }

  /**
   * @param {string} type
   * @param {{ bubbles?: boolean, cancelable?: boolean, composed?: boolean }} [options]
   */
  constructor(type, options = undefined) {
    if (arguments.length === 0) throw missingArgs('type');
    if (options != null && typeof options !== 'function') validateObject(options, 'options');
    this.#state = {
      type: `${type}`,
      bubbles: Boolean(options?.bubbles),
      cancelable: Boolean(options?.cancelable),
      composed: Boolean(options?.composed),
      // The clock of performance.now(), without loading that.
      timeStamp: process.uptime() * 1000,
      target: null,
    };
  }

  /** @param {string} type */
  initEvent(type, bubbles = false, cancelable = false) {
    if (arguments.length === 0) throw missingArgs('type');
    const state = stateOf(this);
    if (!state.isDispatching)
      Object.assign(state, { type: `${type}`, bubbles: Boolean(bubbles), cancelable: Boolean(cancelable) });
  }

  stopImmediatePropagation() {
    Object.assign(stateOf(this), { isStopped: true, isStoppedImmediately: true });
  }

  stopPropagation() {
    stateOf(this).isStopped = true;
  }

  preventDefault() {
    const state = stateOf(this);
    if (state.cancelable && !state.isInPassiveListener) state.isPrevented = true;
  }

  composedPath() {
    return stateOf(this).isDispatching ? [this.target] : [];
  }

  get target() {
    return stateOf(this).target;
  }

  get currentTarget() {
    return stateOf(this).isDispatching ? this.target : null;
  }

  get srcElement() {
    return stateOf(this).target;
  }

  get type() {
    return stateOf(this).type;
  }

  get cancelable() {
    return stateOf(this).cancelable;
  }

  get defaultPrevented() {
    return stateOf(this).isPrevented === true;
  }

  get timeStamp() {
    return stateOf(this).timeStamp;
  }

  get returnValue() {
    return !stateOf(this).isPrevented;
  }

  get bubbles() {
    return stateOf(this).bubbles;
  }

  get composed() {
    return stateOf(this).composed;
  }

  get eventPhase() {
    return stateOf(this).isDispatching ? PHASES.AT_TARGET : PHASES.NONE;
  }

  get cancelBubble() {
    return stateOf(this).isStopped === true;
  }

  set cancelBubble(value) {
    stateOf(this).isStopped ||= Boolean(value);
  }

  get isTrusted() {
    return stateOf(this).isTrusted === true;
  }
}

class CustomEvent extends Event {
  #detail;

  /**
   * @param {string} type
   * @param {ConstructorParameters<typeof Event>[1] & { detail?: unknown }} [options]
   */
  constructor(type, options = undefined) {
    if (arguments.length === 0) throw missingArgs('type');
    super(type, options);
    this.#detail = options?.detail ?? null;
  }

  get detail() {
    if (eventState(this) === undefined || !(#detail in this)) throw invalidThis('CustomEvent');
    return this.#detail;
  }
}

for (const [name, value] of Object.entries(PHASES)) Object.defineProperty(Event, name, { value, enumerable: true });
exposeAsInterface(Event);
exposeAsInterface(CustomEvent);
showAs(Event, ({ type, defaultPrevented, cancelable, timeStamp }) => ({
  type,
  defaultPrevented,
  cancelable,
  timeStamp,
}));

module.exports = { CustomEvent, Event, eventState };
