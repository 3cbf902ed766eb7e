// What structured clone keeps, drops, moves and refuses.
const { isMarkedAsUntransferable, markAsUncloneable, markAsUntransferable } = require('node:worker_threads');

function attempt(action) {
  try {
    console.log(action());
  } catch (error) {
    console.log(error.name, error.code, error.message);
  }
}

class Point {
  x = 1;
  get computed() {
    return 2;
  }
}
const sparse = Object.assign([], { 1: 'one', 4000000000: 'far', label: 'sparse' });
const values = [
  [undefined, null, true, -0, 15, NaN, 2n ** 70n, 'text \ud800'],
  Object.assign([15, [15]], { extra: 15 }),
  sparse,
  [new Date(5), /a\/b/giu, new Number(1), new String('s'), Object(1n), new Point()],
  [
    new Map([
      [[1], [[2]]],
      [15, 15],
    ]),
    new Set([15, { a: 1 }]),
  ],
  JSON.parse('{"__proto__": {"polluted": true}, "toString": 1}'),
  {
    [Symbol('dropped')]: 1,
    get read() {
      return 'once';
    },
  },
  [new Float64Array([1.5, 2]), new BigInt64Array([-1n]), new DataView(new ArrayBuffer(4), 1, 2), Buffer.alloc(2, 7)],
];
for (const value of values) console.log(structuredClone(value));

const loop = { list: [], bytes: new Uint8Array(8) };
loop.list.push(loop, new Uint16Array(loop.bytes.buffer, 2, 2), loop.bytes);
const copy = structuredClone(loop);
console.log(
  copy.list[0] === copy,
  copy.list[1].buffer === copy.bytes.buffer,
  copy.list[2] === copy.bytes,
  copy.bytes.buffer !== loop.bytes.buffer,
);

const original = Object.assign(new RangeError('outer', { cause: new TypeError('inner') }), { code: 'dropped' });
const error = structuredClone(original);
console.log(
  error instanceof RangeError,
  error.message,
  error.cause instanceof TypeError,
  error.code,
  error.stack === original.stack,
);
const exception = structuredClone(new DOMException('gone', 'NotFoundError'));
console.log(
  exception instanceof DOMException,
  exception.name,
  exception.code,
  structuredClone(process.env).PATH === process.env.PATH,
);

const growable = structuredClone(new Uint8Array(new ArrayBuffer(2, { maxByteLength: 8 })));
growable.buffer.resize(6);
const shared = new Int32Array(new SharedArrayBuffer(4));
structuredClone(shared)[0] = 42;
console.log(growable.length, shared[0]);

const [moved, unmentioned, kept] = [1, 2, 3].map((n) => new Uint8Array([n]));
console.log(
  structuredClone({ moved }, { transfer: [moved.buffer, unmentioned.buffer] }),
  moved.length,
  unmentioned.buffer.detached,
);
attempt(() => structuredClone([kept, () => 1], { transfer: [kept.buffer] }));
attempt(() => structuredClone(kept, { transfer: [kept.buffer, kept.buffer] }));
console.log(kept);
attempt(() => structuredClone(moved.buffer));
attempt(() => structuredClone(0, { transfer: [moved.buffer] }));
attempt(() => structuredClone(0, { transfer: [{}] }));
attempt(() => structuredClone(0, { transfer: [Buffer.from('pooled').buffer] }));
markAsUntransferable(kept.buffer);
attempt(() => structuredClone(isMarkedAsUntransferable(kept.buffer), { transfer: [kept.buffer] }));

const marked = {};
markAsUncloneable(marked);
for (const value of [
  Symbol('s'),
  new WeakMap(),
  new WeakRef({}),
  Promise.resolve(),
  new Proxy({}, {}),
  marked,
  new MessageChannel().port1,
]) {
  attempt(() => structuredClone(value));
}

const file = structuredClone(new File(['con', 'tents'], 'a.txt', { type: 'text/plain', lastModified: 9 }));
file.text().then((text) => console.log(text, file.type, file.size));
