// mock.timers: a clock that moves only when the test says so.
const timers = require('node:timers');
const promisedTimers = require('node:timers/promises');
const { addAbortListener } = require('../../events.js');
const { AbortError, codedError, invalidArgValue } = require('../errors.js');
const { validateArray, validateNumber } = require('../validators.js');

/** @typedef {{ at: number, period?: number, run: () => void }} Task */

const APIS = ['setTimeout', 'setInterval', 'setImmediate', 'Date'];

/** @type {(now: () => number) => DateConstructor} */
const dateWith = (now) =>
  new Proxy(Date, {
    apply: (Real) => new Real(now()).toString(),
    construct: (Real, args, newTarget) => Reflect.construct(Real, args.length > 0 ? args : [now()], newTarget),
    get: (Real, key) => (key === 'now' ? now : Reflect.get(Real, key)),
  });

class MockTimers {
  #now = 0;
  /** @type {Map<object, Task>} by handle, oldest first */
  #tasks = new Map();
  /** @type {(() => void)[] | undefined} */
  #restorers;

  /** @param {{ apis?: string[], now?: number | Date }} [options] */
  enable({ apis = APIS, now = 0 } = {}) {
    if (this.#restorers) throw codedError(Error, 'ERR_INVALID_STATE', 'Invalid state: MockTimers is already enabled!');
    validateArray(apis, 'options.apis');
    const unknown = apis.find((api) => !APIS.includes(api));
    if (unknown !== undefined) throw invalidArgValue('options.apis', unknown, `option ${unknown} is not supported`);
    validateNumber(Number(now), 'options.now', 0);
    this.#now = Number(now);
    this.#restorers = [];
    for (const api of apis) {
      if (api === 'Date')
        this.#replace(
          [globalThis],
          api,
          dateWith(() => this.#now),
        );
      else this.#replaceTimer(api);
    }
  }

  /** @type {(owners: object[], name: string, fake: unknown) => void} */
  #replace(owners, name, fake) {
    for (const owner of owners) {
      const real = Reflect.get(owner, name);
      this.#restorers.push(() => Reflect.set(owner, name, real));
      Reflect.set(owner, name, fake);
    }
  }

  /** @param {string} api */
  #replaceTimer(api) {
    /** @type {(callback: Function, ...args: any[]) => object} */
    const start = (callback, ...args) => {
      const delay = api === 'setImmediate' ? -1 : Math.max(0, Number(args.shift()) || 0);
      const arm = () => {
        this.#tasks.set(handle, {
          at: this.#now + delay,
          period: api === 'setInterval' ? delay || 1 : undefined,
          run: () => callback(...args),
        });
        return handle;
      };
      /** @type {object} */
      const handle = {
        ref: () => handle,
        unref: () => handle,
        hasRef: () => true,
        refresh: arm,
        [Symbol.dispose]: () => clear(handle),
      };
      return arm();
    };
    const clearName = api.replace('set', 'clear');
    const realClear = Reflect.get(timers, clearName);
    /** @type {(handle: object) => void} a real timer may have been started before the mocking */
    const clear = (handle) => void (this.#tasks.delete(handle) || realClear(handle));
    this.#replace([globalThis, timers], api, start);
    this.#replace([globalThis, timers], clearName, clear);

    /** @type {(delay: number, value: unknown, options?: { signal?: AbortSignal }) => Promise<unknown>} */
    const wait = (delay, value, { signal } = {}) =>
      new Promise((resolve, reject) => {
        start(() => resolve(value), delay);
        if (signal) addAbortListener(signal, () => reject(new AbortError(undefined, { cause: signal.reason })));
      });
    if (api === 'setTimeout') this.#replace([promisedTimers], api, wait);
    if (api === 'setImmediate') this.#replace([promisedTimers], api, wait.bind(undefined, 0));
  }

  #requireEnabled() {
    if (!this.#restorers)
      throw codedError(
        Error,
        'ERR_INVALID_STATE',
        'Invalid state: You should enable MockTimers first by calling the .enable function',
      );
  }

  tick(milliseconds = 1) {
    this.#requireEnabled();
    if (!(milliseconds >= 0)) throw invalidArgValue('time', milliseconds, 'must be a positive integer');
    this.#now += milliseconds;
    for (;;) {
      const due = [...this.#tasks].filter(([, { at }]) => at <= this.#now);
      if (due.length === 0) return;
      const [handle, task] = due.reduce((first, other) => (other[1].at < first[1].at ? other : first));
      if (task.period === undefined) this.#tasks.delete(handle);
      else task.at += task.period;
      task.run();
    }
  }

  runAll() {
    this.tick([...this.#tasks.values()].reduce((last, { at }) => Math.max(last, at), this.#now) - this.#now);
  }

  /** @param {number} time */
  setTime(time) {
    this.#requireEnabled();
    validateNumber(time, 'time', 0);
    this.#now = time;
  }

  reset() {
    for (const restore of this.#restorers?.toReversed() ?? []) restore();
    this.#restorers = undefined;
    this.#tasks.clear();
  }

  [Symbol.dispose]() {
    this.reset();
  }
}

module.exports = { MockTimers };
