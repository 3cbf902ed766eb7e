// assert.CallTracker, which Node has deprecated in favour of mock.fn.
const { codedError, invalidArgValue } = require('../errors.js');
const { validateUint32 } = require('../validators.js');
const { AssertionError } = require('./assertion-error.js');

/** @typedef {{ name: string, expected: number, calls: object[], origin: Error }} Expectation */

class CallTracker {
  /** @type {Map<Function, Expectation>} */
  #expectations = new Map();

  /** @param {Function} tracked */
  #expectationOf(tracked) {
    if (!this.#expectations.has(tracked)) throw invalidArgValue('tracked', tracked, 'is not a tracked function');
    return this.#expectations.get(tracked);
  }

  /** @type {(body?: Function | number, expected?: number) => Function} */
  calls(body = () => {}, expected = 1) {
    if (Reflect.get(process, '_exiting'))
      throw codedError(Error, 'ERR_UNAVAILABLE_DURING_EXIT', 'Cannot call function in process exit handler');
    if (typeof body === 'number') return this.calls(undefined, body);
    validateUint32(expected, 'expected', 1);
    /** @type {Expectation} */
    const expectation = { name: body.name || 'calls', expected, calls: [], origin: new Error() };
    const tracked = new Proxy(body, {
      apply(target, thisArg, args) {
        expectation.calls.push(Object.freeze({ thisArg, arguments: Object.freeze([...args]) }));
        return Reflect.apply(target, thisArg, args);
      },
    });
    this.#expectations.set(tracked, expectation);
    return tracked;
  }

  /** @param {Function} tracked */
  getCalls(tracked) {
    return Object.freeze([...this.#expectationOf(tracked).calls]);
  }

  /** @param {Function} [tracked] */
  reset(tracked) {
    for (const expectation of tracked === undefined ? this.#expectations.values() : [this.#expectationOf(tracked)])
      expectation.calls = [];
  }

  report() {
    return [...this.#expectations.values()]
      .filter(({ calls, expected }) => calls.length !== expected)
      .map(({ name, expected, calls, origin }) => ({
        message: `Expected the ${name} function to be executed ${expected} time(s) but was executed ${calls.length} time(s).`,
        actual: calls.length,
        expected,
        operator: name,
        stack: origin,
      }));
  }

  verify() {
    const problems = this.report();
    if (problems.length === 0) return;
    throw new AssertionError({
      message: problems.length === 1 ? problems[0].message : 'Functions were not called the expected number of times',
    });
  }
}

module.exports = { CallTracker };
