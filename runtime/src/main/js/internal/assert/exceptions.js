// What assert.throws, assert.rejects and their opposites do once the code has run.
const { isNativeError, isRegExp } = require('../../util/types.js');
const { codedError, describeReceived, invalidArgType, invalidArgValue } = require('../errors.js');
const { isDeepStrictEqual } = require('../util/deep-equal.js');
const { inspect } = require('../util/inspect.js');
const { validateFunction } = require('../validators.js');
const { AssertionError } = require('./assertion-error.js');
const { describeFailure } = require('./messages.js');

/** @typedef {{ thrown: any } | undefined} Outcome */
/** @typedef {{ caller: Function, diff: 'simple' | 'full' }} Call */

/** @type {(value: unknown) => boolean} */
const isError = (value) => isNativeError(value) || value instanceof Error;
/** @type {(value: Function) => boolean} */
const isErrorClass = (value) => value === Error || Object.prototype.isPrototypeOf.call(Error, value);
/** @type {(value: any, type: Function) => boolean} */
const isInstance = (value, type) => type.prototype !== undefined && value instanceof type;
/** @type {(value: any) => boolean} */
const isPromiseLike = (value) =>
  typeof value === 'object' && typeof value?.then === 'function' && typeof value.catch === 'function';
/** @type {(caller: Function) => string} */
const nounFor = (caller) => (caller.name === 'rejects' || caller.name === 'doesNotReject' ? 'rejection' : 'exception');

/** @type {(body: Function) => Outcome} */
exports.outcomeOf = (body) => {
  validateFunction(body, 'fn');
  try {
    body();
    return undefined;
  } catch (thrown) {
    return { thrown };
  }
};

/** @type {(source: any) => Promise<Outcome>} */
exports.settledOutcomeOf = async (source) => {
  const isFunction = typeof source === 'function';
  const promise = isFunction ? source() : source;
  if (!isPromiseLike(promise)) {
    if (!isFunction) throw invalidArgType('promiseFn', ['Function', 'Promise'], source);
    const message = `Expected instance of Promise to be returned from the "promiseFn" function but got ${describeReceived(promise)}.`;
    throw codedError(TypeError, 'ERR_INVALID_RETURN_VALUE', message);
  }
  try {
    await promise;
    return undefined;
  } catch (thrown) {
    return { thrown };
  }
};

/** Holds the compared properties of an error for the diff, which shows this name. */
class Comparison {}

/** @type {(thrown: any, expected: Record<string, any>, diff: Call['diff']) => string | undefined} */
function propertyMismatch(thrown, expected, diff) {
  if (typeof thrown !== 'object' || thrown === null)
    return describeFailure({ actual: thrown, expected, operator: 'deepStrictEqual', diff });
  const keys = [...Object.keys(expected), ...(expected instanceof Error ? ['name', 'message'] : [])];
  if (keys.length === 0) throw invalidArgValue('error', expected, 'may not be an empty object');
  /** @type {(key: string) => boolean} */
  const fitsPattern = (key) =>
    typeof thrown[key] === 'string' && isRegExp(expected[key]) && expected[key].exec(thrown[key]) !== null;
  if (keys.every((key) => fitsPattern(key) || (key in thrown && isDeepStrictEqual(thrown[key], expected[key]))))
    return undefined;
  /** @type {(source: Record<string, any>) => Comparison} */
  const excerpt = (source) =>
    Object.assign(
      new Comparison(),
      Object.fromEntries(
        keys.filter((key) => key in source).map((key) => [key, fitsPattern(key) ? thrown[key] : source[key]]),
      ),
    );
  return describeFailure({ actual: excerpt(thrown), expected: excerpt(expected), operator: 'deepStrictEqual', diff });
}

/** @type {(thrown: any, type: Function) => string} */
function classMismatch(thrown, type) {
  const start = `The error is expected to be an instance of "${type.name}". Received`;
  if (!isError(thrown)) return `${start} "${inspect(thrown, { depth: -1 })}"`;
  const name = thrown.constructor?.name || thrown.name;
  const received = name === type.name ? 'an error with identical name but a different prototype.' : `"${name}"`;
  return `${start} ${received}${thrown.message ? `\n\nError message:\n\n${thrown.message}` : ''}`;
}

