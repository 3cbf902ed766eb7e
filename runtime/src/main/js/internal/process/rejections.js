// Reports promises that were rejected with no handler, as --unhandled-rejections says.
const process = require('../../process.js');
const { optionValue } = require('../options.js');
const { handleUncaught } = require('./lifecycle.js');

const { unhandledCount, takeUnhandled, takeHandledLate } = internalBinding('process/rejections');
const { swapStores } = internalBinding('async_hooks');

const mode = optionValue('--unhandled-rejections') ?? 'throw';

const EXPLANATION =
  'This error originated either by throwing inside of an async function without a catch block, ' +
  'or by rejecting a promise which was not handled with .catch().';

/** @type {WeakMap<object, number>} the rejection id of each promise that was reported */
const reported = new WeakMap();
let lastId = 0;

/** @type {(reason: any) => reason is Error} */
const hasStack = (reason) => typeof reason === 'object' && reason !== null && Object.hasOwn(reason, 'stack');

/** @param {any} reason */
function describe(reason) {
  if (typeof reason !== 'object' || reason === null) return String(reason);
  if (Array.isArray(reason)) return '[object Array]';
  return `#<${Object.getPrototypeOf(reason)?.constructor?.name ?? 'Object'}>`;
}

/** @param {unknown} reason */
function asError(reason) {
  if (hasStack(reason)) return reason;
  const error = new Error(`${EXPLANATION} The promise rejected with the reason "${describe(reason)}".`);
  Object.assign(error, { code: 'ERR_UNHANDLED_REJECTION', name: 'UnhandledPromiseRejection' });
  error.stack = `${error.name}: ${error.message}`;
  return error;
}

/** @type {(reason: unknown, id: number) => void} */
function warn(reason, id) {
  const type = 'UnhandledPromiseRejectionWarning';
  process.emitWarning(hasStack(reason) ? String(reason.stack) : describe(reason), type);
  process.emitWarning(`Unhandled promise rejection. ${EXPLANATION} (rejection id: ${id})`, type);
}

/** @type {(promise: Promise<unknown>, reason: unknown) => void} */
function reportUnhandled(promise, reason) {
  const id = ++lastId;
  reported.set(promise, id);
  if (mode === 'strict') handleUncaught(asError(reason), true);
  const heard = process.emit('unhandledRejection', reason, promise);
  if (mode === 'none' || (heard && mode !== 'warn')) return;
  if (mode === 'throw') {
    handleUncaught(asError(reason), true);
    return;
  }
  warn(reason, id);
  if (mode === 'warn-with-error-code') process.exitCode = 1;
}

/** @param {Promise<unknown>} promise */
function reportHandledLate(promise) {
  const id = reported.get(promise);
  if (reported.delete(promise) && !process.emit('rejectionHandled', promise)) {
    process.emitWarning(
      `Promise rejection was handled asynchronously (rejection id: ${id})`,
      'PromiseRejectionHandledWarning',
    );
  }
}

/** @param {() => void} report runs listeners, which may throw */
function guarded(report) {
  try {
    report();
  } catch (error) {
    handleUncaught(error);
  }
}

function reportRejections() {
  for (let promise; (promise = takeHandledLate());) guarded(() => reportHandledLate(promise));
  // What a listener rejects gets its own round of microtasks in which to be handled.
  for (let left = unhandledCount(), rejection; left > 0 && (rejection = takeUnhandled()); left--) {
    const [promise, reason, stores] = rejection;
    const outer = swapStores(stores);
    guarded(() => reportUnhandled(promise, reason));
    swapStores(outer);
  }
}

module.exports = { reportRejections };
