const { AbortError, codedError } = require('../errors.js');
const { validateAbortSignal, validateArray, validateObject } = require('../validators.js');
const { ChildProcess } = require('./child.js');
const { killSignalNumber, makePlan, toPath, validateLimits } = require('./plan.js');
const { expandStdio } = require('./slots.js');

/** @typedef {import('./plan.js').Options} Options */
/** @typedef {InstanceType<typeof ChildProcess>} Child */

/** @type {(child: Child, signal: AbortSignal, killSignal: number) => void} */
function killOnAbort(child, signal, killSignal) {
  const abort = () => {
    if (child.kill(killSignal)) child.emit('error', new AbortError(undefined, { cause: signal.reason }));
  };
  if (signal.aborted) {
    process.nextTick(abort);
    return;
  }
  signal.addEventListener('abort', abort, { once: true });
  child.once('exit', () => signal.removeEventListener('abort', abort));
}

/** @type {(file: string, args?: any, options?: Options) => Child} */
function spawn(file, args, options) {
  const plan = makePlan(file, args, options);
  validateLimits({ timeout: plan.timeout });
  validateAbortSignal(plan.signal, 'options.signal');
  const killSignal = killSignalNumber(plan.killSignal);
  const child = new ChildProcess();
  child.spawn(plan);
  if (!child.pid) return child;
  if (plan.timeout > 0) {
    const timer = setTimeout(() => child.kill(killSignal), plan.timeout);
    child.once('exit', () => clearTimeout(timer));
  }
  if (plan.signal) killOnAbort(child, plan.signal, killSignal);
  return child;
}

/** @returns {string[]} this process's options, less code to evaluate, which the child would run in place of its module */
function inheritedExecArgv() {
  const evaluates = (/** @type {string} */ word) => ['-e', '--eval', '-p', '--print', '-pe'].includes(word);
  /** @type {string[]} */
  const words = process.execArgv;
  return words.filter((word, i, all) => !evaluates(word) && !evaluates(all[i - 1]) && !/^--(eval|print)=/.test(word));
}

/** @type {(modulePath: string | URL, args?: any, options?: Options) => Child} */
function fork(modulePath, args, options) {
  const path = toPath(modulePath, 'modulePath');
  const skipsArgs = typeof args === 'object' && args !== null && !Array.isArray(args);
  const words = skipsArgs ? [] : (args ?? []);
  const given = (skipsArgs ? args : options) ?? {};
  validateArray(words, 'args');
  validateObject(given, 'options');
  const own = { ...given, shell: false };
  if (!Array.isArray(own.stdio)) {
    own.stdio = [...expandStdio(typeof own.stdio === 'string' ? own.stdio : own.silent ? 'pipe' : 'inherit'), 'ipc'];
  } else if (!own.stdio.includes('ipc')) {
    throw codedError(
      Error,
      'ERR_CHILD_PROCESS_IPC_REQUIRED',
      "Forked processes must have an IPC channel, missing value 'ipc' in options.stdio",
    );
  }
  if (
    !own.execPath &&
    process.execPath === internalBinding('process').execPath &&
    !internalBinding('process').hasLauncher
  ) {
    throw codedError(
      Error,
      'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM',
      'child_process.fork needs a program that runs scripts. Start Java with -Dgangway.launcher=/path/to/bin/gangway, or pass options.execPath.',
    );
  }
  return spawn(own.execPath || process.execPath, [...(own.execArgv || inheritedExecArgv()), path, ...words], own);
}

module.exports = { fork, spawn };
