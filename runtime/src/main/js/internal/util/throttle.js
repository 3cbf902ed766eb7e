const { codedError } = require('../errors.js');
const {
  validateBoolean,
  validateFunction,
  validateInt32,
  validateInteger,
  validateObject,
  validateOneOf,
} = require('../validators.js');
const { DeferredCalls } = require('./deferred-calls.js');

/** @typedef {{ concurrency?: number, maxPending?: number, overflow?: string, signal?: AbortSignal, strict?: boolean }} Options */

/** @type {(body: Function, limit: number, interval: number, options?: Options) => Function} */
exports.throttle = (body, limit, interval, options = {}) => {
  validateFunction(body, 'fn');
  validateInteger(limit, 'limit', 1);
  validateInt32(interval, 'interval', 0);
  validateObject(options, 'options');
  const { concurrency = Infinity, maxPending = Infinity, overflow = 'queue', signal, strict = false } = options;
  if (concurrency !== Infinity) validateInteger(concurrency, 'options.concurrency', 1);
  if (maxPending !== Infinity) validateInteger(maxPending, 'options.maxPending', 0);
  validateOneOf(overflow, 'options.overflow', ['queue', 'drop']);
  validateBoolean(strict, 'options.strict');
  const calls = new DeferredCalls(signal);
  /** @type {number[]} when each call that still counts began */
  const starts = [];
  let active = 0;

  const now = () => process.uptime() * 1000;

  function hasRoom() {
    // A strict window rolls; otherwise it ends for all of its calls at once.
    while (starts.length > 0 && now() - starts[0] >= interval) starts.splice(0, strict ? 1 : starts.length);
    return starts.length < limit && active < concurrency;
  }

  /** @param {import('./deferred-calls.js').Call} call */
  function start(call) {
    starts.push(now());
    active++;
    const result = new Promise((resolve) => resolve(Reflect.apply(body, throttled, call.args)));
    const release = () => {
      active--;
      call.resolve(result);
      startWaiting();
    };
    result.then(release, release);
  }

  function startWaiting() {
    while (calls.waiting.length > 0 && hasRoom()) start(calls.waiting.shift());
    if (calls.waiting.length > 0 && active < concurrency)
      calls.schedule(Math.max(1, Math.ceil(starts[0] + interval - now())), startWaiting);
  }

  const hasImmediateCapacity = () => !signal?.aborted && calls.waiting.length === 0 && hasRoom();

  /** @type {(...args: unknown[]) => Promise<unknown>} */
  const throttled = (...args) =>
    calls.submit(args, (call) => {
      if (hasImmediateCapacity() || (overflow === 'queue' && calls.waiting.length < maxPending)) {
        calls.waiting.push(call);
        startWaiting();
      } else {
        call.promise.catch(() => {});
        call.reject(codedError(Error, 'ERR_THROTTLED', 'The call was dropped by the throttled function'));
      }
    });

  /** @param {unknown} [reason] */
  function cancel(reason) {
    starts.length = 0;
    calls.cancel(reason);
  }
  return Object.defineProperty(calls.expose(throttled, { cancel, hasImmediateCapacity }), 'activeCount', {
    get: () => active,
  });
};
