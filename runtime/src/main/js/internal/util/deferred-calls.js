// What util.debounce and util.throttle share: calls that wait for a timer, and that can be cancelled.
const { addAbortListener } = require('../../events.js');
const { AbortError } = require('../errors.js');
const { validateAbortSignal } = require('../validators.js');

/** @typedef {PromiseWithResolvers<unknown> & { args: unknown[] }} Call */

class DeferredCalls {
  /** @type {Call[]} */
  waiting = [];
  /** @type {NodeJS.Timeout | undefined} */
  timer;
  #keepsAlive = true;
  #signal;

  /** @param {AbortSignal | undefined} signal */
  constructor(signal) {
    validateAbortSignal(signal, 'options.signal');
    if (signal?.aborted) throw new AbortError(undefined, { cause: signal.reason });
    if (signal) addAbortListener(signal, () => this.cancel(signal.reason));
    this.#signal = signal;
  }

  /** @type {(args: unknown[], accept: (call: Call) => void) => Promise<unknown>} */
  submit(args, accept) {
    if (this.#signal?.aborted) return Promise.reject(new AbortError(undefined, { cause: this.#signal.reason }));
    const call = { ...Promise.withResolvers(), args };
    accept(call);
    return call.promise;
  }

  /** @type {(delay: number, action: () => void) => void} */
  schedule(delay, action) {
    this.stopTimer();
    this.timer = setTimeout(() => {
      this.timer = undefined;
      action();
    }, delay);
    if (!this.#keepsAlive) this.timer.unref();
  }

  stopTimer() {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** @param {unknown} [reason] */
  cancel(reason) {
    this.stopTimer();
    for (const call of this.waiting.splice(0))
      call.reject(new AbortError(undefined, reason === undefined ? undefined : { cause: reason }));
  }

  /** @type {(target: Function, methods: object) => Function} */
  expose(target, methods) {
    /** @type {(keepsAlive: boolean) => () => Function} */
    const keeping = (keepsAlive) => () => {
      this.#keepsAlive = keepsAlive;
      this.timer?.[keepsAlive ? 'ref' : 'unref']();
      return target;
    };
    Object.assign(target, { cancel: this.cancel.bind(this), ref: keeping(true), unref: keeping(false) }, methods);
    return Object.defineProperties(target, {
      pending: { get: () => this.waiting.at(-1)?.promise ?? null },
      pendingCount: { get: () => this.waiting.length },
    });
  }
}

module.exports = { DeferredCalls };
