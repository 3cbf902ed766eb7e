// Flags: --expose-gc
const { addon, AUTO_LENGTH, must, NULL, trace } = require('../fixtures/calls.cjs');
const { collectUntil, hex, property, seeded, show } = require('../fixtures/support.cjs');

const random = seeded(0x5eed);
const ranges = [
  [0, 0x80],
  [0x80, 0x80],
  [0x100, 0x700],
  [0x800, 0xd000],
  [0xd800, 0x800],
  [0x10000, 0x100000],
];
function randomString() {
  const widest = 1 + (random() % ranges.length);
  return Array.from({ length: random() % 24 }, () => {
    const [first, size] = ranges[random() % widest];
    return String.fromCodePoint(first + (random() % size));
  }).join('');
}
const units = (string) => Uint16Array.from(string.split(''), (unit) => unit.charCodeAt(0));
const withCapacity = () => [randomString(), 1 + (random() % 40)];

for (const make of ['napi_create_string', 'node_api_create_property_key']) {
  property(`${make}_utf16`, 100, randomString, (s) => [must[`${make}_utf16`](units(`${s}!`), s.length), s]);
  property(`${make}_utf8`, 100, randomString, (s) => [must[`${make}_utf8`](s, Buffer.byteLength(s)), s.toWellFormed()]);
  property(
    `${make}_latin1`,
    100,
    () => Array.from({ length: random() % 40 }, () => random() % 256),
    (bytes) => [must[`${make}_latin1`](Uint8Array.of(...bytes, 1), bytes.length), String.fromCharCode(...bytes)],
  );
  for (const encoding of ['latin1', 'utf8', 'utf16']) {
    const source = encoding === 'utf16' ? units('ab\0c') : 'ab\0c';
    for (const length of [0, 4, AUTO_LENGTH, 2 ** 31]) trace[`${make}_${encoding}`](source, length);
    for (const length of [0, AUTO_LENGTH]) trace[`${make}_${encoding}`](NULL, length);
  }
}

property('lengths', 200, randomString, (s) => [
  ['utf8', 'latin1', 'utf16'].map((encoding) => must[`napi_get_value_string_${encoding}`](s, NULL, 0)),
  [Buffer.byteLength(s), s.length, s.length],
]);
property('utf8 copies whole characters, ends them and writes no further', 300, withCapacity, ([s, capacity]) => {
  const target = new Uint8Array(48).fill(0xaa);
  const count = must.napi_get_value_string_utf8(s, target, capacity);
  const fitting = [];
  for (const character of s) {
    const bytes = Buffer.from(character);
    if (fitting.length + bytes.length >= capacity) break;
    fitting.push(...bytes);
  }
  return [
    [hex(target.subarray(0, count + 1)), target[capacity]],
    [hex([...fitting, 0]), 0xaa],
  ];
});
for (const [encoding, View] of [
  ['latin1', Uint8Array],
  ['utf16', Uint16Array],
]) {
  property(`${encoding} copies code units`, 200, withCapacity, ([s, capacity]) => {
    const target = new View(48).fill(0xaa);
    const count = must[`napi_get_value_string_${encoding}`](s, target, capacity);
    return [
      [...target.subarray(0, count + 1), target[capacity]],
      [...View.from(units(s.slice(0, capacity - 1))), 0, 0xaa],
    ];
  });
}
for (const encoding of ['latin1', 'utf8', 'utf16']) {
  const target = new Uint16Array([0xaaaa]);
  trace[`napi_get_value_string_${encoding}`]('abc', target, 0);
  console.log(`no capacity leaves ${target[0].toString(16)}`);
}

for (const bytes of [
  '80',
  'c0af',
  'c3',
  'e282',
  'e28241',
  'eda080',
  'edb080',
  'f09f98',
  'f4908080',
  'f8888080',
  'ff',
  'efbbbf41',
]) {
  const decoded = must.napi_create_string_utf8(Buffer.from(bytes, 'hex'), bytes.length / 2);
  console.log(`utf8 ${bytes}: ${Array.from(units(decoded), (unit) => unit.toString(16)).join(' ')}`);
}

let rope = '';
for (let i = 0; i < 20000; i++) rope += i % 2 ? 'é' : '😀';
console.log('UTF-8 length of a long concatenation:', must.napi_get_value_string_utf8(rope, NULL, 0));
console.log('symbol_for is the global registry:', must.node_api_symbol_for('ké', AUTO_LENGTH) === Symbol.for('ké'));
trace.node_api_symbol_for(NULL, 0);
trace.node_api_symbol_for('abc', 2);
console.log('description of a symbol made without one:', must.napi_create_symbol(NULL).description);

// Whether a host copies an external string is its own choice, so only what follows from `copied` is compared.
function externalString(encoding, bytes, length, counter) {
  const memory = addon.allocate(bytes.length + 2);
  bytes.forEach((byte, i) => addon.writeByte(memory, i, byte));
  const [string, copied] = must[`node_api_create_external_string_${encoding}`](memory, length, addon.finalize, counter);
  console.log(
    `external ${encoding}: ${show(string)}, finalized only if copied: ${addon.timesFinalized(counter) === Number(copied)}`,
  );
}
externalString('latin1', Buffer.from('caf\xe9 au lait', 'latin1'), 12, 1);
externalString('latin1', Buffer.from('to the terminator'), AUTO_LENGTH, 2);
externalString('utf16', Buffer.from('π ≈ 3 😀', 'utf16le'), 8, 3);
externalString('utf16', Buffer.from('to the terminator', 'utf16le'), AUTO_LENGTH, 4);
const counts = () => [1, 2, 3, 4].map((counter) => addon.timesFinalized(counter));
collectUntil(() => counts().every(Boolean)).then(() => console.log(`finalized: ${counts()}`));
