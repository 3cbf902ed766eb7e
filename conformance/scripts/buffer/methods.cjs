const { inspect } = require('node:util');
const { below, bytes, pick, property, show, some, text } = require('../fixtures/cases.cjs');

const POSITIONS = [undefined, 0, 0, 1, 2, 3, 5, 8, 9, 20, -1, -3, 1.5, NaN, Infinity, null, '2'];
const VALUES = [
  0,
  1,
  -1,
  127,
  128,
  -129,
  255,
  256,
  65535,
  -32768,
  2 ** 31,
  -(2 ** 31),
  2 ** 32,
  2 ** 40 + 3,
  -(2 ** 39),
  2 ** 48,
  1.5,
  -1.5,
  NaN,
  '7',
];
const BIG_VALUES = [0n, -1n, 2n ** 63n, -(2n ** 63n), 2n ** 64n - 1n, 2n ** 64n, 0x102030405060708n];
const position = () => pick(POSITIONS);
const positions = (count) => Array.from({ length: count }, position);
const named = (prefix) =>
  Object.keys(Buffer.prototype)
    .filter((name) => name.startsWith(prefix) && name !== prefix)
    .sort();
const call = (buffer, method, ...rest) => [buffer[method](...rest), buffer];

console.log(Object.keys(Buffer).sort().join(), Object.keys(Buffer.prototype).sort().join());
const [reads, writes] = [named('read'), named('write')];
property('read', 500, () => [bytes(10), pick(reads), position(), below(8)], call);
property(
  'write',
  700,
  () => {
    const method = pick(writes);
    return [
      Buffer.alloc(10),
      method,
      pick(method.includes('Big') ? BIG_VALUES : VALUES),
      pick([0, 1, 2, 2, 9, undefined]),
      1 + below(6),
    ];
  },
  call,
);
property('subarray', 100, () => [bytes(8), pick(['slice', 'subarray']), ...positions(2)], call);
property('toString', 100, () => [bytes(8), 'toString', 'hex', ...positions(2)], call);
property('slices', 100, () => [bytes(8), pick(['hexSlice', 'latin1Slice', 'utf8Slice']), ...positions(2)], call);
property(
  'raw writes',
  150,
  () => [
    Buffer.alloc(8),
    pick(['hexWrite', 'latin1Write', 'utf8Write']),
    'abcdef',
    ...some([0, 1, 3, 8, 9, -1, undefined], 2),
  ],
  call,
);
property('write text', 150, () => [Buffer.alloc(8), 'write', 'a€b', ...positions(below(3))], call);
property(
  'fill',
  200,
  () => [Buffer.alloc(8), 'fill', pick([257, 'ab€', '', true, Buffer.from([1, 2, 3])]), ...positions(below(3))],
  call,
);
property(
  'compare',
  200,
  () => [
    Buffer.from(text([...'ab'], 9)),
    'compare',
    Buffer.from(text([...'ab'], 9)),
    ...some([0, 1, 2, 5, undefined], 4),
  ],
  call,
);
property(
  'copy',
  200,
  () => [bytes(8), ...positions(3)],
  (buffer, ...range) => [buffer.copy(buffer, ...range), buffer],
);
property(
  'search',
  500,
  () => {
    const needle = pick([text([...'ab'], 3), Buffer.from(text([...'ab'], 2)), 97, 354]);
    return [
      Buffer.from(text([...'aab'], 9)),
      pick(['indexOf', 'lastIndexOf', 'includes']),
      needle,
      pick(POSITIONS.slice(0, -1)),
      pick([undefined, undefined, 0, 4, -1, 20]),
    ];
  },
  call,
);

const shared = new Uint16Array([1, 2, 3]);
show(
  () => Buffer.from('xabc', 'utf16le').indexOf('b', 'utf16le'),
  () => Buffer.from(shared),
  () => Buffer.from(shared.buffer, 2, 2).fill(9) && shared,
  () => Buffer.from(shared.buffer, 7),
  () => Buffer.from(new SharedArrayBuffer(2)),
  () => Buffer.copyBytesFrom(shared, 1, 5),
  () => Buffer.from(JSON.parse(JSON.stringify(Buffer.from('hi')))),
  () => Buffer.from(new String('hi')),
  () => Buffer.from({ length: 2, 0: 300 }),
  () => Buffer.from(5),
  () => Buffer.alloc('5'),
  () => Buffer.alloc(3, 'zz', 'hex'),
  () => Buffer.concat([Buffer.from('ab'), new Uint8Array([1])], 5),
  () => Buffer.concat([Buffer.from('ab'), 'c']),
  () => [Buffer.from('abcdefgh').swap16(), Buffer.from('abcdefgh').swap32(), Buffer.from('abcdefgh').swap64()],
  () => Buffer.alloc(3).swap16(),
  () => Buffer.compare(Buffer.alloc(99, 1), Buffer.alloc(99, 1).fill(200, 98)),
  () => [
    Buffer.allocUnsafe(5).buffer.byteLength,
    Buffer.allocUnsafe(5).byteOffset % 8,
    Buffer.alloc(5).buffer.byteLength,
  ],
  () => [
    Buffer.from('ab')
      .map((byte) => byte + 1)
      .toString(),
    Buffer.from('a').constructor === Buffer,
    Buffer.isBuffer(new Uint8Array(1)),
  ],
  () => inspect(Object.assign(Buffer.alloc(52, 1), { label: 'x' })),
  () => inspect([Buffer.alloc(0)]),
);
