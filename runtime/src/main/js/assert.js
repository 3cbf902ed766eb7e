// Assertions. One that holds loads at most the deep comparison; messages load with the first failure.
const { defineLazy, defineLazyExports } = require('./internal/lazy.js');

const errors = () => require('./internal/errors.js');
const deep = () => require('./internal/util/deep-equal.js');
const exceptions = () => require('./internal/assert/exceptions.js');
const assertionErrors = () => require('./internal/assert/assertion-error.js');

/** @typedef {{ diff: 'simple' | 'full', skipPrototype: boolean }} Settings */
/** @typedef {{ actual?: unknown, expected?: unknown, operator: string, message?: unknown, explain?: () => string | undefined }} Failure */

/** @type {WeakMap<object, Settings>} for instances of Assert */
const instanceSettings = new WeakMap();
/** @type {(self: any) => Settings} */
const settingsOf = (self) => instanceSettings.get(self) ?? { diff: 'simple', skipPrototype: false };
/** @type {(self: unknown, caller: Function) => import('./internal/assert/exceptions.js').Call} */
const callOf = (self, caller) => ({ caller, diff: settingsOf(self).diff });

/** @type {(self: unknown, caller: Function, failure: Failure) => Error} */
function failed(self, caller, { message, explain, ...compared }) {
  if (message instanceof Error || require('./util/types.js').isNativeError(message))
    return /** @type {Error} */ (message);
  const { AssertionError } = assertionErrors();
  const error = new AssertionError({
    ...compared,
    message: message ?? explain?.(),
    stackStartFn: caller,
    diff: settingsOf(self).diff,
  });
  return Object.assign(error, { generatedMessage: message == null });
}

function quoteCall() {
  /** @type {string | undefined} */
  const call = internalBinding('util/types').callingExpression();
  return call && `The expression evaluated to a falsy value:\n\n  ${call.split('\n', 1)[0].trimEnd()}\n`;
}

/** @type {(name: string) => Function} */
function truthCheck(name) {
  /** @type {(this: unknown, ...args: unknown[]) => void} */
  function check(...args) {
    if (args[0]) return;
    const explain = args.length === 0 ? () => 'No value argument passed to `assert.ok()`' : quoteCall;
    throw failed(this, check, { actual: args[0], expected: true, operator: '==', message: args[1], explain });
  }
  return Object.defineProperty(check, 'name', { value: name });
}

/** @type {(name: string, holds: (actual: any, expected: any, self: unknown) => boolean, operator?: string) => Function} */
function comparison(name, holds, operator = name) {
  /** @type {(this: unknown, actual: unknown, expected: unknown, message?: unknown) => void} */
  function compare(actual, expected, message) {
    if (arguments.length < 2) throw errors().missingArgs('actual', 'expected');
    if (!holds(actual, expected, this)) throw failed(this, compare, { actual, expected, operator, message });
  }
  return Object.defineProperty(compare, 'name', { value: name });
}

/** @type {(name: string, shouldMatch: boolean) => Function} */
function patternCheck(name, shouldMatch) {
  /** @type {(this: unknown, text: unknown, pattern: RegExp, message?: unknown) => void} */
  function check(text, pattern, message) {
    if (!require('./util/types.js').isRegExp(pattern)) throw errors().invalidArgType('regexp', 'RegExp', pattern);
    if (typeof text === 'string' && (pattern.exec(text) !== null) === shouldMatch) return;
    const { inspect } = require('./internal/util/inspect.js');
    const explain = () =>
      typeof text === 'string'
        ? `The input ${shouldMatch ? 'did not' : 'was expected to not'} match the regular expression ${inspect(pattern)}. Input:\n\n${inspect(text)}\n`
        : `The "string" argument must be of type string. Received type ${typeof text} (${inspect(text)})`;
    throw failed(this, check, { actual: text, expected: pattern, operator: name, message, explain });
  }
  return Object.defineProperty(check, 'name', { value: name });
}

/** @type {(a: unknown, b: unknown) => boolean} */
// eslint-disable-next-line eqeqeq
const isLooselyEqual = (a, b) => a == b || Object.is(a, b);
/** @type {(a: unknown, b: unknown, self: unknown) => boolean} */
const isDeepStrictEqual = (a, b, self) =>
  Object.is(a, b) || deep().isDeepStrictEqual(a, b, settingsOf(self).skipPrototype);

let hasWarnedOfFail = false;

