// node:test.
const { notImplemented } = require('./internal/errors.js');
const { defineLazy } = require('./internal/lazy.js');
const { customAssertions } = require('./internal/test-runner/context.js');
const { rootTest } = require('./internal/test-runner/harness.js');
const { HOOKS, currentTest } = require('./internal/test-runner/test.js');
const { validateFunction, validateString } = require('./internal/validators.js');

const parent = () => currentTest.getStore() ?? rootTest();

/** @param {'test' | 'suite'} type */
function declarer(type) {
  /** @type {(overrides: object) => Function} */
  const variant = (overrides) =>
    function declare(/** @type {unknown[]} */ ...args) {
      return parent().declare(type, args, overrides, declare);
    };
  const shorthands = ['expectFailure', 'skip', 'todo', 'only'].map((name) => [name, variant({ [name]: true })]);
  return Object.assign(Object.defineProperty(variant({}), 'name', { value: type }), Object.fromEntries(shorthands));
}

/** @type {(feature: string) => () => never} */
const missing = (feature) => () => {
  throw notImplemented(`${feature} of node:test`);
};

const test = declarer('test');
const suite = declarer('suite');

for (const name of HOOKS)
  test[name] = (/** @type {Function} */ body, /** @type {object} */ options) => parent().addHook(name, body, options);
defineLazy(test, 'mock', () => new (require('./internal/test-runner/mock.js').MockTracker)());

module.exports = Object.assign(test, {
  test,
  it: test,
  suite,
  describe: suite,
  getTestContext: () => currentTest.getStore()?.context,
  run: missing('run()'),
  snapshot: { setDefaultSnapshotSerializers: missing('snapshot'), setResolveSnapshotPath: missing('snapshot') },
  assert: {
    /** @type {(name: string, assertion: Function) => void} */
    register(name, assertion) {
      validateString(name, 'name');
      validateFunction(assertion, 'fn');
      customAssertions.set(name, assertion);
    },
  },
});
