// Runs plans on the event loop, for the callback and promise forms.
const { Call } = require('./plan.js');
const { invalidArgType } = require('../errors.js');
const { validateFunction } = require('../validators.js');

/** @typedef {import('./plan.js').Plan} Plan */
/** @typedef {import('./plan.js').Steps} Steps */
/** @typedef {(failed: boolean, value: any) => void} Settle */

/**
 * @param {Plan} plan
 * @param {Settle} settle called once, and never before this returns
 */
function run(plan, settle) {
  /** @type {Steps[]} the generators in progress, innermost last */
  const stack = [];
  let hasWaited = false;

  /** @type {(step: Call | Promise<unknown>) => void} */
  function waitFor(step) {
    hasWaited = true;
    if (!(step instanceof Call)) {
      // A tick leaves the promise chain, where what the callback throws would become a rejection.
      step.then(
        (value) => process.nextTick(resume, false, value),
        (error) => process.nextTick(resume, true, error),
      );
      return;
    }
    /** @param {unknown} outcome */
    const onOutcome = (outcome) => {
      let result;
      try {
        result = step.resultOf(outcome);
      } catch (error) {
        resume(true, error);
        return;
      }
      resume(false, result);
    };
    const immediate = step.perform(onOutcome);
    if (immediate !== undefined) process.nextTick(onOutcome, immediate);
  }

  /** @type {Settle} */
  function resume(failed, value) {
    while (stack.length > 0) {
      const steps = stack[stack.length - 1];
      let step;
      try {
        step = failed ? steps.throw(value) : steps.next(value);
      } catch (error) {
        stack.pop();
        failed = true;
        value = error;
        continue;
      }
      failed = false;
      value = step.value;
      if (step.done) stack.pop();
      else if (typeof value.next === 'function') stack.push(value);
      else return waitFor(value);
    }
    return hasWaited ? settle(failed, value) : process.nextTick(settle, failed, value);
  }

  if ('next' in plan) {
    stack.push(plan);
    resume(false, undefined);
  } else {
    waitFor(plan);
  }
}

/** @type {(plan: Plan) => Promise<any>} */
const runPromise = (plan) =>
  new Promise((resolve, reject) => run(plan, (failed, value) => (failed ? reject : resolve)(value)));

/** @type {(plan: Plan, callback: Function) => void} */
function runCallback(plan, callback) {
  run(plan, (failed, value) => {
    if ('subject' in plan) callback(failed ? value : null, failed ? 0 : value, plan.subject);
    else if (failed) callback(value);
    else if (value === undefined) callback(null);
    else callback(null, value);
  });
}

/** @param {unknown} error */
function rethrow(error) {
  if (error) throw error;
}

/**
 * @param {(...args: any[]) => Plan} define
 * @param {string} name
 * @returns {(args: any[]) => void} throws for bad arguments, and passes other errors to the callback among them
 */
const withCallback = (define, name) => (args) => {
  if (name === 'close' && args[1] === undefined) args = [args[0], rethrow];
  const index = args.findLastIndex((value) => typeof value === 'function');
  if (index < define.length) {
    const place = Math.max(define.length, args.length - 1);
    define(...args.slice(0, name.endsWith('truncate') ? 2 : place));
    throw invalidArgType(name === 'opendir' ? 'callback' : 'cb', 'function', args[place]);
  }
  runCallback(define(...args.slice(0, index)), args[index]);
};

/** @type {(define: (...args: any[]) => Plan, name: string) => (...args: any[]) => Promise<any>} */
function promiseForm(define, name) {
  /** @type {(...args: any[]) => Promise<any>} */
  const form = async (...args) => {
    const plan = define(...args);
    try {
      return await runPromise(plan);
    } catch (error) {
      // Made in a callback of the loop, the error knows nothing of who awaits it.
      if (error?.syscall !== undefined && error.info === undefined) Error.captureStackTrace(error);
      throw error;
    }
  };
  return Object.defineProperty(form, 'name', { value: name });
}

/** @type {(path: unknown, callback: (exists: boolean) => void) => void} */
function exists(path, callback) {
  validateFunction(callback, 'cb');
  let plan;
  try {
    plan = require('./reading.js').access(path);
  } catch {
    callback(false);
    return;
  }
  run(plan, (failed) => callback(!failed));
}

/** @type {(start: Function, args: unknown[], firstName: string, secondName: string) => Promise<object>} for util.promisify */
const promiseOfPair = (start, args, firstName, secondName) =>
  new Promise((resolve, reject) => {
    start(...args, (/** @type {unknown} */ error, /** @type {unknown} */ first, /** @type {unknown} */ second) => {
      if (error) reject(error);
      else resolve({ [firstName]: first, [secondName]: second });
    });
  });

module.exports = { exists, promiseForm, promiseOfPair, runCallback, runPromise, withCallback };
