import { Console } from 'node:console';
import util from 'node:util';

// These come first, while the formatter is not yet loaded.
console.log('%s|%d|%i|%f|%j|%c|%%|%x|%s', -0, '0x10', 2.9, '1.5x', 'a', 'color: red', 5n, null, undefined, true);
console.log('%s and %s', 'one');
console.log('100%%');
console.log(1, 'a %s', -0);

const rejected = Promise.reject(3);
rejected.catch(() => {});
console.log([Promise.resolve({ a: 1 }), rejected, new Promise(() => {})]);
const proxy = new Proxy({ a: 1 }, { get: () => console.log('trapped') });
const revoked = Proxy.revocable({}, {});
revoked.revoke();
console.log(proxy, util.inspect(proxy, { showProxy: true }), revoked.proxy);
const iterator = new Map([
  [1, 2],
  [3, 4],
]).entries();
iterator.next();
console.log(iterator, new Set('ab').values(), iterator.next());
console.log(
  Object(1n),
  Object('ab'),
  Object(Symbol('s')),
  new WeakSet(),
  Object.create(null),
  new (class Point {
    x = 1;
  })(),
);
console.log(
  Object.assign([1], { 5: 2, extra: true }),
  new Float32Array(2),
  new DataView(new ArrayBuffer(1)),
  Buffer.from('hi'),
);
console.log(
  await import('data:text/javascript,export const a = 1'),
  async function* named() {},
  class A extends Map {},
  /a/g,
  new Date(0),
);
const error = Object.assign(new RangeError('outer', { cause: 'inner' }), { stack: 'RangeError: outer' });
const cycle = { error };
cycle.self = cycle;
console.log(cycle, {
  [util.inspect.custom]: (depth, options, inspect) => `custom ${depth} ${inspect === util.inspect}`,
});
console.log(util.format('%s %o', Buffer.from('text'), [1]), JSON.stringify(util.inspect([/a/, 1], { colors: true })));

const samples = [
  new Map(),
  Object.create(Map.prototype),
  { [Symbol.toStringTag]: 'Date' },
  proxy,
  Object(1),
  error,
  iterator,
  async () => {},
  new Uint8Array(),
];
for (const sample of samples)
  console.log(
    Object.keys(util.types)
      .filter((name) => util.types[name](sample))
      .sort()
      .join(),
  );

console.group('group');
console.table([{ a: 1, 名: '漢字' }, { b: [1] }, 3]);
console.table(new Map([['k', 1]]));
console.count();
console.count();
console.groupEnd();
console.dir({ a: { b: {} } }, { depth: 0 });
new Console(process.stdout).assert(false, 'in %s', 'words');

console.log(
  util.inspect(
    {
      get made() {
        return Object.assign(class Made {}, { x: 1 });
      },
    },
    { getters: true },
  ),
);
console.log(util.inspect(globalThis, { getters: true, depth: 0 }).includes('Inspection threw'));
const namespace = await import('data:text/javascript,export const a = [1]');
const likeness = (a) => Object.defineProperty({ __proto__: null, a }, Symbol.toStringTag, { value: 'Module' });
const others = [
  await import('data:text/javascript,export let a = [1]'),
  likeness([1]),
  likeness([2]),
  { __proto__: null, a: [1] },
];
console.log(others.map((other) => util.isDeepStrictEqual(namespace, other)));

const { write } = process.stdout;
process.stdout.write = (text) => write.call(process.stdout, text.toUpperCase());
console.log('through the patched write');
