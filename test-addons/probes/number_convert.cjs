'use strict';
const addon = require(`${process.env.TEST_ADDONS}/probes/number_convert.node`);
for (const n of [
  1.9,
  -1.9,
  -1,
  2 ** 31,
  2 ** 32 + 5,
  -(2 ** 31) - 1,
  2 ** 53 + 2,
  -(2 ** 62),
  NaN,
  Infinity,
  -Infinity,
]) {
  console.log(`${n}: ${addon.narrow(n)}, ${addon.wide(n)}`);
}
for (const n of [2 ** 63 + 2048, 1e20, -1e20, 1e300]) console.log(`${n}: ${addon.narrow(n)}`);
for (const [name, v] of Object.entries({ string: '3', bigint: 3n, boolean: true, null: null, boxed: new Number(3) })) {
  console.log(`${name}: ${addon.narrow(v)}, ${addon.wide(v)}`);
}
console.log(`negative zero survives: ${Object.is(addon.throughDouble(-0), -0)}`);
const made = addon.made();
console.log(`made: ${made.map((v) => `${typeof v} ${v}`).join(', ')}`);
console.log(`an int64 above 2**53 is rounded: ${made[2] === 2 ** 53}, ${made[2] % 2}, ${BigInt(made[2])}`);
console.log(
  `usable as keys: ${new Map([[5, 'found']]).get(made[4])}, ${new Map([[5, 'found']]).get(addon.throughDouble(5))}`,
);
console.log(
  `int64 5 equals 2.5 * 2: ${addon.equalsFive(new Float64Array([2.5])[0] * 2)}, equals 5n: ${addon.equalsFive(5n)}`,
);