/** @type {(thrown: any, expected: any, diff: Call['diff']) => string | undefined} why what was thrown is not what was expected */
function mismatch(thrown, expected, diff) {
  if (isRegExp(expected)) {
    const text = String(thrown);
    return expected.exec(text)
      ? undefined
      : `The input did not match the regular expression ${inspect(expected)}. Input:\n\n${inspect(text)}\n`;
  }
  if (typeof expected !== 'function') return propertyMismatch(thrown, expected, diff);
  if (isInstance(thrown, expected)) return undefined;
  if (isErrorClass(expected)) return classMismatch(thrown, expected);
  const verdict = expected.call({}, thrown);
  if (verdict === true) return undefined;
  const caught = isError(thrown) ? `\n\nCaught error:\n\n${thrown}` : '';
  return `The ${expected.name ? `"${expected.name}" ` : ''}validation function is expected to return "true". Received ${inspect(verdict)}${caught}`;
}

/** @type {(thrown: any, message: string) => void} a message in the place of the expected error checks nothing */
function refuseAmbiguousMessage(thrown, message) {
  const isObject = typeof thrown === 'object' && thrown !== null;
  if ((isObject ? thrown.message : thrown) !== message) return;
  const text = `The "error/message" argument is ambiguous. The error ${isObject ? 'message ' : ''}"${message}" is identical to the message.`;
  throw codedError(TypeError, 'ERR_AMBIGUOUS_ARGUMENT', text);
}

/** @type {(call: Call, outcome: Outcome, args: any[]) => void} */
exports.expectThrown = ({ caller, diff }, outcome, args) => {
  const isOnlyMessage = typeof args[0] === 'string' && args.length === 1;
  const [expected, message] = isOnlyMessage ? [undefined, args[0]] : args;
  if (expected != null && Object(expected) !== expected)
    throw invalidArgType('error', ['Object', 'Error', 'Function', 'RegExp'], expected);
  const details = { actual: outcome?.thrown, expected, operator: caller.name, stackStartFn: caller, diff };
  if (outcome === undefined) {
    const text = `Missing expected ${nounFor(caller)}${expected?.name ? ` (${expected.name})` : ''}${message ? `: ${message}` : '.'}`;
    throw new AssertionError({ ...details, message: text });
  }
  if (isOnlyMessage) refuseAmbiguousMessage(outcome.thrown, message);
  const reason = expected == null ? undefined : mismatch(outcome.thrown, expected, diff);
  if (reason === undefined) return;
  if (message instanceof Error) throw message;
  throw Object.assign(new AssertionError({ ...details, message: message || reason }), { generatedMessage: !message });
};

/** @type {(thrown: unknown, expected: any) => boolean} */
function isOfKind(thrown, expected) {
  if (isRegExp(expected)) return expected.exec(String(thrown)) !== null;
  if (typeof expected !== 'function') throw invalidArgType('expected', ['Function', 'RegExp'], expected);
  return isInstance(thrown, expected) || (!isErrorClass(expected) && expected.call({}, thrown) === true);
}

/** @type {(call: Call, outcome: Outcome, args: any[]) => void} */
exports.expectNothingThrown = ({ caller, diff }, outcome, args) => {
  if (outcome === undefined) return;
  const { thrown } = outcome;
  const [expected, message] = typeof args[0] === 'string' ? [undefined, args[0]] : args;
  if (expected && !isOfKind(thrown, expected)) throw thrown;
  const text = `Got unwanted ${nounFor(caller)}${message ? `: ${message}` : '.'}\nActual message: "${thrown?.message}"`;
  throw new AssertionError({
    actual: thrown,
    expected,
    operator: caller.name,
    message: text,
    stackStartFn: caller,
    diff,
  });
};

/** @type {(call: Call, value: any) => Error} for assert.ifError: its stack is the caller's, then the original's */
exports.unwantedError = ({ caller, diff }, value) => {
  const hasMessage = typeof value === 'object' && typeof value.message === 'string';
  const shown = hasMessage ? value.message || (value.constructor?.name ?? '') : inspect(value);
  const message = `ifError got unwanted exception: ${shown}`;
  const error = new AssertionError({
    actual: value,
    expected: null,
    operator: 'ifError',
    message,
    stackStartFn: caller,
    diff,
  });
  const framesStart = typeof value.stack === 'string' ? value.stack.indexOf('\n    at') : -1;
  if (framesStart >= 0) {
    const original = value.stack.slice(framesStart + 1).split('\n');
    error.stack = [...error.stack.split('\n').filter((line) => !original.includes(line)), ...original].join('\n');
  }
  return error;
};
