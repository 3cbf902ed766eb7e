const { AbortError } = require('../errors.js');
const { validateBoolean, validateFunction, validateInt32, validateObject } = require('../validators.js');
const { DeferredCalls } = require('./deferred-calls.js');

/** @type {(body: Function, wait: number, options?: { leading?: boolean, rejectOnCancel?: boolean, signal?: AbortSignal }) => Function} */
exports.debounce = (body, wait, options = {}) => {
  validateFunction(body, 'fn');
  validateInt32(wait, 'wait', 0);
  validateObject(options, 'options');
  const { leading = false, rejectOnCancel = false, signal } = options;
  validateBoolean(leading, 'options.leading');
  validateBoolean(rejectOnCancel, 'options.rejectOnCancel');
  const calls = new DeferredCalls(signal);

  function runLatest() {
    const batch = calls.waiting.splice(0);
    if (batch.length === 0) return;
    const result = new Promise((resolve) => resolve(Reflect.apply(body, debounced, batch.at(-1).args)));
    for (const call of batch) call.resolve(result);
  }

  /** @type {(...args: unknown[]) => Promise<unknown>} */
  const debounced = (...args) =>
    calls.submit(args, (call) => {
      const opensWindow = calls.timer === undefined;
      if (rejectOnCancel) calls.waiting.pop()?.reject(new AbortError('The debounced call was superseded'));
      calls.waiting.push(call);
      calls.schedule(wait, runLatest);
      if (leading && opensWindow) runLatest();
    });

  function flush() {
    calls.stopTimer();
    runLatest();
  }
  return calls.expose(debounced, { flush });
};