/** @type {Record<string, Function>} */
const methods = {
  ok: truthCheck('ok'),
  /** @param {any[]} args a message; or, deprecated: actual, expected, message, operator, stackStartFn */
  fail(...args) {
    if (args.length <= 1)
      throw failed(this, methods.fail, { operator: 'fail', message: args[0], explain: () => 'Failed' });
    if (!hasWarnedOfFail) {
      hasWarnedOfFail = true;
      const advice =
        'assert.fail() with more than one argument is deprecated. Please use assert.strictEqual() instead or only pass a message.';
      process.emitWarning(advice, 'DeprecationWarning', 'DEP0094');
    }
    const [actual, expected, message, operator = args.length === 2 ? '!=' : 'fail', caller = methods.fail] = args;
    throw failed(this, caller, { actual, expected, operator, message });
  },
  equal: comparison('equal', isLooselyEqual, '=='),
  notEqual: comparison('notEqual', (a, b) => !isLooselyEqual(a, b), '!='),
  deepEqual: comparison('deepEqual', (a, b) => deep().isDeepEqual(a, b)),
  notDeepEqual: comparison('notDeepEqual', (a, b) => !deep().isDeepEqual(a, b)),
  deepStrictEqual: comparison('deepStrictEqual', isDeepStrictEqual),
  notDeepStrictEqual: comparison('notDeepStrictEqual', (a, b, self) => !isDeepStrictEqual(a, b, self)),
  strictEqual: comparison('strictEqual', (a, b) => Object.is(a, b)),
  notStrictEqual: comparison('notStrictEqual', (a, b) => !Object.is(a, b)),
  partialDeepStrictEqual: comparison('partialDeepStrictEqual', (a, b) => deep().isPartialDeepStrictEqual(a, b)),
  match: patternCheck('match', true),
  doesNotMatch: patternCheck('doesNotMatch', false),
  /** @type {(body: Function, ...args: unknown[]) => void} */
  throws(body, ...args) {
    exceptions().expectThrown(callOf(this, methods.throws), exceptions().outcomeOf(body), args);
  },
  /** @type {(source: unknown, ...args: unknown[]) => Promise<void>} */
  async rejects(source, ...args) {
    exceptions().expectThrown(callOf(this, methods.rejects), await exceptions().settledOutcomeOf(source), args);
  },
  /** @type {(body: Function, ...args: unknown[]) => void} */
  doesNotThrow(body, ...args) {
    exceptions().expectNothingThrown(callOf(this, methods.doesNotThrow), exceptions().outcomeOf(body), args);
  },
  /** @type {(source: unknown, ...args: unknown[]) => Promise<void>} */
  async doesNotReject(source, ...args) {
    exceptions().expectNothingThrown(
      callOf(this, methods.doesNotReject),
      await exceptions().settledOutcomeOf(source),
      args,
    );
  },
  /** @param {unknown} value */
  ifError(value) {
    if (value != null) throw exceptions().unwantedError(callOf(this, methods.ifError), value);
  },
};

const strictMethods = {
  equal: methods.strictEqual,
  notEqual: methods.notStrictEqual,
  deepEqual: methods.deepStrictEqual,
  notDeepEqual: methods.notDeepStrictEqual,
};

/** @type {(this: object, options?: Partial<Settings> & { strict?: boolean }) => void} */
function Assert(options) {
  if (!new.target)
    throw errors().codedError(
      TypeError,
      'ERR_CONSTRUCT_CALL_REQUIRED',
      'Class constructor Assert cannot be invoked without `new`',
    );
  const { diff = 'simple', strict = true, skipPrototype = false } = options ?? {};
  require('./internal/validators.js').validateOneOf(diff, 'options.diff', ['simple', 'full']);
  instanceSettings.set(this, { diff, skipPrototype });
  Object.assign(this, { AssertionError: assertionErrors().AssertionError }, strict ? strictMethods : {});
}
Object.assign(Assert.prototype, methods, { ok: truthCheck('ok') });

const strict = Object.assign(truthCheck('strict'), methods, strictMethods);
const assert = Object.assign(methods.ok, methods);

for (const variant of [assert, strict]) {
  Object.assign(variant, { strict, Assert });
  defineLazyExports(variant, ['AssertionError'], assertionErrors);
  defineLazy(variant, 'CallTracker', () => {
    const { CallTracker } = require('./internal/assert/call-tracker.js');
    return require('./internal/util/wrappers.js').deprecate(
      CallTracker,
      'assert.CallTracker is deprecated.',
      'DEP0173',
    );
  });
}

module.exports = /** @type {typeof import('node:assert')} */ (/** @type {unknown} */ (assert));
