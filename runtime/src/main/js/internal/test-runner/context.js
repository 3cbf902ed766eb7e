// The `t` that a test's function is given.
const { setTimeout } = require('node:timers');
const { notImplemented } = require('../errors.js');
const { validateFunction, validateUint32 } = require('../validators.js');

/** @typedef {import('./test.js').Test} Test */

/** @type {Map<string, Function>} */
const customAssertions = new Map();

/** @type {(test: Test) => Record<string, Function>} every assertion, counted towards the plan */
function countedAssertions(test) {
  const assert = require('../../assert.js');
  const names = Object.keys(assert).filter((name) => /^[a-z]/.test(name) && name !== 'strict');
  const snapshot = () => {
    throw notImplemented('snapshot of node:test');
  };
  const standard = Object.fromEntries(names.map((name) => [name, Reflect.get(assert, name)]));
  const all = Object.entries({
    ...standard,
    snapshot,
    fileSnapshot: snapshot,
    ...Object.fromEntries(customAssertions),
  });
  /** @type {(assertion: Function) => Function} */
  const counted =
    (assertion) =>
    (/** @type {unknown[]} */ ...args) => {
      test.assertions++;
      return Reflect.apply(assertion, test.context, args);
    };
  return Object.fromEntries(all.map(([name, assertion]) => [name, counted(assertion)]));
}

class SuiteContext {
  #test;

  /** @param {Test} test */
  constructor(test) {
    this.#test = test;
  }

  get name() {
    return this.#test.name;
  }

  /** @returns {string} */
  get fullName() {
    return this.#test.lineage.map(({ name }) => name).join(' > ') || this.name;
  }

  get filePath() {
    return process.argv[1];
  }

  get signal() {
    return this.#test.signal;
  }

  get passed() {
    return this.#test.failure === undefined;
  }

  /** @param {string} message */
  diagnostic(message) {
    this.#test.diagnostics.push(String(message));
  }
}

class TestContext extends SuiteContext {
  #test;
  /** @type {Record<string, Function> | undefined} */
  #assert;
  /** @type {import('./mock.js').MockTracker | undefined} */
  #mock;

  /** @param {Test} test */
  constructor(test) {
    super(test);
    this.#test = test;
  }

  get error() {
    return this.#test.error;
  }

  get assert() {
    return (this.#assert ??= countedAssertions(this.#test));
  }

  get mock() {
    if (this.#mock === undefined) {
      this.#mock = new (require('./mock.js').MockTracker)();
      this.#test.cleanups.push(() => this.#mock.reset());
    }
    return this.#mock;
  }

  /** @param {number} count */
  plan(count) {
    if (this.#test.planned !== undefined) throw new Error('cannot set plan more than once');
    validateUint32(count, 'count');
    this.#test.planned = count;
  }

  /** @param {boolean} isOn */
  runOnly(isOn) {
    this.#test.runsOnlyMarked = Boolean(isOn);
  }

  /** @param {string} [reason] */
  skip(reason) {
    this.#test.skip = reason || true;
  }

  /** @param {string} [reason] */
  todo(reason) {
    this.#test.todo = reason || true;
  }

  /** @type {(...args: unknown[]) => Promise<void>} */
  test(...args) {
    this.#test.assertions++;
    return this.#test.declare('test', args, {}, TestContext.prototype.test);
  }

  /** @type {(body: Function, options?: object) => void} */
  before(body, options) {
    this.#test.addHook('before', body, options);
  }

  /** @type {(body: Function, options?: object) => void} */
  after(body, options) {
    this.#test.addHook('after', body, options);
  }

  /** @type {(body: Function, options?: object) => void} */
  beforeEach(body, options) {
    this.#test.addHook('beforeEach', body, options);
  }

  /** @type {(body: Function, options?: object) => void} */
  afterEach(body, options) {
    this.#test.addHook('afterEach', body, options);
  }

  /** @type {(condition: Function, options?: { interval?: number, timeout?: number }) => Promise<unknown>} polls until it stops throwing */
  async waitFor(condition, { interval = 50, timeout = 1000 } = {}) {
    validateFunction(condition, 'condition');
    const deadline = process.uptime() + timeout / 1000;
    for (;;) {
      try {
        return await condition();
      } catch (cause) {
        if (process.uptime() >= deadline) throw new Error('waitFor() timed out', { cause });
      }
      await new Promise((resolve) => setTimeout(resolve, interval));
    }
  }
}

module.exports = { SuiteContext, TestContext, customAssertions };
