// Numbers, BigInts and dates: the edges, then seeded comparisons with the language's own conversions.
const { must, NULL, trace } = require('../fixtures/calls.cjs');
const { property, seeded, show } = require('../fixtures/support.cjs');

const random = seeded(0xace1);
const randomWord = () => (BigInt(random()) << 32n) | BigInt(random());
const randomBits = () => new Float64Array(BigUint64Array.of(randomWord()).buffer)[0];
const randomNumber = () => (random() - 2 ** 31) * 2 ** ((random() % 40) - 9);
const randomWords = () => Array.from({ length: random() % 6 }, () => (random() % 4 ? randomWord() : 0n));
const fromWords = (words) => words.reduceRight((sum, word) => (sum << 64n) | word, 0n);
const randomBigInt = () => (fromWords(randomWords()) >> BigInt(random() % 64)) * (random() % 2 ? 1n : -1n);

const edges = [
  0,
  -0,
  0.9,
  -0.9,
  2 ** 31 - 1,
  2 ** 31,
  -(2 ** 31) - 1,
  2 ** 32,
  2 ** 32 + 5,
  2 ** 53,
  -(2 ** 63),
  2 ** 63,
  2 ** 64,
  -1e30,
  Number.MAX_VALUE,
  Number.MIN_VALUE,
  Infinity,
  -Infinity,
  NaN,
];
for (const edge of edges) {
  const reads = ['int32', 'uint32', 'int64', 'double'].map(
    (type) => `${type} ${show(must[`napi_get_value_${type}`](edge))}`,
  );
  console.log(`${show(edge)}: ${reads.join(', ')}, created ${show(must.napi_create_double(edge))}`);
}
property('doubles pass unchanged', 300, randomBits, (n) => [
  [must.napi_create_double(n), must.napi_get_value_double(n)],
  [n, n],
]);
property('32-bit reads keep the low bits', 300, randomNumber, (n) => [
  [must.napi_get_value_int32(n), must.napi_get_value_uint32(n)],
  [n | 0, n >>> 0],
]);
property('64-bit reads truncate', 300, randomNumber, (n) => [must.napi_get_value_int64(n), BigInt(Math.trunc(n))]);
property('integers become numbers and BigInts', 200, randomWord, (word) => [
  ['int32', 'uint32', 'int64', 'bigint_int64', 'bigint_uint64'].map((type) => must[`napi_create_${type}`](word)),
  [
    Number(BigInt.asIntN(32, word)),
    Number(BigInt.asUintN(32, word)),
    Number(BigInt.asIntN(64, word)),
    BigInt.asIntN(64, word),
    word,
  ],
]);
property('BigInt reads wrap and report loss', 200, randomBigInt, (n) => [
  [must.napi_get_value_bigint_int64(n), must.napi_get_value_bigint_uint64(n)],
  [BigInt.asIntN(64, n), BigInt.asUintN(64, n)].map((wrapped) => [wrapped, wrapped === n]),
]);
property(
  'BigInts are made from words',
  200,
  () => [random() % 2, randomWords()],
  ([sign, words]) => [
    must.napi_create_bigint_words(sign, words.length, BigUint64Array.of(...words, 9n)),
    fromWords(words) * (sign ? -1n : 1n),
  ],
);
property(
  'BigInts are read into as many words as fit',
  200,
  () => [randomBigInt(), 1 + (random() % 6)],
  ([n, room]) => {
    const words = new BigUint64Array(7);
    const magnitude = n < 0n ? -n : n;
    const needed = n === 0n ? 0 : Math.ceil(magnitude.toString(2).length / 64);
    return [
      [
        must.napi_get_value_bigint_words(n, 0, room, words),
        fromWords([...words]),
        must.napi_get_value_bigint_words(n, NULL, 0, NULL),
      ],
      [[Number(n < 0n), needed], BigInt.asUintN(64 * room, magnitude), needed],
    ];
  },
);
for (const sign of [2, 3, -1]) trace.napi_create_bigint_words(sign, 1, BigUint64Array.of(5n));
trace.napi_create_bigint_words(0, 2 ** 31, BigUint64Array.of(5n));
trace.napi_create_bigint_words(0, 2 ** 31 - 1, BigUint64Array.of(5n));

for (const time of [0, -0, 1.9, -1.9, 8.64e15, 8.64e15 + 1, Infinity, NaN]) {
  const date = must.napi_create_date(time);
  console.log(`date ${show(time)}: ${show(date.getTime())} ${show(must.napi_get_date_value(date))}`);
}
trace.napi_get_date_value(Object.assign(new Date(3), { valueOf: () => 4, getTime: () => 4 }));
trace.napi_is_date(Object.create(Date.prototype));

for (const input of ['', ' 0x1f ', '1e3', '-0', '1n', 'Infinity', [], [[2]], { valueOf: () => 6 }])
  trace.napi_coerce_to_number(input);
for (const input of [-0, 1e21, 1e-7, 0.1 + 0.2, [1, [2]], { toString: () => 'own' }, Object.create(null)])
  trace.napi_coerce_to_string(input);
for (const input of [0, -0, NaN, '', '0', 0n, Object(false)]) trace.napi_coerce_to_bool(input);
for (const pair of [
  [0, -0],
  [NaN, NaN],
  [1, 1n],
  [2n ** 70n, 2n ** 70n],
  ['ab', ['a', 'b'].join('')],
  [null, undefined],
  [{}, {}],
  [2 ** 31, 2 ** 31 - 0.5 + 0.5],
]) {
  trace.napi_strict_equals(...pair);
}
