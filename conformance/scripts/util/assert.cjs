const assert = require('node:assert');

const range = (length) => Array.from({ length }, (_, i) => i);
const boom = () => {
  throw Object.assign(new TypeError('boom'), { code: 'E1' });
};
const cycle = () => {
  const value = {};
  return Object.assign(value, { value });
};
const holds = (check, a, b) => {
  try {
    check(a, b);
    return true;
  } catch (error) {
    return error.code;
  }
};

const pairs = [
  [[1], ['1']],
  [NaN, NaN],
  [0, -0],
  [new (class A {})(), {}],
  [{ a: 1, b: [1, 2, 3] }, { b: [1, 3] }],
  [new Set([{ a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }])],
  [
    new Map([
      [{}, 1],
      ['k', 2],
    ]),
    new Map([[{}, 1]]),
  ],
  [Buffer.from('ab'), new Uint8Array([97, 98])],
  [new Error('a', { cause: 1 }), new Error('a')],
  [Array(1), [undefined]],
  [{ [Symbol.for('s')]: 1 }, {}],
  [new Date(1), new Date(2)],
  [new WeakMap(), new WeakMap()],
  [new URL('http://a/'), new URL('http://b/')],
  [cycle(), cycle()],
];
for (const [a, b] of pairs)
  console.log(
    ...[assert.deepEqual, assert.deepStrictEqual, assert.partialDeepStrictEqual].map((check) => holds(check, a, b)),
  );

const failures = [
  () => assert.ok(range(1).length === 2),
  () => assert.strict.equal(1, '1'),
  () => assert.strictEqual('hello world', 'hello there'),
  () => assert.strictEqual({ a: 1 }, { a: 1 }),
  () => assert.deepStrictEqual({ list: range(20), z: 1 }, { list: range(19), z: 2 }),
  () => assert.deepStrictEqual([1], [2], 'my words'),
  () => assert.deepEqual({ a: 1 }, { a: 2 }),
  () => assert.notDeepStrictEqual([1], [1]),
  () => assert.match('a', /b/),
  () => assert.throws(() => {}, TypeError),
  () => assert.throws(boom, RangeError),
  () => assert.throws(boom, { code: 'E2', message: /boo/ }),
  () => assert.throws(boom, 'boom'),
  () => assert.doesNotThrow(boom),
  () => assert.ifError(new Error('unwanted')),
  () => assert.rejects(Promise.resolve()),
  () =>
    assert.rejects(
      async () => boom(),
      () => false,
    ),
  () => assert.fail(new RangeError('my own')),
];
async function main() {
  for (const fail of failures) {
    try {
      await fail();
      console.log('passed');
    } catch (error) {
      console.log(error.name, error.code, error.operator, error.generatedMessage, `\n${error.message}`);
    }
  }
}
main();
