// A plan says what to ask of the system without saying when, so that one definition serves all three forms of `fs`.
// It is a single Call, or a generator that yields plans and receives their results or has their errors thrown into it.
// The asynchronous runner also takes promises.
const binding = internalBinding('fs');

/** @typedef {string | Buffer} Path */
/** @typedef {Call | Steps | Promise<unknown>} Plan */
/** @typedef {Generator<any, any, any>} Steps */

/** @typedef {keyof FsBinding} Syscall */
/**
 * @template {Syscall} Name
 * @typedef {FsBinding[Name] extends (done: never, exact: boolean, ...args: infer Own) => unknown ? Own : never} Args
 */

/** One uv_fs function with its arguments. */
class Call {
  /**
   * @param {Syscall} syscall
   * @param {unknown[]} args
   * @param {Path} [path] for errors to show
   * @param {Path} [dest]
   */
  constructor(syscall, args, path, dest) {
    this.syscall = syscall;
    this.args = args;
    this.path = path;
    this.dest = dest;
    this.exact = false;
    /** @type {((outcome: any) => unknown) | undefined} */
    this.convert = undefined;
    /** @type {((errno: number) => boolean) | undefined} */
    this.isHarmless = undefined;
  }

  /**
   * Gives the call a result; without this it has none.
   * @param {(outcome: any) => unknown} [convert]
   * @param {boolean} [exact] asks for BigInts, and for names as one character per byte
   */
  returning(convert = (outcome) => outcome, exact = false) {
    this.convert = convert;
    this.exact = exact;
    return this;
  }

  /** @param {(errno: number) => boolean} isHarmless picks the errors that give undefined instead */
  ignoring(isHarmless) {
    this.isHarmless = isHarmless;
    return this;
  }

  /** @param {Function} [callback] gets the outcome, unless that is returned */
  perform(callback) {
    /** @type {Function} the makers below have matched the arguments to it */
    const perform = binding[this.syscall];
    return perform(callback, this.exact, ...this.args);
  }

  /** @param {unknown} outcome */
  resultOf(outcome) {
    if (typeof outcome !== 'number' || outcome >= 0) return this.convert?.(outcome);
    if (this.isHarmless?.(outcome)) return undefined;
    const { syscall, path, dest } = this;
    throw require('../system-errors.js').uvException({ errno: outcome, syscall, path, dest });
  }
}

/** @type {<Name extends Syscall>(syscall: Name, ...args: Args<Name> & [Path, ...unknown[]]) => Call} */
const onPath = (syscall, ...args) => new Call(syscall, args, args[0]);

/** @type {<Name extends Syscall>(syscall: Name, ...args: Args<Name> & [Path, Path, ...unknown[]]) => Call} */
const onPaths = (syscall, ...args) => new Call(syscall, args, args[0], args[1]);

/** @type {<Name extends Syscall>(syscall: Name, ...args: Args<Name>) => Call} */
const onOpen = (syscall, ...args) => new Call(syscall, args);

/** @type {(value: unknown) => Steps} */
// eslint-disable-next-line require-yield -- a plan with no steps
function* just(value) {
  return value;
}

/**
 * @param {Plan} plan
 * @returns {any}
 */
function runSync(plan) {
  if (plan instanceof Call) return plan.resultOf(plan.perform());
  const steps = /** @type {Steps} */ (plan);
  let step = steps.next();
  while (!step.done) {
    let result;
    try {
      result = runSync(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(result);
  }
  return step.value;
}

module.exports = { Call, just, onOpen, onPath, onPaths, runSync };
