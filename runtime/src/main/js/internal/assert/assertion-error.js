const { inspect } = require('../util/inspect.js');
const { validateObject } = require('../validators.js');

/** @typedef {import('./messages.js').Failure & { message?: unknown, stackStartFn?: Function }} Options */

/** @type {(value: unknown) => unknown} */
function abridged(value) {
  if (typeof value !== 'string') return value;
  const lines = value.split('\n', 11);
  if (lines.length > 10) return `${lines.slice(0, 10).join('\n')}\n...`;
  return value.length > 512 ? `${value.slice(0, 512)}...` : value;
}

class AssertionError extends Error {
  /** @param {Options} options */
  constructor(options) {
    validateObject(options, 'options');
    const { actual, expected, operator, message, diff = 'simple', stackStartFn } = options;
    super(require('./messages.js').describeFailure({ actual, expected, operator, diff }, message));
    this.generatedMessage = !message;
    this.code = 'ERR_ASSERTION';
    this.actual = actual;
    this.expected = expected;
    this.operator = operator;
    this.diff = diff;
    // The stack's first line shows the code, though the name does not.
    const name = { value: 'AssertionError [ERR_ASSERTION]', writable: true, configurable: true };
    Object.defineProperty(this, 'name', Object.setPrototypeOf(name, null));
    Error.captureStackTrace(this, stackStartFn ?? new.target);
    void this.stack;
    this.name = 'AssertionError';
  }

  toString() {
    return `${this.name} [${this.code}]: ${this.message}`;
  }

  /** @type {(depth: number, options: object) => string} the message has shown the values at length already */
  [Symbol.for('nodejs.util.inspect.custom')](_depth, options) {
    const { actual, expected } = this;
    Object.assign(this, { actual: abridged(actual), expected: abridged(expected) });
    try {
      return inspect(this, { ...options, customInspect: false, depth: 0 });
    } finally {
      Object.assign(this, { actual, expected });
    }
  }
}

module.exports = { AssertionError };
