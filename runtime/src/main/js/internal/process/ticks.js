// What runs at the end of every callback: ticks, then microtasks, then reports of rejections.
const lifecycle = require('./lifecycle.js');

const { requestTicks, runMicrotasks, enqueueMicrotask } = internalBinding('process/tasks');

/** @typedef {import('../async_hooks/tracker.js').Scope} Scope */
/** @typedef {{ callback: Function, args: unknown[], scope: Scope | undefined, next: Tick | null }} Tick */

/** @type {{ tracker: typeof import('../async_hooks/tracker.js').tracker | null }} filled in when async_hooks loads */
const tracking = { tracker: null };

/** @type {Tick | null} */
let first = null;
/** @type {Tick | null} */
let last = null;

/** @param {unknown} callback */
function checkCallback(callback) {
  if (typeof callback !== 'function') require('../validators.js').validateFunction(callback, 'callback');
}

/**
 * Runs a scheduled callback in the async context that it was scheduled in. What it throws is uncaught.
 * @param {Scope | undefined} scope
 * @param {Function} callback
 * @param {unknown} receiver
 * @param {unknown[]} args
 * @param {boolean} [rethrow]
 */
function runScheduled(scope, callback, receiver, args, rethrow = false) {
  const { tracker } = tracking;
  tracker?.enter(scope);
  try {
    Reflect.apply(callback, receiver, args);
  } catch (error) {
    if (rethrow) throw error;
    lifecycle.handleUncaught(error);
  } finally {
    tracker?.exit(scope);
  }
}

/** @type {(callback: Function, ...args: unknown[]) => void} */
function nextTick(callback, ...args) {
  checkCallback(callback);
  if (lifecycle.isExiting()) return;
  /** @type {Tick} */
  const tick = { callback, args, scope: undefined, next: null };
  tick.scope = tracking.tracker?.create('TickObject', tick);
  if (last === null) {
    first = tick;
    requestTicks();
  } else {
    last.next = tick;
  }
  last = tick;
}

/** @param {boolean} [rethrow] whether what a tick throws goes to the caller, and is not uncaught */
function runTicks(rethrow = false) {
  for (;;) {
    while (first !== null) {
      const tick = first;
      first = tick.next;
      tick.next = null;
      if (first === null) last = null;
      runScheduled(tick.scope, tick.callback, undefined, tick.args, rethrow);
      tracking.tracker?.destroy(tick.scope);
    }
    const hasRejections = runMicrotasks();
    if (first !== null) continue;
    if (!hasRejections) return;
    require('./rejections.js').reportRejections();
  }
}

/** @param {Function} callback */
function queueMicrotask(callback) {
  checkCallback(callback);
  const scope = tracking.tracker?.create('Microtask', { callback });
  enqueueMicrotask(() => {
    runScheduled(scope, callback, undefined, []);
    tracking.tracker?.destroy(scope);
  });
}

module.exports = { checkCallback, nextTick, queueMicrotask, runScheduled, runTicks, tracking };
