// How an instance ends: exit codes, the exit events and uncaught exceptions.
const binding = internalBinding('process');

const UNCAUGHT = 1;
const HANDLER_FAILED = 7;

/** @type {any} the real process object, whatever the global holds by now */
let process;
/** @type {number | undefined} */
let exitCode;
/** @type {((error: unknown) => void) | null} */
let captureCallback = null;
/** @type {((error: unknown) => boolean) | null} */
let interceptor = null;
let reportFatal = printFatal;

/** @param {unknown} error */
function printFatal(error) {
  try {
    const text = require('../uncaught-report.js').formatUncaught(error);
    require('../stdio/output.js').writeDirect(2, text.endsWith('\n') ? text : `${text}\n`);
  } catch {
    // With stderr closed or broken, only the exit code is left to tell.
  }
}

/** @param {any} code */
function setExitCode(code) {
  if (code != null && !Number.isSafeInteger(code)) {
    if (typeof code === 'string' && code !== '' && !Number.isNaN(Number(code))) code = Number(code);
    require('../validators.js').validateInteger(code, 'code');
  }
  exitCode = code == null ? undefined : code | 0;
}

function emitExit() {
  if (process._exiting) return;
  process._exiting = true;
  process.emit('exit', exitCode ?? 0);
}

/** @param {number | string | null} [code] */
function exit(code) {
  if (code !== undefined) setExitCode(code);
  emitExit();
  // Packages such as signal-exit replace reallyExit.
  process.reallyExit(exitCode ?? 0);
}

/**
 * Offers an error to the program's handlers.
 * @param {unknown} error
 * @param {boolean} [fromPromise]
 * @returns {boolean} whether there was one
 */
function offerUncaught(error, fromPromise) {
  const origin = fromPromise ? 'unhandledRejection' : 'uncaughtException';
  process.emit('uncaughtExceptionMonitor', error, origin);
  if (captureCallback === null) return interceptor?.(error) || process.emit('uncaughtException', error, origin);
  captureCallback(error);
  return true;
}

/**
 * Returns only if the program handles the error.
 * @param {unknown} error
 * @param {boolean} [fromPromise]
 */
function handleUncaught(error, fromPromise = false) {
  try {
    if (offerUncaught(error, fromPromise)) return;
  } catch (handlerError) {
    reportFatal(handlerError);
    binding.exit(binding.isWorker ? UNCAUGHT : HANDLER_FAILED);
  }
  die(error);
}

/**
 * Ends the instance because of an error.
 * @param {unknown} error
 */
function die(error) {
  // A worker's parent must get the error even if an exit listener calls process.exit().
  if (binding.isWorker) reportFatal(error);
  try {
    if (!process._exiting) exitCode = UNCAUGHT;
    emitExit();
  } catch {
    // The first error is the one to report.
  }
  if (!binding.isWorker) reportFatal(error);
  binding.exit(exitCode ?? UNCAUGHT);
}

/** @param {((error: unknown) => void) | null} callback */
function setUncaughtExceptionCaptureCallback(callback) {
  const { codedError, invalidArgType } = require('../errors.js');
  if (callback !== null && typeof callback !== 'function') throw invalidArgType('fn', ['Function', 'null'], callback);
  if (callback !== null && captureCallback !== null) {
    const message = '`process.setupUncaughtExceptionCapture()` was called while a capture callback was already active';
    throw codedError(Error, 'ERR_UNCAUGHT_EXCEPTION_CAPTURE_ALREADY_SET', message);
  }
  captureCallback = callback;
}

/** @param {object} processObject */
function install(processObject) {
  process = Object.assign(processObject, {
    _exiting: false,
    exit,
    reallyExit: binding.exit,
    _fatalException: offerUncaught,
    setUncaughtExceptionCaptureCallback,
    hasUncaughtExceptionCaptureCallback: () => captureCallback !== null,
  });
  Object.defineProperty(process, 'exitCode', { get: () => exitCode, set: setExitCode, enumerable: true });
}

function emitBeforeExit() {
  require('./ticks.js').tracking.tracker?.flushDestroyed();
  process.emit('beforeExit', exitCode ?? 0);
}

module.exports = {
  die,
  emitBeforeExit,
  emitExit,
  finalCode: () => exitCode ?? 0,
  handleUncaught,
  install,
  isExiting: () => process._exiting,
  /** @param {typeof interceptor} takes sees an uncaught error before the listeners, and tells whether it has dealt with it */
  setInterceptor(takes) {
    interceptor = takes;
  },
  /** @param {(error: unknown) => void} reporter receives the fatal error in place of stderr */
  setFatalReporter(reporter) {
    reportFatal = reporter;
  },
};
