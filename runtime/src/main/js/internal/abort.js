// AbortController and AbortSignal.
const { DOMException } = require('./dom-exception.js');
const { codedError, invalidThis } = require('./errors.js');
const { Event, EventTarget, defineEventHandler, listenersChanged, setLimit } = require('./event-target.js');
const { eventState } = require('./events/event.js');
const { validateUint32 } = require('./validators.js');
const { exposeAsInterface, illegalConstructor, showAs } = require('./web-interface.js');

/**
 * A signal made by any() follows its sources. They hold it weakly until it has a listener, so that one long-lived
 * signal can be combined with any number of short-lived ones.
 * @typedef {object} SignalState
 * @property {boolean} aborted
 * @property {unknown} reason
 * @property {SignalState[] | undefined} sources
 * @property {Set<WeakRef<AbortSignal>>} followers
 * @property {Set<AbortSignal>} heardFollowers
 */

const internal = Symbol('internal');

/** @type {WeakMap<object, SignalState>} */
const states = new WeakMap();

/** @type {FinalizationRegistry<{ sources: SignalState[], reference: WeakRef<AbortSignal> }>} */
const collectedFollowers = new FinalizationRegistry(({ sources, reference }) => {
  for (const source of sources) source.followers.delete(reference);
});

/** @type {(signal: object) => SignalState} */
function stateOf(signal) {
  const state = states.get(signal);
  if (state === undefined) throw invalidThis('AbortSignal');
  return state;
}

const defaultReason = () => new DOMException('This operation was aborted', 'AbortError');

/** @type {(signal: AbortSignal, reason: unknown) => void} */
function abort(signal, reason) {
  const { aborted, followers } = stateOf(signal);
  if (aborted) return;
  const all = [signal, ...[...followers].map((reference) => reference.deref())].filter(
    (one) => one && !stateOf(one).aborted,
  );
  followers.clear();
  // Every listener must see all of them as aborted.
  for (const one of all) Object.assign(stateOf(one), { aborted: true, reason });
  for (const one of all) {
    for (const source of stateOf(one).sources ?? []) source.heardFollowers.delete(one);
    const event = new Event('abort');
    eventState(event).isTrusted = true;
    one.dispatchEvent(event);
  }
}

class AbortSignal extends EventTarget {
  /** @param {symbol} [key] */
  constructor(key = undefined) {
    if (key !== internal) throw illegalConstructor();
    super();
    setLimit(this, 0);
    states.set(this, {
      aborted: false,
      reason: undefined,
      sources: undefined,
      followers: new Set(),
      heardFollowers: new Set(),
    });
  }

  get aborted() {
    return stateOf(this).aborted;
  }

  get reason() {
    return stateOf(this).reason;
  }

  throwIfAborted() {
    if (stateOf(this).aborted) throw this.reason;
  }

  /** @type {(type: string, count: number) => void} */
  [listenersChanged](type, count) {
    const { aborted, sources } = stateOf(this);
    if (type !== 'abort' || sources === undefined) return;
    for (const { heardFollowers } of sources) {
      if (count > 0 && !aborted) heardFollowers.add(this);
      else heardFollowers.delete(this);
    }
  }

  /** @param {unknown} [reason] */
  static abort(reason = defaultReason()) {
    const signal = new AbortSignal(internal);
    Object.assign(stateOf(signal), { aborted: true, reason });
    return signal;
  }

  /** @param {number} delay */
  static timeout(delay) {
    validateUint32(delay, 'delay');
    const signal = new AbortSignal(internal);
    const expire = () => abort(signal, new DOMException('The operation was aborted due to timeout', 'TimeoutError'));
    require('node:timers').setTimeout(expire, delay).unref();
    return signal;
  }

  /** @param {Iterable<AbortSignal>} signals */
  static any(signals) {
    if (typeof signals !== 'object' || typeof signals?.[Symbol.iterator] !== 'function') {
      throw codedError(TypeError, 'ERR_INVALID_ARG_TYPE', 'signals cannot be converted to sequence.');
    }
    const given = [...signals];
    given.forEach((signal, i) => {
      if (!states.has(signal))
        throw codedError(TypeError, 'ERR_INVALID_ARG_TYPE', `signals[${i}] is not of type AbortSignal.`);
    });
    const first = given.find((signal) => signal.aborted);
    if (first) return AbortSignal.abort(first.reason);
    const follower = new AbortSignal(internal);
    const sources = [...new Set(given.map(stateOf).flatMap((state) => state.sources ?? [state]))];
    const reference = new WeakRef(follower);
    stateOf(follower).sources = sources;
    for (const source of sources) source.followers.add(reference);
    collectedFollowers.register(follower, { sources, reference });
    return follower;
  }
}

class AbortController {
  #signal = new AbortSignal(internal);

  get signal() {
    return this.#signal;
  }

  /** @param {unknown} [reason] */
  abort(reason = undefined) {
    if (!this.#signal.aborted) abort(this.#signal, reason === undefined ? defaultReason() : reason);
  }
}

defineEventHandler(AbortSignal.prototype, 'abort');
exposeAsInterface(AbortSignal);
exposeAsInterface(AbortController);
showAs(AbortSignal, ({ aborted }) => ({ aborted }));
showAs(AbortController, ({ signal }) => ({ signal }));

module.exports = { AbortController, AbortSignal };
